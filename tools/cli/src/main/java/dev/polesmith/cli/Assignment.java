package dev.polesmith.cli;

import dev.polesmith.render.Sweep;
import dev.polesmith.source.Messages;
import dev.polesmith.source.Node;
import dev.polesmith.source.Place;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Quantities;
import dev.polesmith.spec.Spec;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Words;
import java.util.List;
import java.util.Optional;

/** One {@code --set}: a control of the spec, and the text after the equals sign. */
record Assignment(Control control, Place place, String text) {
    static Optional<Assignment> read(String typed, Spec spec, Messages messages) {
        String[] parts = typed.split("=", 2);
        Place place = Place.whole("--set " + parts[0]);
        List<String> names = spec.controls().stream().map(Control::name).toList();
        Optional<Control> named = spec.controls().stream()
                .filter(control -> Words.normal(control.name()).equals(Words.normal(parts[0])))
                .findFirst();
        if (named.isEmpty()) {
            return messages.refuse(
                    place,
                    spec.fileName() + " has no control " + Words.quoted(parts[0]),
                    names.isEmpty() ? "leave out `--set`: it has no controls" : "use " + Words.choices(names));
        }
        if (parts.length < 2) {
            return messages.refuse(
                    place,
                    "the value is missing",
                    "write `--set " + parts[0] + "=" + Numbers.brief(named.get().initial()) + "`");
        }
        return Optional.of(new Assignment(named.get(), place, parts[1]));
    }

    /** The text as one value within the control's range. */
    Optional<Double> value(Messages messages) {
        return number(text, messages);
    }

    /** The text as one value, or as several with two dots between them. */
    Optional<Sweep> sweep(Messages messages) {
        List<String> parts = List.of(text.split("\\.\\.", -1));
        // With three dots, `200...8k` would end at .8k.
        if (text.contains("...") || (parts.size() > 1 && parts.stream().anyMatch(String::isBlank))) {
            return messages.refuse(
                    place,
                    Words.quoted(text) + " is not a sweep",
                    "write two dots between values, as in `--set " + control.name() + "=" + Numbers.brief(control.min())
                            + ".." + Numbers.brief(control.max()) + "`");
        }
        List<Double> points =
                parts.stream().flatMap(part -> number(part, messages).stream()).toList();
        return points.size() == parts.size() ? Optional.of(new Sweep(control, points)) : Optional.empty();
    }

    private Optional<Double> number(String part, Messages messages) {
        return Quantities.number(new Node.Scalar(place, part), control.unit(), messages)
                .flatMap(value -> control.clamp(value) == value
                        ? Optional.of(value)
                        : messages.refuse(
                                place,
                                Words.quoted(part.strip()) + " is outside the range of " + Words.quoted(control.name()),
                                "use a value from " + control.unit().show(control.min()) + " to "
                                        + control.unit().show(control.max())
                                        + ", or widen the control's `min` and `max` in the spec"));
    }
}
