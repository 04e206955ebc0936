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
    private final Names names;

    private final boolean buffered;

    /** A buffered printer reads signals through the template's function {@code now}. */
    ScPrinter(Names names, boolean buffered) {
        this.buffered = buffered;
        this.names = names;
    }

    @Override
    protected String number(double value) {
        return value == Math.PI ? "pi" : Numbers.single(value);
    }

    @Override
    protected String variable(Var variable) {
        return buffered && variable.rate() == Rate.AUDIO ? "now.(" + names.of(variable) + ")" : names.of(variable);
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

    /** sclang fuses a sum with a product of a signal and a demand stream into a MulAdd, which crashes the server. */
    @Override
    protected String infix(Expr.Apply apply) {
        for (int side = 1; side >= 0 && apply.is(Op.ADD) && !buffered; side--) {
            if (apply.operands().get(side) instanceof Expr.Apply product && fuses(product)) {
                boolean signalFirst = product.left().rate() == Rate.AUDIO;
                Expr stream = Op.NEGATE.of(signalFirst ? product.right() : product.left());
                Expr negated = Op.MULTIPLY.of(signalFirst ? product.left() : product.right(), stream);
                return super.infix(
                        new Expr.Apply(Op.SUBTRACT, List.of(apply.operands().get(1 - side), negated)));
            }
        }
        return super.infix(apply);
    }

    /** The server ramps a control value that meets a signal, which would put it out of step with the others. */
    @Override
    protected String operand(Expr.Apply parent, Expr operand, boolean bracketed) {
        return !buffered && parent.rate() == Rate.AUDIO && operand.rate() == Rate.CONTROL
                ? "Duty.ar(SampleDur.ir, 0, " + print(operand) + ")"
                : super.operand(parent, operand, bracketed);
    }

    private static boolean fuses(Expr.Apply product) {
        return product.is(Op.MULTIPLY)
                && product.rate() == Rate.LOOP
                && product.operands().stream().anyMatch(operand -> operand.rate() == Rate.AUDIO);
    }

    @Override
    protected String function(Expr.Apply call) {
        boolean audio = call.rate() == Rate.AUDIO;
        return switch (call.op()) {
            case MIN, MAX ->
                usualName(call.op()) + "(" + operand(call, call.left(), false) + ", "
                        + operand(call, call.right(), false) + ")";
            case CLAMP -> atom(call.left()) + call(".clip", call.operands().subList(1, 3));
            case FINITE -> call("Sanitize.ar", call.operands());
            case NUMBER_OR ->
                "Select.%1$s(CheckBadValues.%1$s(%2$s, post: 0), [%2$s, %3$s, %2$s, %2$s])"
                        .formatted(
                                audio ? "ar" : "kr",
                                print(call.left()),
                                audio ? call("DC.ar", List.of(call.right())) : print(call.right()));
            default -> atom(call.left()) + "." + usualName(call.op());
        };
    }

    String assign(Var variable, String value) {
        return print(variable) + " = " + value + ";";
    }
}
