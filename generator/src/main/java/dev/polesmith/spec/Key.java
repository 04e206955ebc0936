package dev.polesmith.spec;

/** Every key of the format, with its aliases and an example of its use. */
public enum Key implements Spelled {
    NAME("name", "WarmLow"),
    VERSION("version", "1"),
    DESCRIPTION("description", "Steep low-pass"),
    TARGETS("targets target", "[java, pd]"),
    SAMPLE_RATE("sample-rate sr fs", "48000"),
    CONTROLS("controls", "{freq: {default: 1 kHz, min: 20, max: 18000}}"),
    CHAIN("chain", "[{type: butterworth, mode: lowpass, order: 4, cutoff: 1 kHz}]"),

    DEFAULT("default", "1000"),
    MIN("min minimum", "20"),
    MAX("max maximum", "18000"),
    RATE("rate", "audio"),
    SMOOTH("smooth smoothing", "20 ms"),

    TYPE("type", "butterworth"),
    MODE("mode", "lowpass"),
    ORDER("order", "4"),
    CUTOFF("cutoff", "1 kHz"),
    LOW("low", "300 Hz"),
    HIGH("high", "3 kHz"),
    CENTER("center centre", "1 kHz"),
    Q("q", "2"),
    BANDWIDTH("bandwidth bw", "400 Hz"),
    OCTAVES("octaves", "1"),
    RIPPLE("ripple", "0.5 dB"),
    ATTENUATION("attenuation", "60 dB"),
    PASS("pass", "1 kHz"),
    STOP("stop", "1.5 kHz"),
    EDGE("edge", "half-power"),
    UNITY("unity", "dc");

    private final String spellings;
    private final String example;

    Key(String spellings, String example) {
        this.spellings = spellings;
        this.example = example;
    }

    @Override
    public String spellings() {
        return spellings;
    }

    /** The key with a plausible value, in backticks. */
    public String example() {
        return "`" + word() + ": " + example + "`";
    }

    /** The key in backticks. */
    public String quoted() {
        return "`" + word() + "`";
    }
}
