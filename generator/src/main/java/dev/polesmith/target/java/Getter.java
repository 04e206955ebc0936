package dev.polesmith.target.java;

import dev.polesmith.plan.Program;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Spec;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Words;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a class tells of a control.
 *
 * @param constant the start of the names of its three constants
 */
public record Getter(
        String name, String method, String field, String constant, String min, String max, String initial) {
    /** Only a control called {@code class} would meet a method of every object. */
    static String method(Control control, Spec spec) {
        String name = Words.upperCamel(control.name());
        if (name.equals("Class")) {
            List<String> others = Lists.map(spec.controls(), other -> Words.upperCamel(other.name()));
            while (others.contains(name)) {
                name += "Value";
            }
        }
        return "get" + name;
    }

    private static String constant(Control control) {
        return JavaPrinter.capitals(Words.lowerCamel(control.name()));
    }

    /** The public constants, whose names no other constant may have. */
    static Set<String> constants(Spec spec) {
        return spec.controls().stream()
                .flatMap(control -> Stream.of("_MIN", "_MAX", "_DEFAULT").map(ending -> constant(control) + ending))
                .collect(Collectors.toSet());
    }

    static List<Getter> of(Spec spec, Program program, JavaPrinter printer) {
        return Lists.map(program.controls().entrySet(), entry -> {
            Control control = entry.getKey();
            return new Getter(
                    Words.lowerCamel(control.name()),
                    method(control, spec),
                    printer.print(entry.getValue()),
                    constant(control),
                    Numbers.real(control.min()),
                    Numbers.real(control.max()),
                    Numbers.real(control.initial()));
        });
    }
}
