package dev.polesmith.spec;

import dev.polesmith.formula.Formula;
import dev.polesmith.source.Messages;
import dev.polesmith.source.Node;
import dev.polesmith.source.Place;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The entries of one stage, whose numbers may name controls and must suit the sample rate. A getter that finds no
 * value returns a stand-in and marks the stage as incomplete, so that a reader goes on to the other keys.
 */
final class StageFields extends Fields {
    private static final double LOWEST_USUAL_RATE = 44_100;
    /** In ms. */
    private static final double SHORTEST_DECAY = 0.001;

    /** No comparison holds for it, so it is never out of range. */
    static final Value UNKNOWN = new Value.Fixed(Double.NaN);

    /** What all the stages of a spec share. The rate may be mentioned and yet absent, when it was written wrongly. */
    record Context(OptionalDouble rate, boolean rateMentioned, Set<Value> moving, Messages messages) {
        /** Reads a value, and keeps it among the moving ones if it is no number. */
        Optional<Value> read(Key key, Node node, Unit unit, Names names) {
            Optional<Value> value = new ValueReader(names).read(key, node, unit);
            value.filter(found -> !(found instanceof Value.Fixed)).ifPresent(moving::add);
            return value;
        }
    }

    private final ChainReader chains;
    private final Context context;
    private final Structure structure;
    private boolean complete = true;

    /** Where the values that have been read follow a control. */
    private final List<Place> moved = new ArrayList<>();

    StageFields(
            Node.Mapping mapping,
            StageType type,
            Structure inherited,
            ChainReader chains,
            Context context,
            Names names) {
        super(mapping, type.table(), "this " + type.word() + " stage", names);
        this.chains = chains;
        this.context = context;
        this.structure = has(Key.STRUCTURE) ? wordOrFirst(Key.STRUCTURE, Structure.class) : inherited;
    }

    Structure structure() {
        return structure;
    }

    ChannelCount channels() {
        return chains.channels();
    }

    /** Whether the stage stands where it can have these inputs. */
    boolean takeInputs(List<String> names) {
        return chains.takeInputs(names);
    }

    OptionalDouble rate() {
        return context.rate();
    }

    /** A chain inside this stage, which inherits its structure. */
    List<Stage> chain(Node node) {
        return chain(node, names());
    }

    List<Stage> chain(Node node, Names names) {
        return chains.chain(node, structure, names);
    }

    /** The chains that the function reads, for each row of this stage's {@code each} if it has one. */
    List<List<Stage>> repeated(Function<Names, List<List<Stage>>> reader) {
        return get(Key.EACH).map(each -> chains.repeat(each, names(), reader)).orElseGet(() -> reader.apply(names()));
    }

    /** Whether no stand-in has been handed out. */
    boolean isComplete() {
        return complete;
    }

    /** The value, or the stand-in for one whose absence has been reported. */
    <T> T need(Optional<? extends T> value, T standIn) {
        complete &= value.isPresent();
        return value.isPresent() ? value.get() : standIn;
    }

    /** Reports a fault that leaves the stage incomplete. */
    void fail(Place place, String cause, String cure) {
        complete = false;
        messages().error(place, cause, cure);
    }

    /** A number, a control or an expression that must be there. */
    Value value(Key key) {
        return need(required(key).flatMap(node -> playable(key, node, unit(key))), UNKNOWN);
    }

    Value value(Key key, double otherwise) {
        return has(key) ? value(key) : new Value.Fixed(otherwise);
    }

    /** The frequency of a peak, a notch or a shelf, which may lie above the top of the spectrum. */
    Value anyFrequency(Key key) {
        return need(required(key).flatMap(node -> read(key, node, Unit.HERTZ)), UNKNOWN);
    }

    private Optional<Value> read(Key key, Node node, Unit unit) {
        Optional<Value> value = context.read(key, node, unit, names());
        if (value.filter(Value::moves).isPresent()) {
            moved.add(node.place());
        }
        return value;
    }

    /** Refuses each value that has been read and that follows a control. */
    void requireStill(String subject, String cure) {
        moved.forEach(place -> fail(place, subject + " takes no controls", cure));
    }

    Optional<Value> playable(Key key, Node node, Unit unit) {
        return read(key, node, unit)
                .filter(value -> unit != Unit.HERTZ
                        || !(value instanceof Value.Fixed fixed)
                        || suitsRate(node.place(), fixed.value(), Tuning.CEILING));
    }

    /** A part of an equation. One that is wanted as a plain number may be in any unit. */
    Optional<Value> value(Formula formula, String name, Unit unit) {
        ValueReader reader = new ValueReader(names());
        Optional<Value> value = names().bind(formula, Optional.of(unit))
                .flatMap(bound -> unit == Unit.NUMBER
                        ? Optional.of(reader.of(name, bound.text(), unit, bound.term()))
                        : reader.value(name, formula.place(), bound, unit));
        value.filter(found -> !(found instanceof Value.Fixed)).ifPresent(context.moving()::add);
        return value.filter(found -> unit != Unit.HERTZ
                || !(found instanceof Value.Fixed fixed)
                || suitsRate(formula.place(), fixed.value(), Tuning.CEILING));
    }

    /** Whether the node is fit to be a number, being no control. */
    boolean requireFixed(Key key, Node node) {
        boolean named = names().isControl(node);
        if (named) {
            messages()
                    .error(
                            node.place(),
                            key.quoted()
                                    + " cannot name a control: it shapes the design, which is fixed in generated code",
                            "give a number, as in " + key.example());
        }
        return !named;
    }

    Optional<Double> fixed(Key key, Node node, Unit unit) {
        return Optional.of(node)
                .filter(given -> requireFixed(key, given))
                .flatMap(given -> Quantities.read(given, unit, names()))
                .filter(value -> unit != Unit.HERTZ || suitsRate(node.place(), value, Tuning.CEILING));
    }

    /** A list of fixed numbers, or one alone. */
    Optional<List<Double>> numbers(Key key, Node node, Unit unit) {
        List<Double> numbers = items(node).stream()
                .flatMap(item -> fixed(key, item, unit).stream())
                .toList();
        return numbers.size() == items(node).size() ? Optional.of(numbers) : Optional.empty();
    }

    Optional<Integer> order() {
        return get(Key.ORDER).filter(node -> requireFixed(Key.ORDER, node)).flatMap(node -> whole(Key.ORDER));
    }

    /** From whichever of {@code q}, {@code bandwidth}, {@code octaves} and {@code decay} is there. */
    Width width() {
        Width width = oneOf(Key.Q, Key.BANDWIDTH, Key.OCTAVES, Key.DECAY)
                .map(key -> new Width(unit(key), value(key)))
                .orElse(Width.DEFAULT);
        if (width.unit() == Unit.MILLISECONDS && width.value().least() < SHORTEST_DECAY) {
            fail(
                    place(Key.DECAY),
                    "a ring needs time to decay" + width.value().reaching(true),
                    "keep `decay` at " + Unit.MILLISECONDS.show(SHORTEST_DECAY) + " or more");
        }
        return width;
    }

    /** The list under {@code mix}, which is there. The argument says what to give. */
    List<Value> weights(String wanted) {
        int count = size(Key.MIX);
        List<Node> items = items(get(Key.MIX).orElseThrow());
        if (items.size() != count) {
            fail(place(Key.MIX), "`mix` takes a list of " + count + " weights", "give " + wanted);
            return List.of();
        }
        List<Value> mix = items.stream()
                .map(item -> need(playable(Key.MIX, item, Unit.WEIGHT), UNKNOWN))
                .toList();
        if (mix.equals(Collections.nCopies(count, new Value.Fixed(0)))) {
            fail(place(Key.MIX), "this mix is silent", "give " + wanted);
        }
        return mix;
    }

    int oversampling(Saturation saturation) {
        int factor = Integer.parseInt(wordOrFirst(Key.OVERSAMPLE, Word.class).word());
        if (factor > 1 && saturation == Saturation.NONE) {
            refuse(
                    "does nothing for a stage that does not saturate",
                    "remove it, or add `saturation: tanh`",
                    Key.OVERSAMPLE);
        }
        return factor;
    }

    void requireTrapezoidal() {
        if (has(Key.STRUCTURE) && !structure.isTrapezoidal()) {
            refuse("does not apply to this stage, which is always trapezoidal", "remove it", Key.STRUCTURE);
        }
    }

    /** The method that samples an analog filter, or else bilinear, which {@link AnalogMethod} may then replace. The keys tune the stage. */
    Discretisation method(Key... tuning) {
        Discretisation method = wordOrFirst(Key.METHOD, Discretisation.class);
        String subject = "`method: " + method.word() + "`";
        if ((method != Discretisation.IMPULSE && method != Discretisation.STEP) || !hasRate(Key.METHOD, subject)) {
            return Discretisation.BILINEAR;
        }
        Stream.of(tuning)
                .filter(key -> get(key).flatMap(node -> context.read(key, node, unit(key), names()))
                        .filter(value -> !(value instanceof Value.Fixed))
                        .isPresent())
                .forEach(key -> error(key, subject + " takes no controls", "give a number, or use `method: bilinear`"));
        return method;
    }

    /** The subject is what needs the spec to have a rate, and the key is where to say so. */
    void requireRate(Key key, String subject) {
        complete &= hasRate(key, subject);
    }

    private boolean hasRate(Key key, String subject) {
        if (!context.rateMentioned()) {
            error(
                    key,
                    subject + " needs `sample-rate`",
                    "add " + Key.SAMPLE_RATE.example() + " at the top of the spec");
        }
        return rate().isPresent();
    }

    /** Whether a fixed frequency can be used, where the ceiling is the highest share of the rate. */
    boolean suitsRate(Place place, double frequency, double ceiling) {
        double highest = ceiling * rate().orElse(LOWEST_USUAL_RATE);
        if (frequency <= highest) {
            return true;
        }
        String cause = Unit.HERTZ.show(frequency) + " is above " + Unit.HERTZ.show(highest)
                + ", the highest frequency at a sample rate of " + Unit.HERTZ.show(rate().orElse(LOWEST_USUAL_RATE));
        if (rate().isPresent()) {
            messages().error(place, cause, "lower the frequency, or raise `sample-rate`");
        } else if (!context.rateMentioned()) {
            messages()
                    .warning(
                            place,
                            cause + ", and is clamped at rates too low for it",
                            "lower the frequency, or give `sample-rate`");
        }
        return rate().isEmpty();
    }
}
