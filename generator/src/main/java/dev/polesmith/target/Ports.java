package dev.polesmith.target;

import dev.polesmith.plan.Program;
import dev.polesmith.spec.Spec;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Words;
import java.util.List;

/** Names for the signals that go in and out, in the order that every target has: by output, then by channel. */
public final class Ports {
    private Ports() {}

    /** The stem alone for one channel, and else with each channel's number after the separator. */
    public static List<String> inputs(Spec spec, String stem, String separator) {
        return Lists.generate(spec.channels(), i -> spec.channels() == 1 ? stem : stem + separator + (i + 1));
    }

    /** As for the inputs, with each named output's name after the stem. */
    public static List<String> outputs(Spec spec, String stem, String separator) {
        List<String> stems = Lists.map(spec.outputs(), route -> stem + separator + Words.lowerCamel(route.name()));
        return Lists.flatMap(stems.isEmpty() ? List.of(stem) : stems, each -> inputs(spec, each, separator));
    }

    /** How many copies of the program run side by side. */
    public static int copies(Spec spec, Program program) {
        return spec.inputCount() / program.inputs().size();
    }

    /** One copy's share of the filter's inputs or outputs. */
    public static <T> List<T> ofCopy(List<T> all, int copy, int copies) {
        return Lists.generate(all.size() / copies, i -> all.get(copy + i * copies));
    }
}
