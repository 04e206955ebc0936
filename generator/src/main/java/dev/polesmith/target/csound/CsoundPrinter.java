package dev.polesmith.target.csound;

import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.Op;
import dev.polesmith.kernel.Rate;
import dev.polesmith.kernel.Var;
import dev.polesmith.target.Names;
import dev.polesmith.target.Printer;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Words;
import java.util.List;
import java.util.function.Predicate;

/**
 * Expressions in Csound. A name is its rate's letter and then a capital, so that it is never an opcode's. In an opcode
 * that runs one sample at a time, signals are control values.
 */
final class CsoundPrinter extends Printer {
    /**
     * With -ffast-math a test for NaN is dropped, and a comparison with NaN may give any answer, but always the same.
     * So each guard lets a value through only if one opcode gives two different answers about it.
     */
    private static final String VALUE_OR_DEFAULT =
            "(%1$s < %2$s ? (%2$s < %1$s ? %2$s : %1$s) : (%2$s < %1$s ? %1$s : %2$s))";

    private static final String SIGNAL_OR_DEFAULT =
            "select(%1$s, aDefault, select(aDefault, %1$s, aDefault, aDefault, %1$s),"
                    + " aDefault, select(aDefault, %1$s, %1$s, aDefault, aDefault))";

    private final Names names;
    private final boolean oneSample;

    CsoundPrinter(Names names, boolean oneSample) {
        this.names = names;
        this.oneSample = oneSample;
    }

    String letter(Rate rate) {
        return switch (rate) {
            case CONSTANT, SETUP -> "i";
            case CONTROL, LOOP -> "k";
            case AUDIO -> oneSample ? "k" : "a";
        };
    }

    @Override
    protected String number(double value) {
        return value == Math.PI ? "$M_PI" : Numbers.exact(value);
    }

    @Override
    protected String variable(Var variable) {
        boolean builtIn = variable.equals(Var.SAMPLE_RATE);
        return builtIn ? "sr" : letter(variable.rate()) + Words.capitalised(names.of(variable));
    }

    @Override
    protected String operation(Expr.Apply call) {
        String letter = letter(call.rate());
        return switch (call.op()) {
            case ADD, SUBTRACT, MULTIPLY, DIVIDE -> infix(call);
            case NEGATE -> negation(call.left());
            case POW ->
                call.right().rate() == Rate.CONSTANT
                        ? "(" + atom(call.left()) + " ^ " + atom(call.right()) + ")"
                        : exponential(call);
            case AT_MOST ->
                letter.equals("a")
                        ? "select(" + pair(letter, call) + ", upsamp(1), upsamp(1), upsamp(0))"
                        : "(" + print(call.left()) + " <= " + print(call.right()) + " ? 1 : 0)";
            case READ -> print(call.left()) + "[" + print(call.right()) + "]";
            case WRAP -> "((%s + %s) %% %2$s)".formatted(print(call.left()), print(call.right()));
            case ATAN -> call("taninv", call.operands());
            case CLAMP -> call("limit:" + letter, call.operands());
            case MIN, MAX -> usualName(call.op()) + ":" + letter + "(" + pair(letter, call) + ")";
            case FINITE ->
                "select(%1$s, aHuge, select(%1$s, aMinusHuge, aZero, aZero, %1$s), aZero, aZero)"
                        .formatted(print(call.left()));
            case NUMBER_OR ->
                letter.equals("a")
                        ? SIGNAL_OR_DEFAULT.formatted(print(call.left()))
                        : VALUE_OR_DEFAULT.formatted(print(call.left()), print(call.right()));
            case TAN, TANH, SINH, SQRT, EXP, LOG, SIN, COS, ABS, FLOOR -> usual("", call);
        };
    }

    /** Csound's own power takes no signal for an exponent, and stops the note at 0 ^ 0. */
    private String exponential(Expr.Apply power) {
        Expr base = Op.MAX.of(power.left(), Expr.of(1e-300));
        return "exp(" + atom(power.right()) + " * log(" + print(base) + "))";
    }

    /** Some opcodes take signals only. {@code upsamp} makes one, where {@code a()} would ramp up from zero. */
    private String pair(String letter, Expr.Apply call) {
        Predicate<Expr> slow = operand -> letter.equals("a") && operand.rate() != Rate.AUDIO;
        return Lists.join(", ", call.operands(), each -> slow.test(each) ? "upsamp(" + print(each) + ")" : print(each));
    }

    /** As in an opcode's declaration. */
    String types(List<Var> variables) {
        return Lists.join("", variables, variable -> letter(variable.rate()));
    }

    @Override
    public String assign(Var variable, Expr value) {
        return print(variable) + " = " + print(value);
    }
}
