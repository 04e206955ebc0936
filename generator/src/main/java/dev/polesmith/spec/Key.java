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
    ACCURACY("accuracy", "-40 dB"),
    CHANNELS("channels", "2"),
    LFOS("lfos", "{sweep: {frequency: 0.5, min: 200, max: 2000}}"),
    OUTPUTS("outputs", "{low: [{type: linkwitz-riley, mode: lowpass, order: 4, cutoff: 200}], dry: []}"),

    INSTRUMENT("instrument", "{source: saw, notes: [C3, E3, G3]}"),

    DEFAULT("default", "1000"),
    MIN("min minimum", "20"),
    MAX("max maximum", "18000"),
    RATE("rate", "audio"),
    SMOOTH("smooth smoothing", "20 ms"),

    FREQUENCY("frequency", "0.5 Hz"),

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
    UNITY("unity", "dc"),
    METHOD("method", "bilinear"),
    STRUCTURE("structure", "auto"),

    GAIN("gain", "-6 dB"),
    CONVENTION("convention", "corner"),
    RESISTANCE("resistance", "4.7k"),
    CAPACITANCE("capacitance", "100nF"),
    PREWARP("prewarp", "false"),
    MIX("mix", "[1, 0.5, 0]"),

    SATURATION("saturation", "tanh"),
    SOLVER("solver", "cheap"),
    OVERSAMPLE("oversample oversampling", "4"),
    FEEDBACK("feedback", "0.5"),
    FEEDBACK_HIGHPASS("feedback-highpass", "150 Hz"),
    COMPENSATE("compensate", "true"),
    STAGES("stages", "4"),
    INVERT("invert", "true"),
    DELAY("delay", "2 ms"),

    SOS("sos", "[[1, 2, 1, 1, -1.2, 0.5]]"),
    B("b", "[0.5, 0.5]"),
    A("a", "[1, -0.9]"),
    ZEROS("zeros zeroes", "[-1, -1]"),
    POLES("poles", "[0.6+0.3j, 0.6-0.3j]"),
    SCALE("scale", "0.25"),
    SHIFT("shift", "1.5"),
    NUMERATOR("numerator", "[1]"),
    DENOMINATOR("denominator", "[1, 1.414, 1]"),
    BRANCHES("branches", "[[], [{type: gain, gain: -6}]]"),

    SOURCE("source", "saw"),
    PULSE_WIDTH("pulse-width", "0.25"),
    PARTIALS("partials", "[1, 0.5, [2.76, 0.25]]"),
    FILE("file", "drums.wav"),
    NOISE("noise", "-24 dB"),
    LEVEL("level", "-12 dB"),
    ENVELOPE("envelope", "{attack: 5 ms, decay: 200 ms, sustain: 0.5, release: 100 ms}"),
    ATTACK("attack", "5 ms"),
    DECAY("decay", "200 ms"),
    SUSTAIN("sustain", "0.5"),
    RELEASE("release", "100 ms"),
    CURVE("curve", "4"),
    PITCH("pitch", "C3"),
    AMOUNT("amount", "2"),
    TRACKING("tracking key-tracking", "1"),
    NOTES("notes", "[C3, rest, {pitch: G3, length: 1 s}]"),
    START("start", "1.5 s"),
    LENGTH("length duration", "250 ms"),
    SET("set", "{freq: 800}"),
    OUTPUT("output", "low");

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

    /** A plausible value. */
    public String sample() {
        return example;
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
