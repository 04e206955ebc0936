package dev.polesmith.importer;

/** A number that a filter line or a table row may give. */
enum Field {
    HERTZ("a frequency"),
    KILOHERTZ("a frequency"),
    GAIN("a gain"),
    Q("a Q"),
    OCTAVES("a `BW Oct`"),
    /** The DSP1124P's width. */
    SIXTIETHS("a `BW/60`"),
    SLOPE("a slope"),
    /** The decay time that REW aimed at, which is already in the gain and the Q. */
    DECAY("a T60");

    final String noun;

    Field(String noun) {
        this.noun = noun;
    }
}
