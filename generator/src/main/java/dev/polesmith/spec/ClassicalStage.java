package dev.polesmith.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The six classical responses, each given by an order and frequencies, or by a mask. */
public final class ClassicalStage extends StageType {

    private static final Key RIPPLE = new Key("ripple", "0.5 dB");
    private static final Key ATTENUATION = new Key("attenuation", "60 dB");
    private static final Key PASS = new Key("pass", "1 kHz");
    private static final Key EDGE = new Key("edge", "half-power");
    private static final Key UNITY = new Key("unity", "dc");

    private static final double HALF_POWER_DB = 10 * StrictMath.log10(2);

    /** A response, with its names and its advice. */
    public enum Kind {
        BUTTERWORTH(
                "butterworth butter",
                "Butterworth",
                "The usual choice: a flat pass band, a smooth slope and mild phase shift"),
        CHEBYSHEV(
                "chebyshev cheby1 chebyshev1 chebyshev-i",
                "Chebyshev",
                "A sharper cutoff for the order, if pass-band ripple and ringing are acceptable"),
        INVERSE_CHEBYSHEV(
                "inverse-chebyshev cheby2 chebyshev2 chebyshev-ii",
                "inverse Chebyshev",
                "A sharp cutoff with a flat pass band; the ripple lies in the stop band"),
        ELLIPTIC(
                "elliptic cauer ellip elliptical",
                "elliptic",
                "The steepest cutoff, when phase does not matter; ripple in both bands"),
        BESSEL(
                "bessel thomson",
                "Bessel",
                "When waveforms must keep their shape: nearly even delay, but a gentle slope"),
        LINKWITZ_RILEY("linkwitz-riley lr", "Linkwitz-Riley", "Crossovers: its low-pass and high-pass sum flat");

        private final String spellings;
        private final String title;
        private final String advice;

        Kind(String spellings, String title, String advice) {
            this.spellings = spellings;
            this.title = title;
            this.advice = advice;
        }

        public String title() {
            return title;
        }

        /** The distance between the orders that it has. */
        public int orderStep() {
            return this == LINKWITZ_RILEY ? 2 : 1;
        }

        public int maxOrder() {
            return this == ELLIPTIC ? 30 : 64;
        }
    }

    private final Kind kind;

    ClassicalStage(Kind kind) {
        super(kind.spellings, kind.title, kind.advice);
        this.kind = kind;
    }

    @Override
    List<Row> rows() {
        ValueKind maskEdges = ValueKind.oneOrMore(ValueKind.fixed(Unit.HERTZ));
        List<Edge> edges =
                switch (kind) {
                    case BUTTERWORTH -> List.of(Edge.HALF_POWER);
                    case CHEBYSHEV -> List.of(Edge.PASSBAND, Edge.HALF_POWER);
                    case INVERSE_CHEBYSHEV -> List.of(Edge.STOPBAND, Edge.HALF_POWER);
                    case ELLIPTIC -> List.of(Edge.PASSBAND, Edge.HALF_POWER, Edge.STOPBAND);
                    case BESSEL -> List.of(Edge.HALF_POWER, Edge.DELAY, Edge.PHASE);
                    case LINKWITZ_RILEY -> List.of(Edge.CROSSOVER);
                };
        String steeper = kind.orderStep() == 1 ? "Higher is steeper" : "Higher is steeper; an even number";
        return List.of(
                Row.mode(Mode.values()),
                Key.ORDER.whole(kind.orderStep(), kind.maxOrder(), steeper),
                Row.CUTOFF,
                TuningKeys.LOW_ROW,
                TuningKeys.HIGH_ROW,
                Row.CENTER,
                Row.Q,
                Row.BANDWIDTH,
                Row.OCTAVES,
                Row.DECAY,
                RIPPLE.fixed(Unit.LOSS, "The most loss in the pass band"),
                ATTENUATION.fixed(Unit.LOSS, "The least loss in the stop band"),
                PASS.takes(maskEdges, "The edge of a mask's pass band; a pair in band modes"),
                Key.STOP.takes(maskEdges, "The edge of a mask's stop band; a pair in band modes"),
                EDGE.takes(new ValueKind.Choice(edges, edges), "What the cutoff marks"),
                UNITY.choice("Where the gain is 0 dB", Unity.values()),
                Row.METHOD,
                AnalogMethod.TOLERANCE);
    }

    /** Whether the response needs this loss beside an order. */
    private boolean needs(Key loss) {
        return kind == Kind.ELLIPTIC || kind == (loss == RIPPLE ? Kind.CHEBYSHEV : Kind.INVERSE_CHEBYSHEV);
    }

    @Override
    public Starter starter() {
        List<Starter.Line> lines = new ArrayList<>(List.of(Key.MODE.line(), Key.ORDER.line(), Starter.CUTOFF));
        List<Starter.Line> mask = new ArrayList<>(List.of(PASS.line("500 Hz"), Key.STOP.line("8 kHz")));
        (needs(RIPPLE) ? lines : mask).add(RIPPLE.line("1 dB"));
        (needs(ATTENUATION) ? lines : mask).add(ATTENUATION.line());
        Starter.Knob freq = new Starter.Knob("freq", "default: 1 kHz, min: 40, max: 10 kHz", "Tunes the filter");
        Starter plain = Starter.of(List.of(freq), lines.toArray(Starter.Line[]::new));
        Starter edged =
                switch (kind) {
                    case BUTTERWORTH ->
                        plain.optional(EDGE.line(), RIPPLE.line().insteadOf(EDGE));
                    case BESSEL -> plain.optional(EDGE.line("delay"));
                    case LINKWITZ_RILEY -> plain.optional(EDGE.line("crossover"));
                    default -> plain.optional(EDGE.line());
                };
        return TuningKeys.withBands(edged.optional(UNITY.line(), Key.METHOD.line()))
                .variant(AnalogMethod.variant(Key.CUTOFF.line("8 kHz")))
                .variant(new Starter.Variant("a mask", List.of(Key.ORDER, Key.CUTOFF), true, mask));
    }

    @Override
    Filter read(StageFields fields) {
        Optional<Mode> written = fields.requiredWord(Key.MODE, Mode.class);
        Mode mode = fields.need(written, Mode.LOWPASS);
        Unity unity = fields.wordOrFirst(UNITY, Unity.class);
        if (fields.has(PASS) || fields.has(Key.STOP)) {
            return masked(fields, written, unity);
        }
        int order = fields.need(fields.required(Key.ORDER).flatMap(node -> fields.order()), kind.orderStep());
        if (order % kind.orderStep() != 0) {
            fields.fail(
                    fields.place(Key.ORDER),
                    "a " + title() + " order is even",
                    "use " + (order - 1) + " or " + (order + 1));
        }
        Discretisation method = TuningKeys.method(fields);
        Filter.Family family = family(fields, false);
        Edge edge = edge(fields, family);
        Optional<Tuning> tuning = written.isPresent() ? TuningKeys.read(fields, mode) : TuningKeys.asWritten(fields);
        return AnalogMethod.apply(
                fields,
                new Filter.Classical(
                        family,
                        mode,
                        order,
                        edge,
                        unity,
                        fields.need(tuning, new Tuning.Cutoff(StageFields.UNKNOWN)),
                        method));
    }

    private Filter.Family family(StageFields fields, boolean masked) {
        double ripple = loss(fields, RIPPLE, masked || needs(RIPPLE), kind == Kind.BUTTERWORTH);
        double attenuation = loss(fields, ATTENUATION, masked || needs(ATTENUATION), false);
        if (attenuation > 0 && attenuation <= ripple) {
            fields.error(
                    ATTENUATION,
                    "the attenuation of " + Unit.LOSS.show(attenuation) + " is not above the ripple of "
                            + Unit.LOSS.show(ripple),
                    "`ripple` is the small loss in the pass band, `attenuation` the large one in the stop band");
        }
        return new Filter.Family(kind, ripple, attenuation);
    }

    private double loss(StageFields fields, Key key, boolean needed, boolean optional) {
        if (!needed && !optional) {
            fields.refuse(
                    "does not apply to a stage of type `" + word() + "` with a given order",
                    "remove it, or give `pass` and `stop` in place of the order and the frequencies",
                    key);
            return 0;
        }
        return (needed ? fields.required(key) : fields.get(key))
                .flatMap(node -> fields.fixed(key, node, Unit.LOSS))
                .orElse(0.0);
    }

    private Edge edge(StageFields fields, Filter.Family family) {
        if (kind == Kind.BUTTERWORTH && fields.has(RIPPLE)) {
            fields.refuse(
                    "conflicts with `ripple`, which sets the loss at a Butterworth cutoff",
                    "keep one of the two",
                    EDGE);
            return Edge.PASSBAND;
        }
        Edge edge = fields.wordOrFirst(EDGE, Edge.class);
        if (edge == Edge.HALF_POWER && family.attenuation() > 0 && family.attenuation() <= HALF_POWER_DB) {
            fields.error(
                    EDGE,
                    "there is no half-power edge: the stop band rises above half power",
                    "raise `attenuation` above 3.02 dB, or remove `edge`");
        }
        return edge;
    }

    private Filter masked(StageFields fields, Optional<Mode> mode, Unity unity) {
        if (fields.wordOrFirst(Key.METHOD, Discretisation.class) != Discretisation.BILINEAR) {
            fields.refuse(
                    "must be `bilinear` with a mask, which aliasing would break",
                    "remove it, or give `order`",
                    Key.METHOD);
        }
        if (unity == Unity.DC) {
            fields.refuse("cannot be `dc` with a mask, whose losses are measured from the peak", "remove it", UNITY);
        }
        Filter.Family family = family(fields, true);
        String conflict = "conflicts with `pass` and `stop`, which decide the order and the frequencies";
        for (Key[] keys :
                List.of(new Key[] {Key.ORDER, Key.CUTOFF}, TuningKeys.BAND, new Key[] {EDGE, Key.TOLERANCE})) {
            fields.refuse(conflict, "remove it, or remove the mask", keys);
        }
        fields.requireRate(fields.has(Key.STOP) ? Key.STOP : PASS, "a mask");
        List<Double> pass = fields.need(mode.flatMap(known -> maskEdges(fields, PASS, known)), List.of());
        List<Double> stop = fields.need(mode.flatMap(known -> maskEdges(fields, Key.STOP, known)), List.of());
        Filter.Masked mask = new Filter.Masked(family, mode.orElse(Mode.LOWPASS), pass, stop);
        if (!pass.isEmpty() && !stop.isEmpty()) {
            checkOrder(fields, mask.mode(), pass, stop);
        }
        return mask;
    }

    private static Optional<List<Double>> maskEdges(StageFields fields, Key key, Mode mode) {
        return fields.required(key).flatMap(node -> {
            if (Fields.items(node).size() == (mode.isBand() ? 2 : 1)) {
                return fields.numbers(key, node, Unit.HERTZ);
            }
            return fields.refuse(
                    node.place(),
                    "a " + mode.title() + " takes " + (mode.isBand() ? "two edges" : "one edge") + " for "
                            + key.quoted(),
                    "write it like " + (mode.isBand() ? "`" + key.word() + ": [300, 3000]`" : key.example()));
        });
    }

    private static void checkOrder(StageFields fields, Mode mode, List<Double> pass, List<Double> stop) {
        List<Double> inner = mode.isInverted() ? stop : pass;
        List<Double> outer = mode.isInverted() ? pass : stop;
        List<Double> rising = mode.isBand()
                ? List.of(outer.get(0), inner.get(0), inner.get(1), outer.get(1))
                : List.of(inner.get(0), outer.get(0));
        if (IntStream.range(1, rising.size()).allMatch(i -> rising.get(i - 1) < rising.get(i))) {
            return;
        }
        String inside = (mode.isInverted() ? Key.STOP : PASS).quoted();
        String outside = (mode.isInverted() ? PASS : Key.STOP).quoted();
        fields.fail(
                fields.place(Key.STOP),
                "these edges do not make a " + mode.title() + " mask",
                mode.isBand()
                        ? "write each pair as [low, high], with " + inside + " strictly inside " + outside
                        : "put " + inside + " below " + outside + ", or change `mode`");
    }
}
