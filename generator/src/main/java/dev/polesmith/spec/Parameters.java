package dev.polesmith.spec;

import dev.polesmith.source.Messages;
import dev.polesmith.source.Node;
import dev.polesmith.source.Place;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Reads a stage's numbers, which may name controls and must suit the sample rate. */
final class Parameters {
    private static final double LOWEST_USUAL_RATE = 44_100;

    private final ControlTable controls;
    private final OptionalDouble rate;
    private final boolean rateMentioned;
    private final Messages messages;

    /** The rate may be mentioned and yet absent, when it was written wrongly. */
    Parameters(ControlTable controls, OptionalDouble rate, boolean rateMentioned, Messages messages) {
        this.controls = controls;
        this.rate = rate;
        this.rateMentioned = rateMentioned;
        this.messages = messages;
    }

    /** Whether the spec has a usable rate. The subject is what needs it. */
    boolean requireRate(Place place, String subject) {
        if (!rateMentioned) {
            messages.error(
                    place,
                    subject + " needs `sample-rate`",
                    "add " + Key.SAMPLE_RATE.example() + " at the top of the spec");
        }
        return rate.isPresent();
    }

    Optional<Value> required(Fields fields, Key key) {
        return fields.required(key).flatMap(node -> value(key, node, fields.unit(key)));
    }

    Optional<Value> value(Key key, Node node, Unit unit) {
        if (isName(node)) {
            return controls.use((Node.Scalar) node, unit).map(Value.Controlled::new);
        }
        return fixed(key, node, unit).map(Value.Fixed::new);
    }

    /** The frequency of a peak, a notch or a shelf, which may lie above the top of the spectrum. */
    Optional<Value> anyFrequency(Fields fields, Key key) {
        return fields.required(key)
                .flatMap(node -> isName(node)
                        ? value(key, node, Unit.HERTZ)
                        : Quantities.read(node, Unit.HERTZ, messages).map(Value.Fixed::new));
    }

    private static boolean isName(Node node) {
        return node instanceof Node.Scalar name && name.text().matches("\\p{L}.*");
    }

    /** Whether the node is fit to be a number, being no control. */
    boolean requireFixed(Key key, Node node) {
        if (controls.names(node)) {
            messages.error(
                    node.place(),
                    key.quoted() + " cannot name a control: it shapes the design, which is fixed in generated code",
                    "give a number, as in " + key.example());
        }
        return !controls.names(node);
    }

    Optional<Double> fixed(Key key, Node node, Unit unit) {
        if (!requireFixed(key, node)) {
            return Optional.empty();
        }
        return Quantities.read(node, unit, messages)
                .filter(value -> unit != Unit.HERTZ || suitsRate(node.place(), value, Tuning.CEILING));
    }

    /** Whether a fixed frequency can be used, where the ceiling is the highest share of the rate. */
    boolean suitsRate(Place place, double frequency, double ceiling) {
        double highest = ceiling * rate.orElse(LOWEST_USUAL_RATE);
        if (frequency <= highest) {
            return true;
        }
        String cause = Unit.HERTZ.show(frequency) + " is above " + Unit.HERTZ.show(highest)
                + ", the highest frequency at a sample rate of " + Unit.HERTZ.show(rate.orElse(LOWEST_USUAL_RATE));
        if (rate.isPresent()) {
            messages.error(place, cause, "lower the frequency, or raise `sample-rate`");
        } else if (!rateMentioned) {
            messages.warning(
                    place,
                    cause + ", and is clamped at rates too low for it",
                    "lower the frequency, or give `sample-rate`");
        }
        return rate.isEmpty();
    }

    /** The method of a stage that starts from an analog filter. The keys are those that tune the stage. */
    Discretisation method(Fields fields, Key... tuning) {
        Discretisation method = fields.wordOrFirst(Key.METHOD, Discretisation.class);
        if (method != Discretisation.BILINEAR) {
            String subject = "`method: " + method.word() + "`";
            if (!requireRate(fields.place(Key.METHOD), subject)) {
                return Discretisation.BILINEAR;
            }
            Stream.of(tuning)
                    .flatMap(key -> fields.get(key).stream())
                    .filter(controls::names)
                    .forEach(node -> messages.error(
                            node.place(), subject + " takes no controls", "give a number, or use `method: bilinear`"));
        }
        return method;
    }

    /** From whichever of {@code q}, {@code bandwidth} and {@code octaves} is there. */
    Optional<Width> width(Fields fields) {
        Optional<Key> given = fields.oneOf(Key.Q, Key.BANDWIDTH, Key.OCTAVES);
        if (given.isEmpty()) {
            return Optional.of(Width.DEFAULT);
        }
        return required(fields, given.get()).map(value -> new Width(fields.unit(given.get()), value));
    }

    OptionalDouble rate() {
        return rate;
    }

    /** The list under {@code mix}, which is there. The last argument says what to give. */
    Optional<List<Value>> weights(Fields fields, String wanted) {
        int count = fields.size(Key.MIX);
        Node node = fields.get(Key.MIX).orElseThrow();
        if (!(node instanceof Node.Sequence list) || list.items().size() != count) {
            return messages.refuse(node.place(), "`mix` takes a list of " + count + " weights", "give " + wanted);
        }
        List<Value> mix = list.items().stream()
                .flatMap(item -> value(Key.MIX, item, Unit.WEIGHT).stream())
                .toList();
        if (mix.equals(Collections.nCopies(count, new Value.Fixed(0)))) {
            return messages.refuse(node.place(), "this mix is silent", "give " + wanted);
        }
        return mix.size() == count ? Optional.of(mix) : Optional.empty();
    }
}
