package dev.polesmith.spec;

import java.util.Optional;

/** A key of the format, with its aliases and an example. A key that one stage type alone uses is in that type's file. */
public final class Key implements Spelled {
    public static final Key NAME = new Key("name", "WarmLow");
    public static final Key VERSION = new Key("version", "1");
    public static final Key DESCRIPTION = new Key("description", "Steep low-pass");
    public static final Key TARGETS = new Key("targets target", "[java, pd]");
    public static final Key SAMPLE_RATE = new Key("sample-rate sr fs", "48000");
    public static final Key CONTROLS = new Key("controls", "{freq: {default: 1 kHz, min: 20, max: 18000}}");
    public static final Key CHAIN = new Key("chain", "[{type: butterworth, mode: lowpass, order: 4, cutoff: 1 kHz}]");
    public static final Key ACCURACY = new Key("accuracy", "-40 dB");
    public static final Key CHANNELS = new Key("channels", "2");
    public static final Key LFOS = new Key("lfos", "{sweep: {frequency: 0.5, min: 200, max: 2000}}");
    public static final Key FOLLOWERS = new Key("followers", "{loudness: {attack: 5 ms, release: 80 ms}}");
    public static final Key LET = new Key("let", "{fifth: pitch * 1.5}");
    public static final Key EACH = new Key("each", "{n: [1, 2, 3]}");
    public static final Key WET = new Key("wet", "50%");
    public static final Key OUTPUTS =
            new Key("outputs", "{low: [{type: linkwitz-riley, mode: lowpass, order: 4, cutoff: 200}], dry: []}");

    public static final Key INSTRUMENT = new Key("instrument", "{source: saw, notes: [C3, E3, G3]}");

    public static final Key DEFAULT = new Key("default", "1000");
    public static final Key MIN = new Key("min minimum", "20");
    public static final Key MAX = new Key("max maximum", "18000");
    public static final Key RATE = new Key("rate", "audio");
    public static final Key SMOOTH = new Key("smooth smoothing", "20 ms");

    public static final Key FREQUENCY = new Key("frequency", "0.5 Hz");

    public static final Key TYPE = new Key("type", "butterworth");
    public static final Key MODE = new Key("mode", "lowpass");
    public static final Key ORDER = new Key("order", "4");
    public static final Key CUTOFF = new Key("cutoff", "1 kHz");
    public static final Key CENTER = new Key("center centre", "1 kHz");
    public static final Key Q = new Key("q", "2");
    public static final Key BANDWIDTH = new Key("bandwidth bw", "400 Hz");
    public static final Key OCTAVES = new Key("octaves", "1");
    public static final Key STOP = new Key("stop", "1.5 kHz");
    public static final Key METHOD = new Key("method", "bilinear");
    public static final Key TOLERANCE = new Key("tolerance", "0.2 dB");
    public static final Key STRUCTURE = new Key("structure", "auto");

    public static final Key GAIN = new Key("gain", "-6 dB");
    public static final Key CONVENTION = new Key("convention", "corner");
    public static final Key MIX = new Key("mix", "[1, 0.5, 0]");

    public static final Key SATURATION = new Key("saturation", "tanh");
    public static final Key OVERSAMPLE = new Key("oversample oversampling", "4");
    public static final Key FEEDBACK = new Key("feedback", "0.5");
    public static final Key INVERT = new Key("invert", "true");

    public static final Key POLES = new Key("poles", "[0.6+0.3j, 0.6-0.3j]");
    public static final Key SCALE = new Key("scale", "0.25");

    public static final Key SOURCE = new Key("source", "saw");
    public static final Key PULSE_WIDTH = new Key("pulse-width", "0.25");
    public static final Key PARTIALS = new Key("partials", "[1, 0.5, [2.76, 0.25]]");
    public static final Key FILE = new Key("file", "drums.wav");
    public static final Key BURST = new Key("burst", "5 ms");
    public static final Key NOISE = new Key("noise", "-24 dB");
    public static final Key LEVEL = new Key("level", "-12 dB");
    public static final Key ENVELOPE =
            new Key("envelope", "{attack: 5 ms, decay: 200 ms, sustain: 0.5, release: 100 ms}");
    public static final Key ATTACK = new Key("attack", "5 ms");
    public static final Key DECAY = new Key("decay", "200 ms");
    public static final Key SUSTAIN = new Key("sustain", "0.5");
    public static final Key RELEASE = new Key("release", "100 ms");
    public static final Key CURVE = new Key("curve", "4");
    public static final Key PITCH = new Key("pitch", "C3");
    public static final Key VALUE = new Key("value", "2 * note-pitch");
    public static final Key CC = new Key("cc", "{freq: 74}");
    public static final Key VELOCITY = new Key("velocity", "0.5");
    public static final Key AMOUNT = new Key("amount", "2");
    public static final Key TRACKING = new Key("tracking key-tracking", "1");
    public static final Key NOTES = new Key("notes", "[C3, rest, {pitch: G3, length: 1 s}]");
    public static final Key START = new Key("start", "1.5 s");
    public static final Key LENGTH = new Key("length duration", "250 ms");
    public static final Key SET = new Key("set", "{freq: 800}");
    public static final Key OUTPUT = new Key("output", "low");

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

    Row takes(ValueKind content, String meaning) {
        return new Row(this, content, meaning);
    }

    /** A number that shapes the design. */
    Row fixed(Unit unit, String meaning) {
        return takes(ValueKind.fixed(unit), meaning);
    }

    /** A number, a control, an LFO, an expression or a table. */
    Row playable(Unit unit, String meaning) {
        return takes(new ValueKind.Quantity(unit, true), meaning);
    }

    Row weights(int count, String meaning) {
        return takes(new ValueKind.Tuple(new ValueKind.Quantity(Unit.WEIGHT, true), count), meaning);
    }

    Row whole(int least, int most, String meaning) {
        return takes(new ValueKind.Whole(least, most), meaning);
    }

    Row choice(String meaning, Spelled... words) {
        return takes(ValueKind.choice(words), meaning);
    }

    Starter.Line line(String value) {
        return new Starter.Line(this, value, Optional.empty());
    }

    Starter.Line line() {
        return line(example);
    }
}
