package dev.polesmith.bench;

import java.util.Locale;

/** Rows that are measured together. Each is picked by its own name or by its family's. */
enum Group {
    FIXED("java"),
    SWEPT("java"),
    SMOOTH("java"),
    CHANNELS("java"),
    LADDER("java"),
    DIAGRAM("java"),
    ORDER("java"),
    TAIL("java"),
    ROWS("java"),
    EQUALISER("java"),
    CSOUND("hosts"),
    PD("hosts"),
    SUPERCOLLIDER("hosts"),
    PLUGIN("hosts"),
    MOVING_CSOUND("moving"),
    MOVING_PD("moving"),
    MOVING_SUPERCOLLIDER("moving"),
    C("native"),
    CSOUND_PLUGIN("native"),
    SUPERCOLLIDER_PLUGIN("native"),
    PD_EXTERNAL("native"),
    STARTUP("generate"),
    BATCH("generate"),
    SIZE("generate");

    final String family;

    Group(String family) {
        this.family = family;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
