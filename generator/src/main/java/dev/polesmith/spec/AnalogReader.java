package dev.polesmith.spec;

import dev.polesmith.source.Messages;
import dev.polesmith.source.Place;
import dev.polesmith.text.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads the virtual analog stages: ladders, the saturating state-variable filter, the phaser and the flanger. */
final class AnalogReader {
    private static final double MAX_FEEDBACK = 40;
    private static final double MAX_DELAY_MS = 1000;

    private final Fields fields;
    private final Parameters parameters;
    private final Messages messages;

    AnalogReader(Fields fields, Parameters parameters) {
        this.fields = fields;
        this.parameters = parameters;
        this.messages = fields.messages();
    }

    private Optional<Value> optional(Key key, double otherwise) {
        return fields.has(key) ? parameters.required(fields, key) : Optional.of(new Value.Fixed(otherwise));
    }

    private int oversampling(Saturation saturation) {
        int factor =
                Integer.parseInt(fields.wordOrFirst(Key.OVERSAMPLE, Word.class).word());
        if (factor > 1 && saturation == Saturation.NONE) {
            fields.refuse(
                    "does nothing for a stage that does not saturate",
                    "remove it, or add `saturation: tanh`",
                    Key.OVERSAMPLE);
        }
        return factor;
    }

    /** Only the linear state-variable filter can be built in other ways. */
    private void refuseStructure() {
        if (!fields.wordOrFirst(Key.STRUCTURE, Structure.class).isTrapezoidal()) {
            fields.refuse("does not apply to this stage, which is always trapezoidal", "remove it", Key.STRUCTURE);
        }
    }

    Optional<Filter> stateVariable() {
        Saturation saturation = fields.wordOrFirst(Key.SATURATION, Saturation.class);
        int factor = oversampling(saturation);
        Optional<Filter.StateVariable> linear = new EqualiserReader(fields, parameters).stateVariable();
        if (saturation == Saturation.NONE) {
            return linear.map(Function.identity());
        }
        refuseStructure();
        return linear.map(svf -> new Filter.SaturatedSvf(svf, saturation, factor));
    }

    Optional<Filter> ladder(boolean diode) {
        refuseStructure();
        Saturation saturation = fields.wordOrFirst(Key.SATURATION, Saturation.class);
        boolean cheap = fields.wordOrFirst(Key.SOLVER, Word.class) == Word.CHEAP;
        if (cheap && (saturation == Saturation.NONE || saturation == Saturation.STAGES)) {
            fields.refuse("can be `cheap` only with `saturation: tanh` or `hyperbolic`", "remove it", Key.SOLVER);
        }
        boolean mixed = fields.oneOf(Key.MODE, Key.MIX).equals(Optional.of(Key.MIX));
        Shape shape = fields.wordOrFirst(Key.MODE, Shape.class);
        Optional<List<Value>> mix = mixed
                ? parameters.weights(
                        fields, "the weights of the feedback point and the four stages, as in `mix: [0, 0, 1, 0, 0]`")
                : Optional.of(taps(shape));
        Optional<Value> cutoff = parameters.required(fields, Key.CUTOFF);
        Optional<Value> feedback = optional(Key.FEEDBACK, 0);
        feedback.ifPresent(k -> checkLadderFeedback(k, Filter.Ladder.threshold(diode), saturation));
        Optional<Value> blocker = optional(Key.FEEDBACK_HIGHPASS, 0);
        boolean compensate = fields.flag(Key.COMPENSATE);
        int factor = oversampling(saturation);
        if (mix.isEmpty() || cutoff.isEmpty() || feedback.isEmpty() || blocker.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Filter.Ladder(
                diode,
                mixed ? "mix" : shape.title(),
                mix.get(),
                cutoff.get(),
                feedback.get(),
                blocker.get(),
                compensate,
                saturation,
                cheap,
                factor));
    }

    private static List<Value> taps(Shape shape) {
        Stream<Integer> weights =
                switch (shape) {
                    case HIGHPASS -> Stream.of(1, -4, 6, -4, 1);
                    case BANDPASS -> Stream.of(0, 0, 1, -2, 1);
                    default -> Stream.of(0, 0, 0, 0, 1);
                };
        return weights.<Value>map(Value.Fixed::new).toList();
    }

    private void checkLadderFeedback(Value feedback, double threshold, Saturation saturation) {
        Place place = fields.place(Key.FEEDBACK);
        if (feedback.least() < 0 || feedback.most() > MAX_FEEDBACK) {
            messages.error(
                    place, "a ladder's feedback is out of range", "keep it from 0 to " + Numbers.brief(MAX_FEEDBACK));
        } else if (saturation == Saturation.NONE && feedback.most() >= threshold) {
            messages.error(
                    place,
                    "this ladder oscillates from a feedback of " + Numbers.brief(threshold)
                            + ", and without saturation it would grow without end",
                    "add `saturation: tanh`, or keep the feedback below " + Numbers.brief(threshold));
        }
    }

    private Optional<Filter.Blend> blend() {
        refuseStructure();
        Optional<Value> feedback = optional(Key.FEEDBACK, 0);
        Optional<Value> mix = optional(Key.MIX, 0.5);
        if (feedback.filter(value -> value.least() <= -1 || value.most() >= 1).isPresent()) {
            messages.error(
                    fields.place(Key.FEEDBACK),
                    "a feedback that reaches 1 or -1 never dies away",
                    "keep it between -0.99 and 0.99");
        }
        if (mix.filter(value -> value.least() < 0 || value.most() > 1).isPresent()) {
            messages.error(fields.place(Key.MIX), "`mix` is out of range", "keep it from 0 (dry) to 1 (wet)");
        }
        boolean invert = fields.flag(Key.INVERT);
        return feedback.flatMap(amount -> mix.map(share -> new Filter.Blend(amount, share, invert)));
    }

    Optional<Filter> phaser() {
        Optional<Integer> stages = fields.required(Key.STAGES).flatMap(node -> fields.whole(Key.STAGES, node));
        int poles = fields.get(Key.POLES)
                .flatMap(node -> fields.whole(Key.POLES, node))
                .orElse(1);
        if (poles == 1) {
            fields.refuse("does not apply to one-pole all-passes", "remove it, or add `poles: 2`", Key.Q);
        }
        Optional<Value> cutoff = parameters.required(fields, Key.CUTOFF);
        Optional<Width> width = parameters.width(fields);
        Optional<Filter.Blend> blend = blend();
        if (stages.isEmpty() || cutoff.isEmpty() || width.isEmpty() || blend.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Filter.Phaser(stages.get(), poles, cutoff.get(), width.get(), blend.get()));
    }

    Optional<Filter> flanger() {
        Optional<Value> delay = parameters.required(fields, Key.DELAY);
        double shortest = parameters.rate().stream()
                .map(rate -> 1000 * Filter.Flanger.SHORTEST / rate)
                .findFirst()
                .orElse(0);
        if (delay.filter(value ->
                        value.most() > MAX_DELAY_MS || value.most() <= 0 || value.most() < shortest * (1 - 1e-9))
                .isPresent()) {
            messages.error(
                    fields.place(Key.DELAY),
                    "a flanger's delay is out of range",
                    "keep it from two samples to " + Unit.MILLISECONDS.show(MAX_DELAY_MS) + "; a bare number is in ms");
        }
        return blend().flatMap(blend -> delay.map(value -> new Filter.Flanger(value, blend)));
    }
}
