package dev.polesmith.target;

import dev.polesmith.plan.Program;
import dev.polesmith.spec.Spec;
import dev.polesmith.text.Words;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Names for the signals that go in and out, in the order that every target has: by output, then by channel. */
public final class Ports {
    private Ports() {}

    /** The stem alone for one channel, and else with each channel's number after the separator. */
    public static List<String> inputs(Spec spec, String stem, String separator) {
        return spec.channels() == 1
                ? List.of(stem)
                : IntStream.rangeClosed(1, spec.channels())
                        .mapToObj(channel -> stem + separator + channel)
                        .toList();
    }

    /** As for the inputs, with each named output's name after the stem. */
    public static List<String> outputs(Spec spec, String stem, String separator) {
        Stream<String> stems = spec.outputs().isEmpty()
                ? Stream.of(stem)
                : spec.outputs().stream().map(route -> stem + separator + Words.lowerCamel(route.name()));
        return stems.flatMap(each -> inputs(spec, each, separator).stream()).toList();
    }

    /** How many copies of the program run side by side. */
    public static int copies(Spec spec, Program program) {
        return spec.channels() / program.inputs().size();
    }

    /** One copy's share of the filter's inputs or outputs. */
    public static <T> List<T> ofCopy(List<T> all, int copy, int copies) {
        return IntStream.iterate(copy, i -> i < all.size(), i -> i + copies)
                .mapToObj(all::get)
                .toList();
    }
}
