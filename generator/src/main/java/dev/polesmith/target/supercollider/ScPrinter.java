package dev.polesmith.target.supercollider;

import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.Op;
import dev.polesmith.kernel.Rate;
import dev.polesmith.kernel.Var;
import dev.polesmith.target.Names;
import dev.polesmith.target.Printer;
import dev.polesmith.text.Numbers;
import java.util.List;

/** Expressions in sclang, which has no precedence: every change between sums and products is bracketed. */
final class ScPrinter extends Printer {
    /** The template's function for {@link #stepped}. */
    static final String PER_BLOCK = "perBlock";

    private final Names names;

    private final boolean inLoop;
    private final boolean fuses;

    /**
     * In a loop, signals are read through the template's function {@code now}.
     *
     * @param fuses whether to write each MulAdd out, since sclang searches the whole graph for each that it finds itself
     *
     */
    ScPrinter(Names names, boolean inLoop, boolean fuses) {
        this.fuses = fuses;
        this.inLoop = inLoop;
        this.names = names;
    }

    @Override
    protected String number(double value) {
        return value == Math.PI ? "pi" : Numbers.single(value);
    }

    @Override
    protected String variable(Var variable) {
        String name = names.of(variable)
                + names.indexOf(variable).map(row -> "[" + names.of(row) + "]").orElse("");
        return inLoop && variable.rate() == Rate.AUDIO ? "now.(" + name + ")" : name;
    }

    @Override
    protected boolean wrapsLeft(int inner, int outer) {
        return inner < 3 && inner != outer;
    }

    @Override
    protected boolean wrapsRight(int inner, int outer) {
        return inner < 3;
    }

    @Override
    protected String negation(Expr operand) {
        return atom(operand) + ".neg";
    }

    @Override
    protected String infix(Expr.Apply apply) {
        boolean right = apply.right().is(Op.MULTIPLY);
        if (fuses
                && apply.is(Op.ADD)
                && (right ? apply.right() : apply.left()) instanceof Expr.Apply product
                && product.is(Op.MULTIPLY)
                && product.rate() == apply.rate()) {
            return "MulAdd(" + operand(product, product.left(), false) + ", " + operand(product, product.right(), false)
                    + ", " + operand(apply, right ? apply.left() : apply.right(), false) + ")";
        }
        return super.infix(apply);
    }

    /** The server ramps a control value that meets a signal, which would put it out of step with the others. */
    @Override
    protected String operand(Expr.Apply parent, Expr operand, boolean bracketed) {
        return !inLoop && parent.rate() == Rate.AUDIO && operand.rate() == Rate.CONTROL
                ? stepped(print(operand))
                : super.operand(parent, operand, bracketed);
    }

    @Override
    protected String operation(Expr.Apply call) {
        boolean audio = call.rate() == Rate.AUDIO;
        return switch (call.op()) {
            case ADD, SUBTRACT, MULTIPLY, DIVIDE -> infix(call);
            case NEGATE -> negation(call.left());
            case AT_MOST ->
                "(" + operand(call, call.left(), level(call.left()) < 3) + " <= "
                        + literal(operand(call, call.right(), level(call.right()) < 3)) + ")"
                        + (mayBeBoolean(call) ? ".if(1, 0)" : "");
            case MIN, MAX, POW ->
                usualName(call.op()) + "(" + operand(call, call.left(), false) + ", "
                        + operand(call, call.right(), false) + ")";
            case CLAMP -> atom(call.left()) + call(".clip", call.operands().subList(1, 3));
            case READ -> call("Dbufrd", call.operands());
            case WRAP -> call("mod", call.operands());
            // Stock filters keep the sample that they run while the synth is made. The gate is shut for that one only.
            case FINITE -> "Gate.ar(" + call("Sanitize.ar", call.operands()) + ", Duty.kr(0, 0, Dseries(0, 1, inf)))";
            case NUMBER_OR -> {
                String fallback = audio ? call("DC.ar", List.of(call.right())) : print(call.right());
                yield "Select.%1$s(CheckBadValues.%1$s(%2$s, post: 0), [%2$s, %3$s, %2$s, %2$s])"
                        .formatted(audio ? "ar" : "kr", print(call.left()), fallback);
            }
            case TAN, ATAN, TANH, SINH, SQRT, EXP, LOG, SIN, COS, ABS, FLOOR ->
                atom(call.left()) + "." + usualName(call.op());
        };
    }

    /** What follows only from columns is worked out by the language, whose comparisons give true or false. */
    private static boolean mayBeBoolean(Expr.Apply comparison) {
        return comparison.rate() == Rate.SETUP && comparison.variables().noneMatch(Var.SAMPLE_RATE::equals);
    }

    /** A control value as a signal that is not ramped. */
    static String stepped(String value) {
        return PER_BLOCK + ".(" + value + ")";
    }

    /** A number where a minus sign would be taken for an operator. */
    static String literal(String number) {
        return number.startsWith("-") ? "(" + number + ")" : number;
    }

    String assign(Var variable, String value) {
        return print(variable) + " = " + value + ";";
    }
}
