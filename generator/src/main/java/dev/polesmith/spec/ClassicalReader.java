package dev.polesmith.spec;

import dev.polesmith.source.Messages;
import java.util.List;
import java.util.Optional;

/** Reads a stage with a classical response. */
final class ClassicalReader {
    private static final double HALF_POWER_DB = 10 * StrictMath.log10(2);

    private final StageType type;
    private final Fields fields;
    private final Parameters parameters;
    private final Messages messages;

    ClassicalReader(StageType type, Fields fields, Parameters parameters) {
        this.type = type;
        this.fields = fields;
        this.parameters = parameters;
        this.messages = fields.messages();
    }

    Optional<Filter> read() {
        Optional<Mode> mode = fields.required(Key.MODE).flatMap(node -> fields.word(Key.MODE, node, Mode.class));
        Unity unity = fields.wordOrFirst(Key.UNITY, Unity.class);
        if (fields.has(Key.PASS) || fields.has(Key.STOP)) {
            if (fields.wordOrFirst(Key.METHOD, Discretisation.class) != Discretisation.BILINEAR) {
                fields.refuse(
                        "must be `bilinear` with a mask, which aliasing would break",
                        "remove it, or give `order`",
                        Key.METHOD);
            }
            if (unity == Unity.DC) {
                fields.refuse(
                        "cannot be `dc` with a mask, whose losses are measured from the peak", "remove it", Key.UNITY);
            }
            return new MaskReader(fields, parameters).read(family(true), mode);
        }
        Optional<Integer> order = fields.required(Key.ORDER)
                .filter(node -> parameters.requireFixed(Key.ORDER, node))
                .flatMap(node -> fields.whole(Key.ORDER, node))
                .flatMap(given -> given % type.orderStep() == 0
                        ? Optional.of(given)
                        : messages.refuse(
                                fields.place(Key.ORDER),
                                "a " + type.title() + " order is even",
                                "use " + (given - 1) + " or " + (given + 1)));
        Discretisation method =
                parameters.method(fields, Key.CUTOFF, Key.LOW, Key.HIGH, Key.CENTER, Key.Q, Key.BANDWIDTH, Key.OCTAVES);
        Filter.Family family = family(false);
        Edge edge = edge(family);
        Optional<Tuning> tuning = mode.isPresent() ? tuning(mode.get()) : tuningAsWritten();
        if (mode.isEmpty() || order.isEmpty() || tuning.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Filter.Classical(family, mode.get(), order.get(), edge, unity, tuning.get(), method));
    }

    private Filter.Family family(boolean masked) {
        boolean elliptic = type == StageType.ELLIPTIC;
        double ripple =
                loss(Key.RIPPLE, masked || elliptic || type == StageType.CHEBYSHEV, type == StageType.BUTTERWORTH);
        double attenuation = loss(Key.ATTENUATION, masked || elliptic || type == StageType.INVERSE_CHEBYSHEV, false);
        if (attenuation > 0 && attenuation <= ripple) {
            messages.error(
                    fields.place(Key.ATTENUATION),
                    "the attenuation of " + Unit.LOSS.show(attenuation) + " is not above the ripple of "
                            + Unit.LOSS.show(ripple),
                    "`ripple` is the small loss in the pass band, `attenuation` the large one in the stop band");
        }
        return new Filter.Family(type, ripple, attenuation);
    }

    private double loss(Key key, boolean needed, boolean optional) {
        if (!needed && !optional) {
            fields.refuse(
                    "does not apply to a stage of type `" + type.word() + "` with a given order",
                    "remove it, or give `pass` and `stop` in place of the order and the frequencies",
                    key);
            return 0;
        }
        return (needed ? fields.required(key) : fields.get(key))
                .flatMap(node -> parameters.fixed(key, node, Unit.LOSS))
                .orElse(0.0);
    }

    private Edge edge(Filter.Family family) {
        if (type == StageType.BUTTERWORTH && fields.has(Key.RIPPLE)) {
            fields.refuse(
                    "conflicts with `ripple`, which sets the loss at a Butterworth cutoff",
                    "keep one of the two",
                    Key.EDGE);
            return Edge.PASSBAND;
        }
        Edge edge = fields.wordOrFirst(Key.EDGE, Edge.class);
        if (edge == Edge.HALF_POWER && family.attenuation() > 0 && family.attenuation() <= HALF_POWER_DB) {
            messages.error(
                    fields.place(Key.EDGE),
                    "there is no half-power edge: the stop band rises above half power",
                    "raise `attenuation` above 3.02 dB, or remove `edge`");
        }
        return edge;
    }

    private Optional<Tuning> tuning(Mode mode) {
        String reason = "does not apply to a " + mode.title();
        if (!mode.isBand()) {
            Key[] bandKeys = {Key.LOW, Key.HIGH, Key.CENTER, Key.Q, Key.BANDWIDTH, Key.OCTAVES};
            fields.refuse(reason, "remove it; this mode takes `cutoff` alone", bandKeys);
            return parameters.required(fields, Key.CUTOFF).map(Tuning.Cutoff::new);
        }
        String cure = "give `low` and `high`, or `center` with `q`, `bandwidth` or `octaves`";
        fields.refuse(reason, cure, Key.CUTOFF);
        if (fields.mentions(Key.LOW) || fields.mentions(Key.HIGH)) {
            fields.refuse("conflicts with `low` and `high`", cure, Key.CENTER, Key.Q, Key.BANDWIDTH, Key.OCTAVES);
            return edges();
        }
        if (!fields.mentions(Key.CENTER)) {
            return fields.has(Key.CUTOFF)
                    ? Optional.empty()
                    : messages.refuse(fields.place(), "this " + mode.title() + " has no frequencies", cure);
        }
        Optional<Value> centre = parameters.required(fields, Key.CENTER);
        return parameters.width(fields).flatMap(width -> centre.map(value -> new Tuning.Centred(value, width)));
    }

    /** Checks the frequencies of a stage whose mode is unknown. */
    private Optional<Tuning> tuningAsWritten() {
        for (Key key : List.of(Key.CUTOFF, Key.LOW, Key.HIGH, Key.CENTER)) {
            fields.get(key).ifPresent(node -> parameters.value(key, node, Unit.HERTZ));
        }
        parameters.width(fields);
        return Optional.empty();
    }

    private Optional<Tuning> edges() {
        Optional<Value> low = parameters.required(fields, Key.LOW);
        Optional<Value> high = parameters.required(fields, Key.HIGH);
        if (low.isEmpty() || high.isEmpty()) {
            return Optional.empty();
        }
        if (low.get() instanceof Value.Fixed from
                && high.get() instanceof Value.Fixed to
                && from.value() >= to.value()) {
            return messages.refuse(
                    fields.place(Key.LOW),
                    "the band from " + from.show(Unit.HERTZ) + " to " + to.show(Unit.HERTZ) + " is empty",
                    "put `low` below `high`");
        }
        return Optional.of(new Tuning.Edges(low.get(), high.get()));
    }
}
