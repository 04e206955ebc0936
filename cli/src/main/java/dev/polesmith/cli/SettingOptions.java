package dev.polesmith.cli;

import dev.polesmith.source.Messages;
import dev.polesmith.source.Node;
import dev.polesmith.source.Place;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Quantities;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Spec;
import dev.polesmith.spec.Unit;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose a sample rate and values for controls. */
final class SettingOptions {
    @Option(names = "--rate", paramLabel = "HZ", description = "The sample rate, for a spec that gives none.")
    private @Nullable String rate;

    @Option(names = "--set", paramLabel = "CONTROL=VALUE", description = "A control's value. May be repeated.")
    private List<String> assignments = new ArrayList<>();

    /** The one setting to analyse: by default the spec's rate, or 48000 Hz. */
    Setting setting(Spec spec, Console console) {
        return settings(spec, List.of(spec.nominal().rate()), console).get(0);
    }

    /** A setting for each of the usual rates, or for the one that the user gave. */
    List<Setting> settings(Spec spec, List<Double> usualRates, Console console) {
        Messages messages = new Messages();
        List<Double> rates = rate == null
                ? usualRates
                : givenRate(rate, spec, messages).stream().toList();
        Map<Control, Double> values = new LinkedHashMap<>();
        assignments.forEach(assignment -> assign(assignment, spec, values, messages));
        console.report(messages);
        return rates.stream().map(each -> new Setting(each, values)).toList();
    }

    /** An option's text as a value that messages can point at. */
    static Node node(String option, String text) {
        return new Node.Scalar(Place.whole(option), text);
    }

    private static Optional<Double> givenRate(String text, Spec spec, Messages messages) {
        Node node = node("--rate", text);
        return Quantities.sampleRate(node, messages)
                .flatMap(given -> spec.sampleRate().orElse(given) == given
                        ? Optional.of(given)
                        : messages.refuse(
                                node.place(),
                                spec.fileName() + " is hard-coded for "
                                        + Unit.HERTZ.show(spec.nominal().rate()),
                                "leave out `--rate`, or remove `sample-rate` from the spec"));
    }

    private static void assign(String assignment, Spec spec, Map<Control, Double> values, Messages messages) {
        String[] parts = assignment.split("=", 2);
        Place place = Place.whole("--set " + parts[0]);
        List<String> names = spec.controls().stream().map(Control::name).toList();
        Optional<Control> named = spec.controls().stream()
                .filter(control -> Words.normal(control.name()).equals(Words.normal(parts[0])))
                .findFirst();
        if (named.isEmpty()) {
            messages.error(
                    place,
                    spec.fileName() + " has no control " + Words.quoted(parts[0]),
                    names.isEmpty() ? "leave out `--set`: it has no controls" : "use " + Words.choices(names));
            return;
        }
        Control control = named.get();
        if (parts.length < 2) {
            messages.error(
                    place,
                    "the value is missing",
                    "write `--set " + parts[0] + "=" + Numbers.brief(control.initial()) + "`");
            return;
        }
        Quantities.read(new Node.Scalar(place, parts[1]), control.unit(), messages)
                .ifPresent(value -> {
                    if (control.clamp(value) != value) {
                        messages.warning(
                                place,
                                control.unit().show(value) + " is clamped to "
                                        + control.unit().show(control.clamp(value)),
                                "widen the control's range in the spec to go further");
                    }
                    values.put(control, control.clamp(value));
                });
    }
}
