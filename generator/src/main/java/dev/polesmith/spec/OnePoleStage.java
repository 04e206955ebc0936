package dev.polesmith.spec;

import java.util.List;

/** One pole, tuned by a cutoff or by the parts of an RC circuit. */
final class OnePoleStage extends StageType {
    private static final Key RESISTANCE = new Key("resistance", "4.7k");
    private static final Key CAPACITANCE = new Key("capacitance", "100nF");
    private static final Key PREWARP = new Key("prewarp", "false");

    OnePoleStage() {
        super(
                "one-pole 1-pole",
                "one-pole",
                "The gentlest slope, 6 dB an octave: tone controls, DC blockers, RC circuits");
    }

    @Override
    List<Row> rows() {
        return List.of(
                Row.mode(Shape.LOWPASS, Shape.HIGHPASS, Shape.ALLPASS),
                Row.CUTOFF,
                RESISTANCE.playable(Unit.OHMS, "The R of an RC circuit, in ohms"),
                CAPACITANCE.playable(Unit.FARADS, "The C of an RC circuit"),
                PREWARP.choice("Keeps a high cutoff in tune", Word.TRUE, Word.FALSE),
                Key.METHOD.choice(
                        "How it is made digital",
                        Discretisation.BILINEAR,
                        Discretisation.MATCHED,
                        Discretisation.FIT,
                        Discretisation.NAIVE),
                AnalogMethod.TOLERANCE);
    }

    @Override
    public Starter starter() {
        List<Key> replaced = List.of(Key.CUTOFF, Key.CONTROLS);
        return Starter.of(List.of(Starter.FREQ), Key.MODE.line(), Starter.CUTOFF)
                .optional(PREWARP.line(), Key.METHOD.line())
                .variant(AnalogMethod.variant(Key.CUTOFF.line("8 kHz")))
                .variant("a circuit's values", replaced, RESISTANCE.line(), CAPACITANCE.line());
    }

    @Override
    Filter read(StageFields fields) {
        Shape shape = fields.need(fields.requiredWord(Key.MODE, Shape.class), Shape.LOWPASS);
        Discretisation method = fields.wordOrFirst(Key.METHOD, Discretisation.class);
        boolean naive = method == Discretisation.NAIVE;
        boolean prewarp = fields.is(PREWARP, Word.TRUE);
        if (method != Discretisation.BILINEAR && (prewarp || !naive)) {
            fields.refuse(
                    "conflicts with `method: " + method.word() + "`, which is never prewarped", "remove it", PREWARP);
        }
        if (naive && shape == Shape.ALLPASS) {
            fields.refuse("cannot be `naive` for an all-pass, whose gain would not be flat", "remove it", Key.METHOD);
        }
        boolean circuit = fields.mentions(RESISTANCE) || fields.mentions(CAPACITANCE);
        if (circuit) {
            fields.refuse("conflicts with `resistance` and `capacitance`", "give one or the other", Key.CUTOFF);
        }
        List<Key> keys = circuit ? List.of(RESISTANCE, CAPACITANCE) : List.of(Key.CUTOFF);
        List<Value> tuning = keys.stream().map(fields::value).toList();
        Filter.OnePole filter = new Filter.OnePole(
                shape, tuning, naive ? method : prewarp ? Discretisation.BILINEAR : Discretisation.UNWARPED);
        if ((circuit || naive) && fields.isComplete() && tuning.stream().allMatch(Value.Fixed.class::isInstance)) {
            double cutoff = filter.cutoff(Setting.defaults(Spec.DEFAULT_RATE));
            fields.suitsRate(fields.place(keys.get(0)), cutoff, filter.ceiling());
        }
        return AnalogMethod.apply(fields, filter);
    }
}
