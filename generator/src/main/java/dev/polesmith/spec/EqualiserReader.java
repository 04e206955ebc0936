package dev.polesmith.spec;

import dev.polesmith.source.Place;
import java.util.List;
import java.util.Optional;

/** Reads the stages that are a single section: shelf, peak, one-pole and state-variable filter. */
final class EqualiserReader {

    private final Fields fields;
    private final Parameters parameters;

    EqualiserReader(Fields fields, Parameters parameters) {
        this.fields = fields;
        this.parameters = parameters;
    }

    private <T extends Spelled> Optional<T> mode(Class<T> kind) {
        return fields.required(Key.MODE).flatMap(node -> fields.word(Key.MODE, node, kind));
    }

    private boolean corner() {
        return fields.wordOrFirst(Key.CONVENTION, Word.class) == Word.CORNER;
    }

    Optional<Filter> shelf() {
        Optional<Word> side = mode(Word.class);
        Optional<Value> cutoff = parameters.anyFrequency(fields, Key.CUTOFF);
        Optional<Value> gain = parameters.required(fields, Key.GAIN);
        Optional<Width> width = parameters.width(fields);
        int order = fields.get(Key.ORDER)
                .filter(node -> parameters.requireFixed(Key.ORDER, node))
                .flatMap(node -> fields.whole(Key.ORDER, node))
                .orElse(2);
        boolean corner = corner();
        if (order == 1) {
            fields.refuse("does not apply to a shelf of order 1", "remove it, or use `order: 2`", Key.Q);
        } else if (corner) {
            fields.refuse("can be `corner` only on a shelf of order 1", "remove it, or add `order: 1`", Key.CONVENTION);
        }
        if (side.isEmpty() || cutoff.isEmpty() || gain.isEmpty() || width.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                new Filter.Shelf(side.get() == Word.LOW, order, cutoff.get(), gain.get(), width.get(), corner));
    }

    Optional<Filter> peak() {
        Optional<Value> centre = parameters.anyFrequency(fields, Key.CENTER);
        Optional<Value> gain = parameters.required(fields, Key.GAIN);
        Optional<Width> width = parameters.width(fields);
        boolean corner = corner();
        if (centre.isEmpty() || gain.isEmpty() || width.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Filter.Peak(centre.get(), gain.get(), width.get(), corner));
    }

    Optional<Filter> onePole() {
        Optional<Shape> shape = mode(Shape.class);
        Discretisation method = fields.wordOrFirst(Key.METHOD, Discretisation.class);
        boolean prewarp = fields.flag(Key.PREWARP);
        if (method == Discretisation.NAIVE && prewarp) {
            fields.refuse("conflicts with `method: naive`, which is never prewarped", "remove it", Key.PREWARP);
        }
        if (method == Discretisation.NAIVE && shape.equals(Optional.of(Shape.ALLPASS))) {
            fields.refuse("cannot be `naive` for an all-pass, whose gain would not be flat", "remove it", Key.METHOD);
        }
        List<Optional<Value>> tuning = onePoleTuning();
        if (shape.isEmpty() || tuning.contains(Optional.<Value>empty())) {
            return Optional.empty();
        }
        Filter.OnePole filter = new Filter.OnePole(
                shape.get(),
                tuning.stream().map(Optional::orElseThrow).toList(),
                method == Discretisation.BILINEAR && !prewarp ? Discretisation.UNWARPED : method);
        boolean unchecked = tuning.size() > 1 || method == Discretisation.NAIVE;
        if (unchecked && filter.tuning().stream().allMatch(Value.Fixed.class::isInstance)) {
            Place place = fields.place(tuning.size() > 1 ? Key.RESISTANCE : Key.CUTOFF);
            parameters.suitsRate(place, filter.cutoff(Setting.defaults(Spec.DEFAULT_RATE)), filter.ceiling());
        }
        return Optional.of(filter);
    }

    private List<Optional<Value>> onePoleTuning() {
        if (!fields.mentions(Key.RESISTANCE) && !fields.mentions(Key.CAPACITANCE)) {
            return List.of(parameters.required(fields, Key.CUTOFF));
        }
        fields.refuse("conflicts with `resistance` and `capacitance`", "give one or the other", Key.CUTOFF);
        return List.of(parameters.required(fields, Key.RESISTANCE), parameters.required(fields, Key.CAPACITANCE));
    }

    Optional<Filter.StateVariable> stateVariable() {
        boolean mixed = fields.oneOf(Key.MODE, Key.MIX).equals(Optional.of(Key.MIX));
        Optional<Shape> shape = mixed ? Optional.empty() : mode(Shape.class);
        Optional<List<Value>> mix = mixed
                ? parameters.weights(
                        fields, "the low-pass, band-pass and high-pass weights, as in " + Key.MIX.example())
                : shape.map(Shape::mix);
        Optional<Value> cutoff = shape.equals(Optional.of(Shape.NOTCH))
                ? parameters.anyFrequency(fields, Key.CUTOFF)
                : parameters.required(fields, Key.CUTOFF);
        Optional<Width> width = parameters.width(fields);
        if (mix.isEmpty() || cutoff.isEmpty() || width.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Filter.StateVariable(shape, mix.get(), cutoff.get(), width.get()));
    }
}
