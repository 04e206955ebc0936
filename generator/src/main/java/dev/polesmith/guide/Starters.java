package dev.polesmith.guide;

import static dev.polesmith.guide.Starter.line;
import static dev.polesmith.guide.Starter.variant;

import dev.polesmith.guide.Starter.Knob;
import dev.polesmith.guide.Starter.Line;
import dev.polesmith.guide.Starter.Variant;
import dev.polesmith.spec.Key;
import dev.polesmith.spec.StageType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Chooses the values of each stage type's starter. */
final class Starters {
    private static final Knob FREQ = new Knob("freq", "default: 1 kHz, min: 40, max: 16 kHz", "Tunes the filter");
    private static final Knob BOOST = new Knob("boost", "default: 6, min: -18, max: 18", "In dB; below 0 it cuts");
    private static final Line CUTOFF = line(Key.CUTOFF, FREQ.name());
    private static final Line CENTER = line(Key.CENTER, FREQ.name());
    private static final Line GAIN = line(Key.GAIN, BOOST.name());
    private static final Line BANDWIDTH = line(Key.BANDWIDTH, "1 kHz").insteadOf(Key.Q);
    private static final Line OCTAVES = line(Key.OCTAVES).insteadOf(Key.Q);
    private static final Line STRUCTURE = line(Key.STRUCTURE);

    private Starters() {}

    static Starter of(StageType type) {
        return switch (type) {
            case BUTTERWORTH ->
                classical(List.of(), line(Key.EDGE), line(Key.RIPPLE).insteadOf(Key.EDGE));
            case CHEBYSHEV -> classical(List.of(Key.RIPPLE), line(Key.EDGE));
            case INVERSE_CHEBYSHEV -> classical(List.of(Key.ATTENUATION), line(Key.EDGE));
            case ELLIPTIC -> classical(List.of(Key.RIPPLE, Key.ATTENUATION), line(Key.EDGE));
            case BESSEL -> classical(List.of(), line(Key.EDGE, "delay"));
            case LINKWITZ_RILEY -> classical(List.of(), line(Key.EDGE, "crossover"));
            case GAIN ->
                new Starter(
                        List.of(new Knob("level", "default: -6, min: -60, max: 12, smooth: 10 ms", "In dB")),
                        List.of(line(Key.GAIN, "level")),
                        List.of(STRUCTURE),
                        List.of());
            case SHELF -> shelf();
            case PEAK ->
                new Starter(
                        List.of(FREQ, BOOST),
                        List.of(CENTER, GAIN, line(Key.Q)),
                        List.of(BANDWIDTH, OCTAVES, line(Key.CONVENTION), STRUCTURE),
                        List.of());
            case ONE_POLE -> onePole();
            case SVF -> stateVariable();
            case LADDER -> ladder("default: 2.5, min: 0, max: 3.9");
            case DIODE_LADDER -> ladder("default: 12, min: 0, max: 16");
            case PHASER -> phaser();
            case FLANGER ->
                new Starter(
                        List.of(new Knob("time", "default: 2, min: 0.2, max: 3, rate: audio, smooth: 50 ms", "In ms")),
                        List.of(line(Key.DELAY, "time"), line(Key.FEEDBACK)),
                        List.of(line(Key.MIX, "0.3"), line(Key.INVERT), STRUCTURE),
                        List.of());
            case COEFFICIENTS -> coefficients();
            case ANALOG ->
                new Starter(
                        List.of(FREQ),
                        List.of(line(Key.NUMERATOR), line(Key.DENOMINATOR), CUTOFF),
                        List.of(line(Key.METHOD), STRUCTURE),
                        List.of());
            case PARALLEL -> parallel();
        };
    }

    /** The losses are those that the type needs beside an order. */
    private static Starter classical(List<Key> losses, Line... own) {
        List<Line> lines = new ArrayList<>(List.of(line(Key.MODE), line(Key.ORDER), CUTOFF));
        List<Line> mask = new ArrayList<>(List.of(line(Key.PASS, "500 Hz"), line(Key.STOP, "8 kHz")));
        for (Line loss : List.of(line(Key.RIPPLE, "1 dB"), line(Key.ATTENUATION, "60 dB"))) {
            (losses.contains(loss.key()) ? lines : mask).add(loss);
        }
        Knob freq = new Knob(FREQ.name(), "default: 1 kHz, min: 40, max: 10 kHz", FREQ.meaning());
        List<Key> tuning = List.of(Key.MODE, Key.CUTOFF);
        Line band = line(Key.MODE, "bandpass");
        return new Starter(
                List.of(freq),
                lines,
                Stream.concat(Stream.of(own), Stream.of(line(Key.UNITY), line(Key.METHOD), STRUCTURE))
                        .toList(),
                List.of(
                        variant("a band between edges", tuning, band, line(Key.LOW), line(Key.HIGH, FREQ.name())),
                        variant("a band around a centre", tuning, band, CENTER, line(Key.Q), BANDWIDTH, OCTAVES),
                        new Variant("a mask", List.of(Key.ORDER, Key.CUTOFF), true, mask)));
    }

    private static Starter shelf() {
        return new Starter(
                List.of(new Knob(FREQ.name(), "default: 200, min: 40, max: 16 kHz", FREQ.meaning()), BOOST),
                List.of(line(Key.MODE, "low"), CUTOFF, GAIN, line(Key.Q, "0.7")),
                List.of(STRUCTURE),
                List.of(variant("a gentler slope", List.of(Key.Q), line(Key.ORDER, "1"), line(Key.CONVENTION))));
    }

    private static Starter onePole() {
        return new Starter(
                List.of(FREQ),
                List.of(line(Key.MODE), CUTOFF),
                List.of(line(Key.PREWARP), line(Key.METHOD), STRUCTURE),
                List.of(variant(
                        "a circuit's values",
                        List.of(Key.CUTOFF, Key.CONTROLS),
                        line(Key.RESISTANCE),
                        line(Key.CAPACITANCE))));
    }

    private static Starter stateVariable() {
        return new Starter(
                List.of(FREQ),
                List.of(line(Key.MODE), CUTOFF, line(Key.Q, "4")),
                List.of(line(Key.MIX).insteadOf(Key.MODE), line(Key.BANDWIDTH).insteadOf(Key.Q), OCTAVES, STRUCTURE),
                List.of(variant("distortion without aliases", List.of(), line(Key.SATURATION), line(Key.OVERSAMPLE))));
    }

    private static Starter ladder(String resonance) {
        return new Starter(
                List.of(FREQ, new Knob("res", resonance, "The resonance")),
                List.of(line(Key.MODE), CUTOFF, line(Key.FEEDBACK, "res"), line(Key.SATURATION)),
                List.of(
                        line(Key.MIX, "[0, 0, 1, 0, 0]").insteadOf(Key.MODE),
                        line(Key.COMPENSATE),
                        line(Key.FEEDBACK_HIGHPASS),
                        line(Key.SOLVER),
                        line(Key.OVERSAMPLE),
                        STRUCTURE),
                List.of());
    }

    private static Starter phaser() {
        return new Starter(
                List.of(new Knob(FREQ.name(), "default: 800, min: 100, max: 8 kHz", "Sweeps the notches")),
                List.of(line(Key.STAGES), CUTOFF, line(Key.FEEDBACK)),
                List.of(line(Key.MIX, "0.3"), line(Key.INVERT), STRUCTURE),
                List.of(variant("twice the notches", List.of(), line(Key.POLES, "2"), line(Key.Q))));
    }

    private static Starter coefficients() {
        List<Key> rows = List.of(Key.SOS);
        return new Starter(
                List.of(new Knob("tune", "default: 1, min: 0.25, max: 4", "At 1 the filter is as given")),
                List.of(line(Key.SOS, "[[0.02, 0.04, 0.02, 1, -1.56, 0.64]]"), line(Key.SHIFT, "tune")),
                List.of(STRUCTURE),
                List.of(
                        variant("polynomials", rows, line(Key.B, "[0.05, 0.05]"), line(Key.A)),
                        variant("roots", rows, line(Key.ZEROS), line(Key.POLES), line(Key.SCALE, "0.0625"))));
    }

    private static Starter parallel() {
        List<String> branches = List.of(
                "[{type: svf, mode: bandpass, cutoff: freq, q: 8}]",
                "[{type: svf, mode: bandpass, cutoff: 2.6 kHz, q: 12}, {type: gain, gain: -9}]");
        return new Starter(
                List.of(new Knob(FREQ.name(), "default: 700, min: 250, max: 1.2 kHz", "The lower of two formants")),
                List.of(new Line(Key.BRANCHES, "", branches, Optional.empty())),
                List.of(STRUCTURE),
                List.of());
    }
}
