package dev.polesmith.target;

import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.Kernel;
import dev.polesmith.kernel.Op;
import dev.polesmith.kernel.Var;
import dev.polesmith.text.Lists;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Prints expressions with the usual precedence, keeping the order of operations. A target supplies the leaves. */
public abstract class Printer {
    protected abstract String number(double value);

    protected abstract String variable(Var variable);

    /** Switches over every operation, with no default, so that a new one cannot be forgotten. */
    protected abstract String operation(Expr.Apply call);

    public String print(Expr expr) {
        if (expr instanceof Var variable) {
            return variable(variable);
        }
        return expr instanceof Expr.Apply apply ? operation(apply) : number(expr.constant());
    }

    protected String negation(Expr operand) {
        return "-" + atom(operand);
    }

    protected String infix(Expr.Apply apply) {
        int level = level(apply);
        String left = operand(apply, apply.left(), wrapsLeft(level(apply.left()), level));
        String right = operand(apply, apply.right(), wrapsRight(level(apply.right()), level));
        return left + " " + symbol(apply.op()) + " " + wrapped(right, right.startsWith("-"));
    }

    protected String operand(Expr.Apply parent, Expr operand, boolean bracketed) {
        return wrapped(print(operand), bracketed);
    }

    protected boolean wrapsLeft(int inner, int outer) {
        return inner < outer;
    }

    protected boolean wrapsRight(int inner, int outer) {
        return inner <= outer;
    }

    public static String symbol(Op op) {
        return switch (op) {
            case ADD -> "+";
            case SUBTRACT -> "-";
            case MULTIPLY -> "*";
            default -> "/";
        };
    }

    /** 1 for sums, 2 for products, and 3 for what needs no brackets. */
    protected int level(Expr expr) {
        if (expr.is(Op.ADD) || expr.is(Op.SUBTRACT)) {
            return 1;
        }
        return expr.is(Op.MULTIPLY) || expr.is(Op.DIVIDE) ? 2 : 3;
    }

    /** The expression, in brackets if it is a sum or a product or has a sign. */
    protected final String atom(Expr expr) {
        String text = print(expr);
        return wrapped(text, level(expr) < 3 || text.startsWith("-"));
    }

    protected final String call(String name, List<? extends Expr> arguments) {
        return name + "(" + list(arguments) + ")";
    }

    public final String list(List<? extends Expr> expressions) {
        return String.join(", ", each(expressions));
    }

    public final List<String> each(Collection<? extends Expr> expressions) {
        return Lists.map(expressions, this::print);
    }

    /** For each kernel that has any, the states that are cleared together once they are tiny. */
    public final List<List<String>> fading(List<Kernel> kernels) {
        return Lists.filter(Lists.map(kernels, kernel -> each(kernel.fading())), states -> !states.isEmpty());
    }

    /** An assignment, as C writes it. */
    public String assign(Var variable, Expr value) {
        return print(variable) + " = " + print(value) + ";";
    }

    /** The operation as a function with that name. */
    protected final String usual(String prefix, Expr.Apply call) {
        return call(prefix + usualName(call.op()), call.operands());
    }

    /** The operation's name in C, which most hosts share. */
    protected static String usualName(Op op) {
        return op.name().toLowerCase(Locale.ROOT);
    }

    private static String wrapped(String text, boolean wrap) {
        return wrap ? "(" + text + ")" : text;
    }
}
