package dev.polesmith.target.java;

import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.Op;
import dev.polesmith.kernel.ResponseFormula;
import dev.polesmith.kernel.Var;
import dev.polesmith.target.Printer;
import dev.polesmith.text.Numbers;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The expressions of a response in Java, for one method or for several that share their names. Gains are objects. */
final class ResponsePrinter extends Printer {
    /** What the template declares. */
    private static final Set<String> TEMPLATE_NAMES = Set.of(
            "w sampleRate filter row signals rest values block image raised round sum guarded java".split(" ", -1));

    private final String complex;
    private final Set<String> keywords;
    private final Set<String> used = new HashSet<>();
    private final Map<Var, String> names = new HashMap<>(Map.of(ResponseFormula.W, "w"));

    /** Takes the name of the class of complex numbers. */
    ResponsePrinter(String complex, Set<String> keywords) {
        this.complex = complex;
        this.keywords = keywords;
        names.put(Var.SAMPLE_RATE, "filter.sampleRate");
    }

    /** One for another method. */
    ResponsePrinter fresh() {
        return new ResponsePrinter(complex, keywords);
    }

    /** From here on the variable is printed as this text. */
    void name(Var variable, String text) {
        names.put(variable, text);
    }

    @Override
    protected String number(double value) {
        return value == Math.PI ? "Math.PI" : Numbers.real(value);
    }

    @Override
    protected String variable(Var variable) {
        return names.computeIfAbsent(variable, key -> {
            String name = key.fullName();
            for (int attempt = 1;
                    keywords.contains(name) || TEMPLATE_NAMES.contains(name) || !used.add(name);
                    attempt++) {
                name = key.fullName() + "Value" + (attempt == 1 ? "" : attempt);
            }
            return name;
        });
    }

    @Override
    protected String operation(Expr.Apply call) {
        return switch (call.op()) {
            case ADD, SUBTRACT, MULTIPLY, DIVIDE -> infix(call);
            case NEGATE -> negation(call.left());
            case AT_MOST -> "(" + print(call.left()) + " <= " + print(call.right()) + " ? 1.0 : 0.0)";
            case CLAMP -> print(Op.MIN.of(Op.MAX.of(call.left(), call.right()), call.third()));
            case TAN, TANH, ATAN, SINH, SQRT, EXP, LOG, POW, SIN, COS, ABS, FLOOR, MIN, MAX -> usual("Math.", call);
            case NUMBER_OR, FINITE, WRAP, READ -> throw new IllegalArgumentException("a response has no " + call.op());
        };
    }

    String type(Var variable) {
        return variable.isSound() ? complex : "double";
    }

    /** The value as a complex number. */
    String gain(Expr value) {
        if (!value.isSound()) {
            return value.is(0) || value.is(1)
                    ? complex + (value.is(0) ? ".ZERO" : ".ONE")
                    : parts(List.of(value, Expr.ZERO));
        }
        if (!(value instanceof Expr.Apply apply)) {
            return print(value);
        }
        return switch (apply.op()) {
            case ADD -> gain(apply.left()) + ".plus(" + gain(apply.right()) + ")";
            case SUBTRACT -> gain(apply.left()) + ".minus(" + gain(apply.right()) + ")";
            case MULTIPLY ->
                apply.left().isSound()
                        ? times(gain(apply.left()), apply.right())
                        : times(gain(apply.right()), apply.left());
            case DIVIDE -> gain(apply.left()) + ".over(" + gain(apply.right()) + ")";
            case NEGATE -> times(gain(apply.left()), Expr.of(-1));
            default -> throw new IllegalArgumentException("not linear: " + apply.op());
        };
    }

    String parts(List<Expr> parts) {
        return call("new " + complex, parts);
    }

    /** A gain that passes through a part, whose response is given as code. */
    String through(Expr input, String response) {
        return input.isSound() ? gain(input) + ".times(" + response + ")" : times(response, input);
    }

    private String times(String gain, Expr factor) {
        return factor.is(1) ? gain : gain + ".times(" + (factor.isSound() ? gain(factor) : print(factor)) + ")";
    }
}
