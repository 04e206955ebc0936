package dev.polesmith.target;

import dev.polesmith.plan.Program;
import dev.polesmith.spec.Spec;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Words;
import java.util.List;

/** Names for the signals that go in and out, in the order that every target has: by input or output, then by channel. */
public final class Ports {
    private Ports() {}

    /** The stem, then the input's name if there are several, and then the channel's number if there are several. */
    public static List<String> inputs(Spec spec, String stem, String separator) {
        return named(spec, spec.inputs(), stem, separator);
    }

    /** As for the inputs, with each named output's name after the stem. */
    public static List<String> outputs(Spec spec, String stem, String separator) {
        return named(spec, Lists.map(spec.outputs(), Spec.Route::name), stem, separator);
    }

    private static List<String> named(Spec spec, List<String> names, String stem, String separator) {
        List<String> stems = Lists.map(names, name -> stem + separator + Words.lowerCamel(name));
        return Lists.flatMap(
                stems.isEmpty() ? List.of(stem) : stems,
                each -> Lists.generate(spec.channels(), i -> spec.channels() == 1 ? each : each + separator + (i + 1)));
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
