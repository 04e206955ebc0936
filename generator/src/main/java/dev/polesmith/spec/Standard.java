package dev.polesmith.spec;

/** The curves that a standard defines. */
public enum Standard implements Spelled {
    A_WEIGHTING("a-weighting", "A-weighting (IEC 61672)"),
    C_WEIGHTING("c-weighting", "C-weighting (IEC 61672)"),
    K_WEIGHTING("k-weighting", "K-weighting (ITU-R BS.1770)"),
    RIAA("riaa", "RIAA playback curve"),
    INVERSE_RIAA("inverse-riaa", "Inverse RIAA curve"),
    PINK("pink", "Pink slope of 3 dB an octave"),
    CD_DE_EMPHASIS("cd-de-emphasis", "CD de-emphasis"),
    DE_EMPHASIS("de-emphasis", "De-emphasis"),
    PRE_EMPHASIS("pre-emphasis", "Pre-emphasis");

    private final String spellings;
    private final String title;

    Standard(String spellings, String title) {
        this.spellings = spellings;
        this.title = title;
    }

    @Override
    public String spellings() {
        return spellings;
    }

    public String title() {
        return title;
    }

    boolean takesTime() {
        return this == DE_EMPHASIS || this == PRE_EMPHASIS;
    }
}
