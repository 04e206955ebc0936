package dev.polesmith.target.csound;

import dev.polesmith.target.Ports;
import dev.polesmith.text.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An opcode that only calls the filter's own: for each channel, or with its controls at other rates. */
public record Wrapper(String declaration, List<String> arguments, List<String> lines) {
    private static final int EVERY_MIX_UP_TO = 4;

    /** A variable's first letter is its type. */
    static String declaration(String name, List<String> results, List<String> arguments) {
        return name + ", " + "a".repeat(results.size()) + ", "
                + Lists.join("", arguments, each -> each.substring(0, 1));
    }

    static String call(String name, List<String> results, List<String> arguments) {
        return String.join(", ", results) + " " + name + " " + String.join(", ", arguments);
    }

    static List<String> arguments(List<String> inputs, List<String> controls) {
        return Stream.concat(inputs.stream(), controls.stream()).toList();
    }

    /** None for a single copy. */
    static List<Wrapper> ofChannels(
            String name, int copies, List<String> inputs, List<String> controls, List<String> outputs) {
        List<String> lines = new ArrayList<>();
        for (int copy = 0; copy < copies; copy++) {
            List<String> own = arguments(Ports.ofCopy(inputs, copy, copies), controls);
            lines.add(call(name + "_channel", Ports.ofCopy(outputs, copy, copies), own));
        }
        List<String> all = arguments(inputs, controls);
        return copies == 1 ? List.of() : List.of(new Wrapper(declaration(name, outputs, all), all, lines));
    }

    /** Csound matches types strictly. With many controls there are only two: all at control rate, and all at audio. */
    static List<Wrapper> ofRates(String name, List<String> inputs, List<String> controls, List<String> outputs) {
        Stream<IntPredicate> mixes = controls.size() > EVERY_MIX_UP_TO
                ? Stream.of(index -> false, index -> true)
                : IntStream.range(0, 1 << controls.size()).mapToObj(bits -> index -> ((bits >> index) & 1) == 1);
        List<Wrapper> wrappers = new ArrayList<>();
        for (IntPredicate isAudio : mixes.toList()) {
            List<String> arguments = new ArrayList<>(inputs);
            List<String> lines = new ArrayList<>();
            for (int i = 0; i < controls.size(); i++) {
                String wanted = controls.get(i);
                String given = (isAudio.test(i) ? "a" : "k") + wanted.substring(1);
                arguments.add(given);
                if (!given.equals(wanted)) {
                    lines.add(wanted + (isAudio.test(i) ? " " + name + "_value " : " upsamp ") + given);
                }
            }
            if (!lines.isEmpty()) {
                lines.add(call(name, outputs, arguments(inputs, controls)));
                wrappers.add(new Wrapper(declaration(name, outputs, arguments), arguments, lines));
            }
        }
        return wrappers;
    }
}
