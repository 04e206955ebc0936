package dev.polesmith.cli;

import dev.polesmith.source.Messages;
import dev.polesmith.source.Node;
import dev.polesmith.source.Place;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Quantities;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Spec;
import dev.polesmith.spec.Unit;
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

    /** A setting for each of the usual rates, or for the one that the user gave. */
    List<Setting> settings(Spec spec, List<Double> usualRates, Console console) {
        Messages messages = new Messages();
        List<Double> rates = rate == null
                ? usualRates
                : givenRate(rate, spec, messages).stream().toList();
        Map<Control, Double> values = new LinkedHashMap<>();
        for (String text : assignments) {
            Assignment.read(text, spec, messages)
                    .ifPresent(given -> given.value(messages).ifPresent(value -> values.put(given.control(), value)));
        }
        console.report(messages);
        return rates.stream().map(each -> new Setting(each, values)).toList();
    }

    /** An option's text as a value that messages can point at. */
    static Node node(String option, String text) {
        return new Node.Scalar(Place.whole(option), text);
    }

    static Optional<Double> givenRate(String text, Spec spec, Messages messages) {
        Node node = node("--rate", text);
        Optional<Double> given = Quantities.sampleRate(node, messages);
        if (given.isEmpty() || spec.sampleRate().orElse(given.get()) == given.get()) {
            return given;
        }
        String cause = spec.fileName() + " is hard-coded for "
                + Unit.HERTZ.show(spec.nominal().rate());
        return messages.refuse(node.place(), cause, "leave out `--rate`, or change the spec's `sample-rate`");
    }
}
