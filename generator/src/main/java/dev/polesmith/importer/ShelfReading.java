package dev.polesmith.importer;

import dev.polesmith.spec.Spelled;

/** What the frequency of an LS or HS filter with a Q or a slope marks. */
public enum ShelfReading implements Spelled {
    /** Equalizer APO's meaning. */
    CORNER("corner"),
    /** As for LSC and HSC, which older AutoEq files write as LS and HS. */
    CENTER("center centre midpoint");

    private final String spellings;

    ShelfReading(String spellings) {
        this.spellings = spellings;
    }

    @Override
    public String spellings() {
        return spellings;
    }
}
