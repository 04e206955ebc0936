package dev.polesmith.target;

import dev.polesmith.plan.Program;
import dev.polesmith.spec.Spec;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Words;
import java.util.List;
import java.util.Set;

/** What the two SuperCollider targets both need to know of the language. */
public final class Sclang {
    /** sclang's own words, then the templates'. */
    public static final Set<String> RESERVED =
            Set.of(("arg classvar const false inf nil pi super this thisFunction thisFunctionDef thisMethod"
                            + " thisProcess thisThread true var while ugenRate memory steps read write eachSample"
                            + " inbox outbox boxes also frame signals sent now send convolve heard out amp bus")
                    .split(" ", -1));

    /** The server refuses a longer name for a SynthDef's argument or for a unit generator. */
    public static final int LONGEST_NAME = 31;

    /**
     * How the array {@code in} is shared among the copies of a graph.
     *
     * @param inputs the graph's own names for its sound
     * @param grouping the messages that turn the array into one element for each copy
     * @param arguments the graph's inputs, from that element
     * @param gather the messages that turn each copy's results into the filter's
     * @param mul the name of the argument that scales them, which gives way to a control's; {@code add} likewise
     */
    public record Channels(
            int count,
            boolean several,
            List<String> inputs,
            String grouping,
            String arguments,
            String gather,
            String mul,
            String add) {
        public static Channels of(Spec spec, Program program, Names names) {
            int each = program.inputs().size();
            int copies = Ports.copies(spec, program);
            // A graph that holds all channels runs once for each value of a control, and each run gives one channel.
            String gather =
                    copies < spec.channels() ? ".flop.collect { |runs, index| runs.wrapAt(index) }" : ".flop.flat";
            List<String> controls = Lists.map(program.controls().values(), names::of);
            return new Channels(
                    each * copies,
                    each * copies > 1,
                    Lists.map(program.inputs(), names::of),
                    each == 1 ? "" : ".clump(" + copies + ").flop",
                    each == 1 ? "in" : String.join(", ", Lists.generate(each, i -> "in[" + i + "]")),
                    gather + (copies * program.outputs().size() == 1 ? ".first" : ""),
                    free("mul", controls),
                    free("add", controls));
        }

        private static String free(String name, List<String> controls) {
            return controls.contains(name) ? free("output" + Words.capitalised(name), controls) : name;
        }
    }

    private Sclang() {}

    /** Block comments nest, and editors look for them even in a line comment. */
    public static String escape(String text) {
        return text.replace("/*", "/ *").replace("*/", "* /");
    }
}
