package dev.polesmith.spec;

import java.util.Locale;

/** Where a classical stage's gain is 0 dB. */
public enum Unity implements Spelled {
    PEAK,
    DC;

    @Override
    public String spellings() {
        return name().toLowerCase(Locale.ROOT);
    }
}
