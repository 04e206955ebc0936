package dev.polesmith.target.java;

import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.Op;
import dev.polesmith.kernel.Rate;
import dev.polesmith.kernel.Var;
import dev.polesmith.plan.Program;
import dev.polesmith.plan.Statement;
import dev.polesmith.target.CStyleStatements;
import dev.polesmith.target.Printer;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Expressions in Java's Vector API, with a channel in each lane. Coefficients stay plain numbers. */
final class LanePrinter extends Printer {
    private static final Set<Op> SUPPORTED =
            EnumSet.of(Op.ADD, Op.SUBTRACT, Op.MULTIPLY, Op.DIVIDE, Op.NEGATE, Op.FINITE);

    private final JavaPrinter plain;

    LanePrinter(JavaPrinter plain) {
        this.plain = plain;
    }

    /** Whether the sound meets nothing but arithmetic: no saturator, delay line, convolution, oversampling or follower. */
    static boolean canPrint(Program program) {
        return program.statements().stream().allMatch(LanePrinter::canPrint);
    }

    private static boolean canPrint(Statement statement) {
        boolean arithmetic = statement.expressions().flatMap(Expr::operations).allMatch(SUPPORTED::contains);
        return statement.isSound()
                ? arithmetic && !(statement instanceof Statement.Convolve)
                : statement.reads().stream().noneMatch(Var::isSound);
    }

    List<String> lines(Statement statement) {
        if (statement instanceof Statement.Let let) {
            return List.of("DoubleVector " + assign(let.variable(), let.value()));
        }
        return CStyleStatements.loop(((Statement.Loop) statement).kernel(), this, "DoubleVector ", line -> {
            throw new IllegalArgumentException("a delay line has no lanes");
        });
    }

    private boolean isVector(Expr expr) {
        return expr.rate() == Rate.LOOP || expr.isSound();
    }

    /** A value that is the same on every channel is spread over the lanes. */
    @Override
    public String print(Expr expr) {
        return isVector(expr) ? super.print(expr) : "DoubleVector.broadcast(LANES, " + plain.print(expr) + ")";
    }

    @Override
    protected String number(double value) {
        return plain.number(value);
    }

    @Override
    protected String variable(Var variable) {
        return plain.variable(variable);
    }

    /** Beside arithmetic there is only the input's guard, which is applied as the samples are interleaved. */
    @Override
    protected String operation(Expr.Apply call) {
        return call.op().isInfix() ? infix(call) : call.is(Op.NEGATE) ? negation(call.left()) : print(call.left());
    }

    @Override
    protected String negation(Expr operand) {
        return print(operand) + ".neg()";
    }

    @Override
    protected String infix(Expr.Apply apply) {
        if (plain.fuses(apply) && apply.is(Op.ADD)) {
            boolean right = apply.right().is(Op.MULTIPLY);
            Expr.Apply product = (Expr.Apply) (right ? apply.right() : apply.left());
            return print(product.right()) + call(".fma", List.of(product.left(), right ? apply.left() : apply.right()));
        }
        boolean swap = !isVector(apply.left()) && (apply.is(Op.ADD) || apply.is(Op.MULTIPLY));
        Expr argument = swap ? apply.left() : apply.right();
        return print(swap ? apply.right() : apply.left()) + "."
                + usualName(apply.op()).substring(0, 3) + "("
                + (isVector(argument) ? print(argument) : plain.print(argument)) + ")";
    }
}
