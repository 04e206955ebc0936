package dev.polesmith.spec;

import static dev.polesmith.spec.ValueKind.choice;
import static dev.polesmith.spec.ValueKind.either;
import static dev.polesmith.spec.ValueKind.fixed;
import static dev.polesmith.spec.ValueKind.oneOrMore;
import static dev.polesmith.spec.ValueKind.playable;

import dev.polesmith.spec.KeyTable.Row;
import dev.polesmith.spec.ValueKind.ListOf;
import dev.polesmith.spec.ValueKind.Plain;
import dev.polesmith.spec.ValueKind.Tuple;
import dev.polesmith.spec.ValueKind.Whole;
import dev.polesmith.text.Numbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The table of each stage type: its keys, what each takes and what it means. */
final class StageTables {
    private static final int MAX_PHASER_STAGES = 24;
    private static final ValueKind FREQUENCY = playable(Unit.HERTZ);
    private static final ValueKind WEIGHT = playable(Unit.WEIGHT);
    private static final ValueKind NUMBER = fixed(Unit.NUMBER);
    private static final ValueKind NUMBERS = oneOrMore(NUMBER);
    private static final ValueKind OFF = choice(Word.FALSE, Word.TRUE);

    private static final Row TYPE = new Row(Key.TYPE, choice(StageType.values()), "The kind of stage");
    private static final Row CUTOFF = new Row(Key.CUTOFF, FREQUENCY, "The corner frequency");
    private static final Row CENTER = new Row(Key.CENTER, FREQUENCY, "The middle of the band");
    private static final Row GAIN = new Row(Key.GAIN, playable(Unit.GAIN), "The boost or cut, in dB");
    private static final Row Q = new Row(Key.Q, playable(Unit.QUALITY), "Higher is narrower and more resonant");
    private static final Row BANDWIDTH = new Row(Key.BANDWIDTH, FREQUENCY, "The width in Hz");
    private static final Row OCTAVES = new Row(Key.OCTAVES, playable(Unit.OCTAVES), "The width in octaves");
    private static final Row CONVENTION = new Row(
            Key.CONVENTION, choice(Word.MIDPOINT, Word.CORNER), "Measure at half the gain in dB, or at the corner");
    private static final Row METHOD = new Row(
            Key.METHOD,
            choice(Discretisation.BILINEAR, Discretisation.IMPULSE, Discretisation.STEP),
            "How it is made digital; all but the first need `sample-rate` and take no controls");
    private static final Row OVERSAMPLE = new Row(
            Key.OVERSAMPLE,
            choice(Word.ONE, Word.TWO, Word.FOUR, Word.EIGHT),
            "Lessens the aliases of saturation; stock SuperCollider cannot do it");
    private static final Row FEEDBACK = new Row(Key.FEEDBACK, WEIGHT, "Sharpens the peaks; between -1 and 1");
    private static final Row BLEND = new Row(Key.MIX, WEIGHT, "From 0 (dry) to 1 (wet); 0.5 gives the deepest notches");
    private static final Row INVERT = new Row(Key.INVERT, OFF, "Subtracts the wet signal, swapping peaks and notches");

    private StageTables() {}

    static KeyTable of(StageType type) {
        return new KeyTable(Stream.of(List.of(TYPE), own(type), List.of(structure(type)))
                .flatMap(List::stream)
                .toList());
    }

    /** Each key has the row of the first type that takes it. */
    static KeyTable any() {
        Map<Key, Row> rows = new LinkedHashMap<>();
        for (StageType type : StageType.values()) {
            of(type).rows().forEach(row -> rows.putIfAbsent(row.key(), row));
        }
        return new KeyTable(List.copyOf(rows.values()));
    }

    private static List<Row> own(StageType type) {
        return switch (type) {
            case BUTTERWORTH -> classical(type, Edge.HALF_POWER);
            case CHEBYSHEV -> classical(type, Edge.PASSBAND, Edge.HALF_POWER);
            case INVERSE_CHEBYSHEV -> classical(type, Edge.STOPBAND, Edge.HALF_POWER);
            case ELLIPTIC -> classical(type, Edge.PASSBAND, Edge.HALF_POWER, Edge.STOPBAND);
            case BESSEL -> classical(type, Edge.HALF_POWER, Edge.DELAY, Edge.PHASE);
            case LINKWITZ_RILEY -> classical(type, Edge.CROSSOVER);
            case GAIN -> List.of(GAIN);
            case SHELF -> shelf();
            case PEAK -> List.of(CENTER, GAIN, Q, BANDWIDTH, OCTAVES, CONVENTION);
            case ONE_POLE -> onePole();
            case SVF -> stateVariable();
            case LADDER -> ladder(false, Shape.LOWPASS, Shape.HIGHPASS, Shape.BANDPASS);
            case DIODE_LADDER -> ladder(true, Shape.LOWPASS);
            case PHASER -> phaser();
            case FLANGER ->
                List.of(
                        new Row(Key.DELAY, playable(Unit.MILLISECONDS), "The delay, from two samples to 1 s"),
                        FEEDBACK,
                        BLEND,
                        INVERT);
            case COEFFICIENTS -> coefficients();
            case ANALOG ->
                List.of(
                        new Row(Key.NUMERATOR, NUMBERS, "The numerator, in falling powers of s"),
                        new Row(Key.DENOMINATOR, NUMBERS, "The denominator, in falling powers of s"),
                        new Row(Key.CUTOFF, FREQUENCY, "The frequency at which s is 1"),
                        METHOD);
            case PARALLEL ->
                List.of(new Row(
                        Key.BRANCHES,
                        new ListOf(either(new ListOf(Plain.STAGE), Plain.STAGE, Plain.BLANK)),
                        "Chains that are summed; an empty one passes its input"));
        };
    }

    private static Row structure(StageType type) {
        List<Structure> all = List.of(Structure.values());
        List<Structure> usable =
                switch (type) {
                    case LADDER, DIODE_LADDER, PHASER, FLANGER ->
                        all.stream().filter(Structure::isTrapezoidal).toList();
                    default -> all;
                };
        return new Row(Key.STRUCTURE, new ValueKind.Choice(usable, all), "How it is built");
    }

    private static Row mode(Spelled... modes) {
        return new Row(Key.MODE, choice(modes), "The response");
    }

    private static List<Row> classical(StageType type, Edge... edges) {
        ValueKind maskEdges = oneOrMore(fixed(Unit.HERTZ));
        return List.of(
                mode(Mode.values()),
                new Row(
                        Key.ORDER,
                        new Whole(type.orderStep(), type.maxOrder()),
                        type.orderStep() == 1 ? "Higher is steeper" : "Higher is steeper; an even number"),
                CUTOFF,
                new Row(Key.LOW, FREQUENCY, "The lower edge of the band"),
                new Row(Key.HIGH, FREQUENCY, "The upper edge of the band"),
                CENTER,
                Q,
                BANDWIDTH,
                OCTAVES,
                new Row(Key.RIPPLE, fixed(Unit.LOSS), "The most loss in the pass band"),
                new Row(Key.ATTENUATION, fixed(Unit.LOSS), "The least loss in the stop band"),
                new Row(Key.PASS, maskEdges, "The edge of a mask's pass band; a pair in band modes"),
                new Row(Key.STOP, maskEdges, "The edge of a mask's stop band; a pair in band modes"),
                new Row(Key.EDGE, choice(edges), "What the cutoff marks"),
                new Row(Key.UNITY, choice(Unity.values()), "Where the gain is 0 dB"),
                METHOD);
    }

    private static List<Row> shelf() {
        return List.of(
                new Row(Key.MODE, choice(Word.LOW, Word.HIGH), "The side that is boosted or cut"),
                CUTOFF,
                GAIN,
                new Row(Key.ORDER, new Whole(1, 2), "The default, 2, is the steeper"),
                new Row(Key.Q, playable(Unit.QUALITY), "Higher is steeper, and overshoots above 0.707"),
                CONVENTION);
    }

    private static List<Row> onePole() {
        return List.of(
                mode(Shape.LOWPASS, Shape.HIGHPASS, Shape.ALLPASS),
                CUTOFF,
                new Row(Key.RESISTANCE, playable(Unit.OHMS), "The R of an RC circuit, in ohms"),
                new Row(Key.CAPACITANCE, playable(Unit.FARADS), "The C of an RC circuit"),
                new Row(Key.PREWARP, choice(Word.TRUE, Word.FALSE), "Keeps a high cutoff in tune"),
                new Row(Key.METHOD, choice(Discretisation.BILINEAR, Discretisation.NAIVE), "How it is made digital"));
    }

    private static List<Row> stateVariable() {
        return List.of(
                mode(Shape.values()),
                new Row(Key.MIX, new Tuple(WEIGHT, 3), "The weights of low-pass, band-pass and high-pass"),
                CUTOFF,
                Q,
                BANDWIDTH,
                OCTAVES,
                saturation(Saturation.INTEGRATORS),
                OVERSAMPLE);
    }

    private static Row saturation(Saturation throughout) {
        return new Row(
                Key.SATURATION,
                choice(Saturation.NONE, Saturation.TANH, Saturation.HYPERBOLIC, throughout),
                "How it distorts near full scale");
    }

    private static List<Row> ladder(boolean diode, Shape... modes) {
        return List.of(
                CUTOFF,
                new Row(
                        Key.FEEDBACK,
                        WEIGHT,
                        "The resonance; from " + Numbers.brief(Filter.Ladder.threshold(diode))
                                + " it oscillates, and needs `saturation`"),
                mode(modes),
                new Row(Key.MIX, new Tuple(WEIGHT, 5), "The weights of the feedback point and the four stages"),
                new Row(Key.COMPENSATE, OFF, "Makes up the level that feedback takes away"),
                new Row(Key.FEEDBACK_HIGHPASS, FREQUENCY, "A high-pass in the feedback, which keeps the bass"),
                saturation(Saturation.STAGES),
                new Row(Key.SOLVER, choice(Word.EXACT, Word.CHEAP), "How `tanh` or `hyperbolic` is solved"),
                OVERSAMPLE);
    }

    private static List<Row> phaser() {
        return List.of(
                new Row(Key.STAGES, new Whole(1, MAX_PHASER_STAGES), "All-passes; two poles make a notch"),
                new Row(Key.POLES, new Whole(1, 2), "The poles of each all-pass"),
                Q,
                new Row(Key.CUTOFF, FREQUENCY, "The frequency around which the notches lie"),
                FEEDBACK,
                BLEND,
                INVERT);
    }

    private static List<Row> coefficients() {
        ValueKind row = new Tuple(NUMBER, 6);
        ValueKind roots = either(Plain.TEXT, new ListOf(either(Plain.TEXT, new Tuple(NUMBER, 2))));
        return List.of(
                new Row(Key.SOS, either(new ListOf(row), row), "Rows of b0 b1 b2 a0 a1 a2"),
                new Row(Key.B, NUMBERS, "The numerator, in powers of 1/z; alone, an FIR"),
                new Row(Key.A, NUMBERS, "The denominator, with the feedback subtracted"),
                new Row(Key.ZEROS, roots, "The zeros; list both of a conjugate pair"),
                new Row(Key.POLES, roots, "The poles, inside the unit circle"),
                new Row(Key.SCALE, NUMBERS, "The factor before the zeros and poles"),
                new Row(Key.SHIFT, playable(Unit.RATIO), "Retunes the filter by this ratio"));
    }
}
