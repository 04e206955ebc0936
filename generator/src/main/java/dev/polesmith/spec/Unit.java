package dev.polesmith.spec;

import dev.polesmith.text.Numbers;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** A kind of quantity: the suffixes that it takes, each with its power of ten, and the values that make sense. */
public enum Unit {
    HERTZ("a frequency", "Hz", "`440`, `440 Hz` or `1.2 kHz`", 1e-3, 1e7, "hz=0 hertz=0 k=3 khz=3"),
    GAIN("a gain", "dB", "`-6` or `+3 dB`", -200, 200, "db=0"),
    LOSS("a loss", "dB", "`0.5` or `60 dB`", 1e-6, 300, "db=0"),
    MILLISECONDS("a time", "ms", "`20`, `20 ms` or `0.1 s`", 0, 60_000, "ms=0 msec=0 s=3 sec=3 us=-3 \u03bcs=-3"),
    QUALITY("a Q", "", "`0.7`, with no unit", 1e-3, 1e6, ""),
    OCTAVES("a width in octaves", "octaves", "`1` or `0.5 oct`", 1e-6, 20, "oct=0 octave=0 octaves=0"),
    OHMS(
            "a resistance",
            "ohms",
            "`470`, `4.7k` or `1 MOhm`",
            1e-3,
            1e10,
            "ohm=0 ohms=0 r=0 \u03c9=0 k=3 kohm=3 kohms=3 k\u03c9=3 m=6 meg=6 mohm=6 mohms=6 m\u03c9=6"),
    FARADS(
            "a capacitance",
            "F",
            "`100nF` or `4.7 uF`",
            1e-15,
            10,
            "f=0 m=-3 mf=-3 u=-6 uf=-6 \u03bc=-6 \u03bcf=-6 n=-9 nf=-9 p=-12 pf=-12"),
    RATIO("a ratio", "", "`1.5`, with no unit", 1e-3, 1e3, ""),
    WEIGHT("a weight", "", "`0.5`, with no unit", -1e9, 1e9, ""),
    NUMBER("a number", "", "`0.5`, with no unit", -1e200, 1e200, ""),
    ANGLE("an angle", "degrees", "`90` or `90 deg`", -360, 360, "deg=0 degree=0 degrees=0"),
    INTERVAL("an interval", "octaves", "`2 oct` or `-7 semitones`", -10, 10, "oct=0 octave=0 octaves=0");

    private final String noun;
    private final String symbol;
    private final String examples;
    private final double least;
    private final double most;
    private final String suffixes;

    Unit(String noun, String symbol, String examples, double least, double most, String suffixes) {
        this.noun = noun;
        this.symbol = symbol;
        this.examples = examples;
        this.least = least;
        this.most = most;
        this.suffixes = suffixes;
    }

    public String noun() {
        return noun;
    }

    /** Empty for a plain number. */
    public String symbol() {
        return symbol;
    }

    public String examples() {
        return examples;
    }

    double least() {
        return least;
    }

    double most() {
        return most;
    }

    /** The power of ten that a suffix stands for, if this unit takes it. */
    OptionalInt power(String suffix) {
        if (suffix.isEmpty()) {
            return OptionalInt.of(0);
        }
        String start = suffix.toLowerCase(Locale.ROOT) + "=";
        return Stream.of(suffixes.split(" ", -1))
                .filter(entry -> entry.startsWith(start))
                .mapToInt(entry -> Integer.parseInt(entry.substring(start.length())))
                .findFirst();
    }

    /** A value with its symbol. */
    public String show(double value) {
        return (Numbers.brief(value) + " " + symbol).strip();
    }
}
