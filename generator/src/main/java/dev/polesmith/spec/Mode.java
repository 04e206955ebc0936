package dev.polesmith.spec;

/** Which frequencies a stage lets through. */
public enum Mode implements Spelled {
    LOWPASS("lowpass lp lpf high-cut", "low-pass"),
    HIGHPASS("highpass hp hpf low-cut", "high-pass"),
    BANDPASS("bandpass bp bpf", "band-pass"),
    BANDSTOP("bandstop bs br bandreject band-rejection notch", "band-stop");

    private final String spellings;
    private final String title;

    Mode(String spellings, String title) {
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

    public boolean isBand() {
        return this == BANDPASS || this == BANDSTOP;
    }

    /** Whether the mode turns the low-pass prototype into a high-pass first. */
    public boolean isInverted() {
        return this == HIGHPASS || this == BANDSTOP;
    }
}
