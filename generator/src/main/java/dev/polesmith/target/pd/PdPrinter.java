package dev.polesmith.target.pd;

import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.Rate;
import dev.polesmith.kernel.Var;
import dev.polesmith.target.Names;
import dev.polesmith.target.Printer;
import dev.polesmith.text.Numbers;
import java.util.List;

/**
 * Expressions for {@code expr} and {@code expr~}. Values slower than audio live in {@code value} objects, whose names
 * end in {@code $0} so that each copy of the abstraction has its own. Signals arrive at numbered inlets.
 */
final class PdPrinter extends Printer {
    private final Names names;
    private final List<Var> inlets;

    PdPrinter(Names names, List<Var> inlets) {
        this.names = names;
        this.inlets = inlets;
    }

    /** Whether a number can stand bare in a box. Saving a patch cuts such numbers to six digits. */
    static boolean survivesSaving(double value) {
        return Numbers.single(value).equals(Numbers.brief((float) value));
    }

    /** In brackets a number is part of a symbol, which keeps all its digits. */
    static String literal(double value) {
        return survivesSaving(value) && value >= 0 ? Numbers.single(value) : "(" + Numbers.single(value) + ")";
    }

    @Override
    protected String number(double value) {
        return literal(value);
    }

    @Override
    protected String variable(Var variable) {
        if (variable.rate() == Rate.CONSTANT) {
            return number(variable.constant());
        }
        return inlets.contains(variable) ? "$v" + (inlets.indexOf(variable) + 1) : names.of(variable) + "_$0";
    }

    @Override
    protected String operation(Expr.Apply call) {
        String value = print(call.left());
        return switch (call.op()) {
            case ADD, SUBTRACT, MULTIPLY, DIVIDE -> infix(call);
            case NEGATE -> negation(call.left());
            case AT_MOST -> "(" + value + " <= " + print(call.right()) + ")";
            case READ -> throw new IllegalArgumentException("a delay line is read by an object of its own");
            case CLAMP -> "min(max(%s, %s), %s)".formatted(value, print(call.right()), print(call.third()));
            case WRAP -> "fmod(%s + %s, %2$s)".formatted(value, print(call.right()));
            // With -ffast-math a test for NaN is dropped, and a comparison with NaN may give either answer, but always
            // the same. So a value passes only if two comparisons disagree about it.
            case FINITE -> "if((%1$s < 1e+38) - (%1$s < (-1e+38)), %1$s, 0)".formatted(value);
            case NUMBER_OR ->
                "if((%1$s < %2$s) - (0 - %1$s < 0 - %2$s), %1$s, %2$s)".formatted(value, print(call.right()));
            case TAN, ATAN, TANH, SINH, SQRT, EXP, LOG, POW, SIN, COS, ABS, FLOOR, MIN, MAX -> usual("", call);
        };
    }
}
