package dev.polesmith.spec;

import dev.polesmith.source.Messages;
import dev.polesmith.source.Node;
import dev.polesmith.source.Place;
import dev.polesmith.text.Words;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;

/** Reads an instrument's mappings whose keys name the spec's controls. */
record NamedControls(Names names, List<Control> controls, Messages messages) {

    /** The last argument reads the value that one control is given. */
    <T> Map<Control, T> read(Node node, String example, BiFunction<Control, Node, Optional<T>> reader) {
        if (!(node instanceof Node.Mapping mapping)) {
            messages.error(
                    node.place(), "expected controls by name, but found " + node.found(), "write them like " + example);
            return Map.of();
        }
        Map<Control, T> values = new LinkedHashMap<>();
        Set<Control> seen = new HashSet<>();
        for (Node.Entry entry : mapping.entries()) {
            if (messages.isFull()) {
                break;
            }
            find(entry.key()).ifPresent(control -> {
                if (!seen.add(control)) {
                    messages.error(entry.key().place(), entry.key().found() + " is repeated", "keep one of the two");
                }
                reader.apply(control, entry.value()).ifPresent(value -> values.put(control, value));
            });
        }
        return Collections.unmodifiableMap(values);
    }

    /** A control that was declared wrongly has had its message. */
    private Optional<Control> find(Node.Scalar name) {
        Optional<Control> found = controls.stream()
                .filter(control -> Words.normal(control.name()).equals(Words.normal(name.text())))
                .findFirst();
        Optional<String> modulator = names.controls().modulator(name.text());
        if (modulator.isPresent()) {
            messages.error(
                    name.place(),
                    name.found() + " is " + modulator.get() + ", which a note cannot move",
                    "name a control, such as one for the "
                            + (modulator.get().endsWith("LFO") ? "LFO's `frequency`" : "follower's `release`"));
        } else if (found.isEmpty() && !names.controls().names(name)) {
            List<String> known = controls.stream().map(Control::name).toList();
            messages.error(
                    name.place(),
                    "unknown control " + name.found(),
                    Words.nearest(name.text(), known)
                            .map(near -> "did you mean " + Words.quoted(near) + "?")
                            .orElse("declare it under the spec's `controls`, and name it in a stage"));
        }
        return found;
    }

    /** Whether setting the control would be heard, beside the values that notes give. If not, that is reported. */
    boolean isOffered(Control control, Map<Control, Term> values, Place place) {
        Term value = values.get(control);
        if (value == null || value.movers().contains(control)) {
            return true;
        }
        messages.error(
                place,
                "the instrument gives " + Words.quoted(control.name()) + " its value, so this would not be heard",
                "remove it, or use " + Words.quoted(control.name())
                        + " in its own expression, where it stands for what is set");
        return false;
    }
}
