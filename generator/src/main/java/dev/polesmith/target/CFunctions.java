package dev.polesmith.target;

import dev.polesmith.design.Design;
import dev.polesmith.plan.Program;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Spec;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Words;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * What a filter's C header offers, for its own templates and those of the plugins around it.
 *
 * @param macro the start of its macros' names
 * @param fixedRate empty where the filter follows the rate
 * @param lends whether it has delay lines whose size follows the rate, and so may borrow their memory
 * @param signals the controls at audio rate
 * @param whole the filter with all its channels
 * @param copy one of the copies that run side by side, which is the whole if there is only one
 */
public record CFunctions(
        String name,
        String macro,
        String fixedRate,
        boolean lends,
        List<Setter> controls,
        List<Setter> signals,
        int copies,
        Struct whole,
        Struct copy) {
    private static final Pattern WORD_BREAK = Pattern.compile("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])");

    /**
     * A control, counted from 0.
     *
     * @param function the end of its setter's name
     * @param takesZero whether 0 lies within its range
     */
    public record Setter(
            int index,
            String function,
            String label,
            String initial,
            String range,
            boolean audioRate,
            boolean takesZero) {}

    /** A type, whose name starts those of its functions. With {@code several} signals, they take arrays of pointers. */
    public record Struct(String type, int inputs, int outputs, boolean several) {
        Struct(String type, int inputs, int outputs) {
            this(type, inputs, outputs, inputs > 1 || outputs > 1);
        }
    }

    public static CFunctions of(Design design, Program program) {
        Spec spec = design.spec();
        List<Control> given = List.copyOf(program.controls().keySet());
        List<Setter> controls = Lists.generate(given.size(), index -> setter(index, given.get(index)));
        int copies = Ports.copies(spec, program);
        int inputs = program.inputs().size();
        int outputs = program.outputs().size();
        return new CFunctions(
                design.name(),
                WORD_BREAK.matcher(design.name()).replaceAll("_").toUpperCase(Locale.ROOT),
                spec.sampleRate().isPresent() ? Numbers.exact(spec.nominal().rate()) : "",
                spec.sampleRate().isEmpty()
                        && program.kernels().stream()
                                .anyMatch(kernel -> !kernel.lines().isEmpty()),
                controls,
                Lists.filter(controls, Setter::audioRate),
                copies,
                new Struct(design.name(), copies * inputs, copies * outputs),
                new Struct(design.name() + (copies > 1 ? "_Channel" : ""), inputs, outputs));
    }

    private static Setter setter(int index, Control control) {
        return new Setter(
                index,
                "set" + Words.upperCamel(control.name()),
                Words.lowerCamel(control.name()),
                Numbers.real(control.initial()),
                Header.range(control),
                control.audioRate(),
                control.min() <= 0 && control.max() >= 0);
    }

    /** Keeps text inside a line comment, whose last backslash, also as a trigraph, would take the next line into it. */
    public static String escape(String text) {
        return text.replaceAll("(\\\\|\\?\\?/)$", "$1.");
    }
}
