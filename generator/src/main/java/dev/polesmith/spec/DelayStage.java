package dev.polesmith.spec;

import dev.polesmith.text.Numbers;
import java.util.List;
import java.util.stream.Stream;

/** A delay line, with a chain of stages in its feedback. */
final class DelayStage extends StageType {
    private static final Key TIME = new Key("time", "250 ms");
    private static final Key SAMPLES = new Key("samples", "37");
    private static final Key LOOP = new Key("loop", "[{type: one-pole, mode: lowpass, cutoff: 4 kHz}]");
    private static final double MAX_SECONDS = 10;

    DelayStage() {
        super("delay", "delay", "Echoes, plucked strings, combs, and lining up loudspeakers");
    }

    @Override
    List<Row> rows() {
        return List.of(
                TIME.playable(Unit.MILLISECONDS, "The delay, up to 10 s"),
                SAMPLES.playable(Unit.NUMBER, "The delay as a count of samples"),
                Key.FREQUENCY.playable(Unit.HERTZ, "The pitch at which it rings, as a string does"),
                Key.FEEDBACK.playable(Unit.WEIGHT, "How much of the output goes round again"),
                LOOP.takes(ValueKind.chain(), "Stages that the feedback passes through"));
    }

    @Override
    List<Structure> structures() {
        return Structure.TRAPEZOIDAL;
    }

    @Override
    public Starter starter() {
        Starter.Knob repeats =
                new Starter.Knob("repeats", "default: 0.5, min: 0, max: 0.9", "How long the echoes last");
        return Starter.of(List.of(repeats), TIME.line(), Key.FEEDBACK.line(repeats.name()), LOOP.line())
                .optional(
                        SAMPLES.line().insteadOf(TIME),
                        Key.FREQUENCY.line("220 Hz").insteadOf(TIME));
    }

    @Override
    Filter read(StageFields fields) {
        fields.requireTrapezoidal();
        Key key = fields.oneOf(TIME, SAMPLES, Key.FREQUENCY)
                .or(() -> Stream.of(SAMPLES, Key.FREQUENCY)
                        .filter(fields::mentions)
                        .findFirst())
                .orElse(TIME);
        Filter.Delay delay = new Filter.Delay(
                fields.value(key),
                fields.unit(key),
                fields.value(Key.FEEDBACK, 0),
                fields.get(LOOP).map(fields::chain).orElse(List.of()));
        if (!delay.feedsBack() && !delay.loop().isEmpty()) {
            fields.refuse(
                    "does nothing without feedback",
                    "add " + Key.FEEDBACK.example() + ", or move its stages into the chain",
                    LOOP);
        }
        checkLength(fields, key, delay);
        return delay;
    }

    private static void checkLength(StageFields fields, Key key, Filter.Delay delay) {
        double rate = fields.rate().orElse(Spec.DEFAULT_RATE);
        Value length = delay.length();
        boolean oneSample = key == SAMPLES && length.equals(new Value.Fixed(1));
        if (delay.mostSamples(rate) > MAX_SECONDS * rate * (1 + 1e-9)) {
            String cure = delay.isTuned()
                    ? "keep `frequency` at " + Unit.HERTZ.show(1 / MAX_SECONDS) + " or above"
                    : "keep " + key.quoted() + " at " + (key == TIME ? "10 s" : Numbers.exact(MAX_SECONDS * rate))
                            + " or below";
            fields.error(key, "this delay can be longer than 10 s" + length.reaching(delay.isTuned()), cure);
        } else if (length.least() < 0) {
            fields.error(
                    key,
                    "a delay cannot be negative" + length.reaching(true),
                    "keep it at 0 or above, and delay the other signals instead");
        } else if (delay.feedsBack() && !oneSample && delay.fewestSamples(rate) < Filter.Delay.SHORTEST * (1 - 1e-9)) {
            fields.error(
                    key,
                    "with feedback a delay must be at least two samples long" + length.reaching(true),
                    "keep " + key.quoted() + " at "
                            + (key == TIME ? Numbers.rounded(1001 * Filter.Delay.SHORTEST / rate, 4) + " ms" : "2")
                            + " or above, or remove `feedback`");
        }
    }
}
