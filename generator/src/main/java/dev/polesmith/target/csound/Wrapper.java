package dev.polesmith.target.csound;

import dev.polesmith.target.Ports;
import dev.polesmith.text.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An opcode that only calls the filter's own: for each channel, or with fewer controls or other rates. */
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

    /** The calls with every control, but for the one that the filter's own opcode takes. */
    static List<Wrapper> ofRates(String name, List<String> inputs, List<String> controls, List<String> outputs) {
        List<List<String>> others = Lists.filter(mixes(controls), given -> !given.equals(controls));
        return Lists.map(others, given -> converting(name, inputs, given, controls, outputs));
    }

    /**
     * The calls that leave out the last controls. Where an argument is an expression, Csound fills in the optional ones, of
     * which every opcode has one, and looks the opcode up again. So each call has more spare arguments than would fit any
     * before it.
     */
    static List<Wrapper> ofFewer(
            String name, List<String> inputs, List<String> controls, List<String> defaults, List<String> outputs) {
        List<Wrapper> wrappers = new ArrayList<>();
        List<String> passed = new ArrayList<>(controls);
        for (int count = controls.size() - 1; count >= 0; count--) {
            passed.set(
                    count,
                    controls.get(count).startsWith("a") ? "upsamp(" + defaults.get(count) + ")" : defaults.get(count));
            int spare = 2 * (controls.size() - count);
            for (List<String> given : mixes(controls.subList(0, count))) {
                wrappers.add(converting(name, inputs, given, passed, outputs).padded(name, spare));
            }
        }
        return wrappers;
    }

    /** Csound matches types strictly. Many controls come in only three mixes: as declared, all at control rate, and all at audio. */
    private static List<List<String>> mixes(List<String> controls) {
        Stream<IntPredicate> mixes = controls.size() > EVERY_MIX_UP_TO
                ? Stream.of(index -> controls.get(index).startsWith("a"), index -> false, index -> true)
                : IntStream.range(0, 1 << controls.size()).mapToObj(bits -> index -> ((bits >> index) & 1) == 1);
        return mixes.map(isAudio -> Lists.generate(
                        controls.size(),
                        i -> (isAudio.test(i) ? "a" : "k") + controls.get(i).substring(1)))
                .distinct()
                .toList();
    }

    /** Takes the given controls, and passes them on at the rates that the filter has them at. */
    private static Wrapper converting(
            String name, List<String> inputs, List<String> given, List<String> passed, List<String> outputs) {
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < given.size(); i++) {
            String wanted = passed.get(i);
            if (!given.get(i).equals(wanted)) {
                lines.add(wanted + (wanted.startsWith("k") ? " " + name + "_value " : " upsamp ") + given.get(i));
            }
        }
        lines.add(call(name, outputs, arguments(inputs, passed)));
        List<String> arguments = arguments(inputs, given);
        return new Wrapper(declaration(name, outputs, arguments), arguments, lines);
    }

    /** The same with spare arguments, which is silent if a call gives values for them. */
    private Wrapper padded(String name, int spare) {
        List<String> checked = new ArrayList<>(List.of("if " + name + "_fits:i(i1, i2) == 1 then"));
        lines.forEach(line -> checked.add("  " + line));
        checked.add("endif");
        return new Wrapper(
                declaration + "j".repeat(spare),
                Lists.concat(arguments, Lists.generate(spare, i -> "i" + (i + 1))),
                checked);
    }
}
