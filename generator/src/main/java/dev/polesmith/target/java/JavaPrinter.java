package dev.polesmith.target.java;

import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.Op;
import dev.polesmith.kernel.Rate;
import dev.polesmith.kernel.Var;
import dev.polesmith.target.Names;
import dev.polesmith.target.Printer;
import dev.polesmith.text.Numbers;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Expressions in Java. */
final class JavaPrinter extends Printer {
    private static final Pattern WORD_BREAK = Pattern.compile("(?<=[a-z0-9])(?=[A-Z])|(?<=[a-z]{2}|^g)(?=\\d)");

    private final Names names;
    private final boolean fma;
    private final String filter;

    private final Set<String> published;

    /** No constant gets the name of a published one. */
    JavaPrinter(Names names, boolean fma, String filter, Set<String> published) {
        this.published = published;
        this.filter = filter;
        this.names = names;
        this.fma = fma;
    }

    @Override
    protected String number(double value) {
        return value == Math.PI ? "Math.PI" : Numbers.real(value);
    }

    @Override
    protected String variable(Var variable) {
        return variable.rate() == Rate.CONSTANT && names.indexOf(variable).isEmpty()
                ? constant(variable)
                : names.of(variable);
    }

    /** The name of a constant, or of the array that holds a column. */
    String constant(Var variable) {
        String name = capitals(names.of(variable));
        return published.contains(name) ? name + "_" : name;
    }

    /** {@code lowEdge} as {@code LOW_EDGE}. */
    static String capitals(String name) {
        return WORD_BREAK.matcher(name).replaceAll("_").toUpperCase(Locale.ROOT);
    }

    /** The name of a nested class, which may not be that of the filter. */
    String nested(String name) {
        return name.equals(filter) ? "Inner" + name : name;
    }

    @Override
    protected String operation(Expr.Apply call) {
        return switch (call.op()) {
            case ADD, SUBTRACT, MULTIPLY, DIVIDE -> infix(call);
            case NEGATE -> negation(call.left());
            case READ -> print(call.left()) + "[(int) " + print(call.right()) + "]";
            case AT_MOST -> "(" + print(call.left()) + " <= " + print(call.right()) + " ? 1.0 : 0.0)";
            case CLAMP ->
                call.left() instanceof Expr.Apply given && given.is(Op.NUMBER_OR)
                        ? call("inRange", List.of(given.left(), call.right(), call.third(), given.right()))
                        : usual("", call);
            case NUMBER_OR -> "(Double.isNaN(%1$s) ? %2$s : %1$s)".formatted(print(call.left()), print(call.right()));
            case FINITE, WRAP -> usual("", call);
            case TAN, TANH -> usual(Rate.AUDIO.atMost(call.rate()) ? "" : "Math.", call);
            case ATAN, SINH, SQRT, EXP, LOG, POW, SIN, COS, ABS, FLOOR, MIN, MAX -> usual("Math.", call);
        };
    }

    String declare(Var variable, Expr value) {
        return "double " + assign(variable, value);
    }

    @Override
    protected int level(Expr expr) {
        return fuses(expr) ? 3 : super.level(expr);
    }

    boolean fuses(Expr expr) {
        return fma
                && expr instanceof Expr.Apply apply
                && super.level(expr) == 1
                && expr.rate() == Rate.LOOP
                && (apply.left().is(Op.MULTIPLY) || apply.right().is(Op.MULTIPLY));
    }

    @Override
    protected String infix(Expr.Apply apply) {
        if (!fuses(apply)) {
            return super.infix(apply);
        }
        boolean subtracts = apply.is(Op.SUBTRACT);
        if (apply.right() instanceof Expr.Apply product && product.is(Op.MULTIPLY)) {
            Expr factor = subtracts ? new Expr.Apply(Op.NEGATE, List.of(product.left())) : product.left();
            return call("Math.fma", List.of(factor, product.right(), apply.left()));
        }
        Expr.Apply product = (Expr.Apply) apply.left();
        Expr term = subtracts ? apply.right().negated() : apply.right();
        return call("Math.fma", List.of(product.left(), product.right(), term));
    }
}
