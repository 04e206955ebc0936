package dev.polesmith.spec;

import dev.polesmith.formula.Formula;
import dev.polesmith.source.Messages;
import dev.polesmith.source.Node;
import dev.polesmith.source.Place;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Collects the equations of a stage type that is a diagram, with its keys' values under names of their own. */
final class ShippedDiagram implements DiagramReader.Meanings {
    private final Place place;
    private final Value cutoff;
    private final Map<Node.Scalar, Node.Scalar> signals = new LinkedHashMap<>();
    private final Map<String, Term> weights = new HashMap<>();
    private final Map<String, Value> values = new HashMap<>();

    ShippedDiagram(Place place, Value cutoff) {
        this.place = place;
        this.cutoff = cutoff;
    }

    ShippedDiagram with(String name, Value value) {
        values.put(name, value);
        return with(name, value.term());
    }

    ShippedDiagram with(String name, Term weight) {
        weights.put(name, weight);
        return this;
    }

    /** The text is a format, for the arguments after it. */
    ShippedDiagram signal(String name, String text, Object... arguments) {
        signals.put(new Node.Scalar(place, name), new Node.Scalar(place, String.format(Locale.ROOT, text, arguments)));
        return this;
    }

    /** The text of a weighted sum, without the weights that are 0 or 1. */
    String mix(List<Value> mix, List<String> taps) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < mix.size(); i++) {
            double fixed = mix.get(i) instanceof Value.Fixed number ? number.value() : Double.NaN;
            with("mix" + i, Double.isNaN(fixed) ? mix.get(i) : new Value.Fixed(Math.abs(fixed)));
            if (fixed != 0) {
                text.append(fixed < 0 ? " - " : " + ")
                        .append(Math.abs(fixed) == 1 ? "" : "mix" + i + " * ")
                        .append(taps.get(i));
            }
        }
        return text.isEmpty() ? "0 * in" : text.toString();
    }

    Diagram out(String text) {
        Messages messages = new Messages();
        return new DiagramReader(this, true, messages)
                .read(List.of(new Node.Scalar(place, "in")), signals, List.of(new Node.Scalar(place, text)))
                .orElseThrow(() -> new IllegalStateException(messages.text()));
    }

    /** As the user would write it. */
    @Override
    public Optional<String> spelling(String name) {
        Value value = values.get(name);
        if (value == null) {
            return Optional.of(name).filter(weights::containsKey);
        }
        String shown = value.show(Unit.NUMBER).replace("'", "");
        return Optional.of(shown.matches("[\\w.]+") ? shown : "(" + shown + ")");
    }

    @Override
    public Optional<Term> weight(Formula formula, String name) {
        return Optional.of(term(formula));
    }

    private Term term(Formula formula) {
        if (formula instanceof Formula.Binary binary) {
            return Operation.valueOf(binary.operator().name()).of(term(binary.left()), term(binary.right()));
        }
        if (formula instanceof Formula.Negation negation) {
            return Term.negated(term(negation.operand()));
        }
        return formula instanceof Formula.Literal number
                ? Term.of(Double.parseDouble(number.digits()))
                : Objects.requireNonNull(weights.get(((Formula.Name) formula).text()));
    }

    @Override
    public Optional<Value> tuning(Formula.Call call, Block.Kind kind, String name) {
        return Optional.ofNullable(
                call.arguments().size() == 1
                        ? cutoff
                        : values.get(((Formula.Name) call.arguments().get(1)).text()));
    }
}
