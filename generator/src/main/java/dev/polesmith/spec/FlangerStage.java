package dev.polesmith.spec;

import java.util.List;

/** A short delay, blended with its input. */
final class FlangerStage extends BlendedStage {
    private static final Key DELAY = new Key("delay", "2 ms");
    private static final double MAX_DELAY_MS = 1000;

    FlangerStage() {
        super("flanger", "flanger", "A comb of evenly spaced notches, from a short moving delay");
    }

    @Override
    List<Row> rows() {
        return List.of(DELAY.playable(Unit.MILLISECONDS, "The delay, from two samples to 1 s"), FEEDBACK, MIX, INVERT);
    }

    @Override
    public Starter starter() {
        String range = "default: 2, min: 0.2, max: 3, rate: audio, smooth: 50 ms";
        return Starter.of(List.of(new Starter.Knob("time", range, "In ms")), DELAY.line("time"), Key.FEEDBACK.line())
                .optional(Key.MIX.line("0.3"), Key.INVERT.line());
    }

    @Override
    Filter read(StageFields fields) {
        Value delay = fields.value(DELAY);
        double shortest = 1000 * Diagram.SHORTEST_DELAY / fields.rate().orElse(Double.POSITIVE_INFINITY);
        if (delay.most() > MAX_DELAY_MS || delay.most() <= 0 || delay.most() < shortest * (1 - 1e-9)) {
            fields.error(
                    DELAY,
                    "a flanger's delay is out of range" + delay.reaching(false),
                    "keep it from two samples to " + Unit.MILLISECONDS.show(MAX_DELAY_MS) + "; a bare number is in ms");
        }
        return blend(
                fields,
                fedBack(fields, delay).with("time", delay).signal("wet", "delay(u, time)"),
                "Flanger, delay " + delay.show(Unit.MILLISECONDS));
    }
}
