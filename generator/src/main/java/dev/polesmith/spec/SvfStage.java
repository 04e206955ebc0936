package dev.polesmith.spec;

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
                Row.OVERSAMPLE);
    }

    @Override
    public Starter starter() {
        return Starter.of(List.of(Starter.FREQ), Key.MODE.line(), Starter.CUTOFF, Key.Q.line("4"))
                .optional(
                        Key.MIX.line().insteadOf(Key.MODE),
                        Key.BANDWIDTH.line().insteadOf(Key.Q),
                        Starter.OCTAVES,
                        Starter.DECAY)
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
            return linear;
        }
        fields.requireTrapezoidal();
        return new Filter.SaturatedSvf(linear, saturation, factor);
    }
}
