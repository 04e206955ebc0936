package dev.polesmith.spec;

/** Where a classical stage's gain is 0 dB. */
public enum Unity implements Spelled {
    PEAK,
    DC
}
