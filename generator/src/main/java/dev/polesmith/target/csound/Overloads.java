package dev.polesmith.target.csound;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Csound matches argument types strictly, so each other way of passing the controls needs a small opcode of its own. */
public final class Overloads {
    private static final int EVERY_MIX_UP_TO = 4;

    /** One such opcode: its types, its arguments, and the lines that convert them. */
    public record Overload(String types, String arguments, List<String> conversions) {}

    private Overloads() {}

    /** With many controls, only two are written: all at control rate, and all at audio rate. */
    static List<Overload> of(String filter, List<String> controls) {
        Stream<IntPredicate> mixes = controls.size() > EVERY_MIX_UP_TO
                ? Stream.of(index -> false, index -> true)
                : IntStream.range(0, 1 << controls.size()).mapToObj(bits -> index -> ((bits >> index) & 1) == 1);
        return mixes.map(isAudio -> overload(filter, controls, isAudio))
                .filter(overload -> !overload.conversions().isEmpty())
                .toList();
    }

    private static Overload overload(String filter, List<String> controls, IntPredicate isAudio) {
        StringBuilder types = new StringBuilder();
        List<String> arguments = new ArrayList<>();
        List<String> conversions = new ArrayList<>();
        for (int i = 0; i < controls.size(); i++) {
            String wanted = controls.get(i);
            String given = (isAudio.test(i) ? "a" : "k") + wanted.substring(1);
            types.append(given.charAt(0));
            arguments.add(given);
            if (!given.equals(wanted)) {
                conversions.add(wanted + (isAudio.test(i) ? " " + filter + "_value " : " upsamp ") + given);
            }
        }
        return new Overload(types.toString(), String.join(", ", arguments), conversions);
    }
}
