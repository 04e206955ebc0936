package dev.polesmith.spec;

import dev.polesmith.source.Place;
import java.util.List;
import java.util.Optional;

/** The state-variable filter. Only the linear one can be built in other structures. */
final class SvfStage extends StageType {

    SvfStage() {
        super(
                "svf state-variable",
                "state-variable filter",
                "Resonant sweeps at 12 dB an octave, in any mode or a mix of them");
    }

    @Override
    List<Row> rows() {
        return List.of(
                Row.mode(Shape.values()),
                Key.MIX.weights(3, "The weights of low-pass, band-pass and high-pass"),
                Row.CUTOFF,
                Row.Q,
                Row.BANDWIDTH,
                Row.OCTAVES,
                Row.DECAY,
                Row.saturation(Saturation.INTEGRATORS),
                Row.OVERSAMPLE,
                AnalogMethod.ROW,
                AnalogMethod.TOLERANCE);
    }

    @Override
    public Starter starter() {
        return Starter.of(List.of(Starter.FREQ), Key.MODE.line(), Starter.CUTOFF, Key.Q.line("4"))
                .optional(
                        Key.MIX.line().insteadOf(Key.MODE),
                        Key.BANDWIDTH.line().insteadOf(Key.Q),
                        Starter.OCTAVES,
                        Starter.DECAY,
                        Key.METHOD.line("matched"))
                .variant(AnalogMethod.variant(Key.CUTOFF.line("8 kHz")))
                .variant("distortion without aliases", List.of(), Key.SATURATION.line(), Key.OVERSAMPLE.line());
    }

    @Override
    Filter read(StageFields fields) {
        Saturation saturation = fields.wordOrFirst(Key.SATURATION, Saturation.class);
        int factor = fields.oversampling(saturation);
        boolean mixed = fields.oneOf(Key.MODE, Key.MIX).equals(Optional.of(Key.MIX));
        Optional<Shape> shape = mixed ? Optional.empty() : fields.requiredWord(Key.MODE, Shape.class);
        List<Value> mix = mixed
                ? fields.weights("the low-pass, band-pass and high-pass weights, as in " + Key.MIX.example())
                : fields.need(shape, Shape.LOWPASS).mix();
        boolean notch = shape.equals(Optional.of(Shape.NOTCH));
        Value cutoff = notch ? fields.anyFrequency(Key.CUTOFF) : fields.value(Key.CUTOFF);
        Filter.StateVariable linear = new Filter.StateVariable(shape, mix, cutoff, fields.width());
        if (saturation == Saturation.NONE) {
            return AnalogMethod.apply(fields, linear);
        }
        fields.requireTrapezoidal();
        return AnalogMethod.apply(
                fields,
                new Filter.Drawn(
                        diagram(fields.place(), linear, saturation),
                        0,
                        factor,
                        saturation.describe(),
                        Optional.of(linear)));
    }

    /** The linear one runs as a section, but can be drawn too. */
    @Override
    Optional<Diagram> diagram(Stage stage) {
        return stage.filter() instanceof Filter.StateVariable linear
                ? Optional.of(diagram(stage.place(), linear, Saturation.NONE))
                : super.diagram(stage);
    }

    /** Zavalishin's section 5.4. A saturator in the damping makes that grow with the level, through its inverse. */
    private static Diagram diagram(Place place, Filter.StateVariable linear, Saturation saturation) {
        ShippedDiagram svf = new ShippedDiagram(place, linear.cutoff())
                .with("damping", new Term.Damping(linear.width(), linear.cutoff()))
                .with("inrange", new Term.InRange(linear.cutoff()));
        String damped = "damping * band";
        if (saturation == Saturation.NONE && linear.width().unit() == Unit.QUALITY) {
            svf.with("q", linear.width().value());
            damped = "band / q";
        }
        if (saturation == Saturation.NONE || saturation == Saturation.INTEGRATORS) {
            String integrator = saturation == Saturation.NONE ? "integrate" : "integrate_tanh";
            svf.signal("high", "in - %s - low", damped)
                    .signal("band", "%s(high)", integrator)
                    .signal("low", "%s(band)", integrator);
        } else {
            svf.signal("high", "in - 2 * band - (damping - 2) * limited - low")
                    .signal("limited", "integrate(high)")
                    .signal("band", "inverse_%s(limited)", saturation.word())
                    .signal("low", "integrate(limited)");
        }
        String band = linear.shape().equals(Optional.of(Shape.RESONATOR)) ? "band" : damped;
        return svf.out(
                linear.isNotch()
                        ? "low + (1 - inrange) * damping * band + high"
                        : svf.mix(linear.mix(), List.of("low", band, "high")));
    }
}
