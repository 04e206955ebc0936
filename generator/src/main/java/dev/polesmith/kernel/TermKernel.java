package dev.polesmith.kernel;

import dev.polesmith.spec.Control;
import dev.polesmith.spec.Operation;
import dev.polesmith.spec.Range;
import dev.polesmith.spec.Term;
import dev.polesmith.spec.Unit;
import dev.polesmith.text.Words;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** Turns the user's expressions into equations, each part at its own rate. */
final class TermKernel {
    /** A longer equation is cut up, so that it fits a line or a box. */
    private static final int MOST_OPERATIONS = 12;
    /** Whole powers up to this are products. */
    private static final int MOST_FACTORS = 4;
    /** An operand that comes this near zero, beside its largest value, may pass it in 32 bits. */
    private static final double NEAR_ZERO = 1e-5;

    private final CircuitBuilder circuit;
    private final Function<Control, Expr> movers;
    private final Map<Term, Expr> known = new HashMap<>();
    /** How many parts of the expression at hand have a variable. */
    private int parts;

    TermKernel(CircuitBuilder circuit, Function<Control, Expr> movers) {
        this.circuit = circuit;
        this.movers = movers;
    }

    /** Adds a step for each name of {@code let} that the term needs and that has none yet. */
    void define(Term term) {
        for (Term part : term.all()) {
            if (part instanceof Term.Named named
                    && !known.containsKey(named)
                    && !(circuit.rows().isEnabled() && named.followsARow())) {
                String name = Words.lowerCamel(named.name());
                held(named, name, circuit.scope(""));
                circuit.finish(name + "-let", "Let " + name + " be " + named.text());
            }
        }
    }

    /** Whether the term is written with a row's values as variables. */
    boolean varies(Term term) {
        return circuit.rows().isInRow() && term.followsARow();
    }

    /** Runs the function, and forgets the variables that it has made. */
    Var apart(Supplier<Var> stages) {
        Set<Term> before = new HashSet<>(known.keySet());
        Var output = stages.get();
        known.keySet().retainAll(before);
        return output;
    }

    /** The control has a new variable, as each channel's follower has, so what follows it must be computed again. */
    void forget(Control control) {
        known.keySet().removeIf(term -> term.movers().contains(control));
    }

    /** The term in a variable of this name, unless an earlier one holds it. */
    Expr held(Term term, String name, Scope scope) {
        Expr value = known.get(term);
        if (value == null) {
            parts = 0;
            value = scope.let(name, expr(term instanceof Term.Named named ? named.term() : term, name, scope));
            known.put(term, value);
        }
        return value;
    }

    Expr expr(Term term, String name, Scope scope) {
        if (term instanceof Term.Constant constant) {
            return varies(constant) ? spelledOut(constant, name, scope) : Expr.of(constant.value());
        }
        if (term instanceof Term.Mover mover) {
            return movers.apply(mover.control());
        }
        if (term instanceof Term.Named named) {
            return held(named, Words.lowerCamel(named.name()), scope);
        }
        Expr earlier = known.get(term);
        if (earlier != null) {
            return earlier;
        }
        if (term instanceof Term.Damping damping) {
            Expr g = damping.width().unit() == Unit.QUALITY
                    ? Expr.ONE
                    : scope.let("warpedCutoff", circuit.warped(damping.centre()));
            return scope.let("damping", circuit.damping(damping.width(), damping.centre(), g, scope));
        }
        if (term instanceof Term.InRange test) {
            return circuit.inRange(test.frequency(), scope);
        }
        if (term instanceof Term.Table table) {
            return table(table, name, scope);
        }
        if (term instanceof Term.Applied applied) {
            List<Expr> operands = applied.operands().stream()
                    .map(operand -> expr(operand, name, scope))
                    .toList();
            Rate rate = Rate.fastest(operands);
            return apply(
                    applied,
                    operands.stream()
                            .map(operand -> fitted(operand, rate, name, scope))
                            .toList(),
                    name,
                    scope);
        }
        return circuit.rate();
    }

    /** A power, root or logarithm of what is not clearly positive, such as (-1) ^ n, gets a column of its own. */
    private Expr spelledOut(Term.Constant constant, String name, Scope scope) {
        Term origin = constant.origin().orElseThrow();
        if (origin instanceof Term.Cell cell) {
            return known.computeIfAbsent(cell, key -> circuit.cell(Words.lowerCamel(cell.name()), cell.value()));
        }
        boolean delicate = origin instanceof Term.Applied applied
                && Set.of(Operation.POWER, Operation.SQRT, Operation.LOG).contains(applied.operation())
                && applied.operands().get(0).range().least() < NEAR_ZERO
                && !isFixedWholePower(applied);
        return delicate ? circuit.cell(name + "Part", constant.value()) : expr(origin, name, scope);
    }

    private static boolean isFixedWholePower(Term.Applied term) {
        return term.operation() == Operation.POWER
                && term.operands().get(1) instanceof Term.Constant exponent
                && !exponent.followsARow()
                && exponent.value() == Math.rint(exponent.value());
    }

    /** An operand gets a variable if it is slower than what it is a part of, or long. */
    private Expr fitted(Expr operand, Rate whole, String name, Scope scope) {
        boolean apart = operand instanceof Expr.Apply
                && (operand.rate() != whole || operand.operations().count() > MOST_OPERATIONS / 2);
        return apart ? part(operand, name, scope) : operand;
    }

    private Expr part(Expr value, String name, Scope scope) {
        return value instanceof Expr.Apply
                ? scope.let(name + "Part" + (++parts > 1 ? Integer.toString(parts) : ""), value)
                : value;
    }

    private Expr apply(Term.Applied term, List<Expr> operands, String name, Scope scope) {
        Expr x = operands.get(0);
        Expr y = operands.get(operands.size() - 1);
        Term first = term.operands().get(0);
        return switch (term.operation()) {
            case ADD -> x.plus(y);
            case SUBTRACT -> x.minus(y);
            case MULTIPLY -> x.times(y);
            case DIVIDE -> x.over(y);
            case NEGATE -> x.negated();
            case POWER ->
                term.operands().get(1) instanceof Term.Constant exponent
                                && exponent.value() == Math.rint(exponent.value())
                                && (y.rate() == Rate.CONSTANT || first.range().least() <= 0)
                        ? wholePower(part(x, name, scope), exponent.value())
                        : Op.POW.of(atLeast(0, first, x), y);
            case MIN -> Op.MIN.of(x, y);
            case MAX -> Op.MAX.of(x, y);
            case ABS -> Op.ABS.of(x);
            case SQRT -> Op.SQRT.of(atLeast(0, first, x));
            case EXP -> Op.EXP.of(x);
            case LOG -> Op.LOG.of(atLeast(Float.MIN_NORMAL, first, x));
            case SIN -> Op.SIN.of(x);
            case COS -> Op.COS.of(x);
            case TAN -> Op.TAN.of(x);
            case TANH -> Op.TANH.of(x);
        };
    }

    /** Keeps rounding from taking an operand out of its function's domain. A control is clamped already. */
    private static Expr atLeast(double least, Term term, Expr value) {
        Range range = term.range();
        boolean safe = range.least() > NEAR_ZERO * range.most()
                || term instanceof Term.Constant
                || (term instanceof Term.Mover && range.least() >= least);
        return safe ? value : Op.MAX.of(value, Expr.of(least));
    }

    /** The hosts do not agree on a power of a negative number, so its sign is kept apart. */
    private static Expr wholePower(Expr base, double exponent) {
        if (Math.abs(exponent) <= MOST_FACTORS) {
            Expr product =
                    Collections.nCopies((int) Math.abs(exponent), base).stream().reduce(Expr.ONE, Expr::times);
            return exponent < 0 ? Expr.ONE.over(product) : product;
        }
        boolean odd = exponent % 2 != 0;
        return (odd ? base : Expr.ONE).times(Op.POW.of(Op.ABS.of(base), Expr.of(odd ? exponent - 1 : exponent)));
    }

    /** The first value, and of each step to the next the share that has been passed. */
    private Expr table(Term.Table table, String name, Scope scope) {
        Expr x = scope.let(name + "Position", expr(table.from(), name, scope));
        List<Double> values = table.values();
        Expr sum = table.logarithmic() ? Expr.ZERO : Expr.of(values.get(0));
        for (int i = 1; i < values.size(); i++) {
            Expr start = Expr.of(table.points().get(i - 1));
            Expr share = Op.CLAMP.of(
                    x.minus(start)
                            .over(Expr.of(table.points().get(i))
                                    .minus(start)
                                    .tidied(Math.abs(table.points().get(i)))),
                    Expr.ZERO,
                    Expr.ONE);
            double step = table.logarithmic()
                    ? StrictMath.log(values.get(i) / values.get(i - 1))
                    : values.get(i) - values.get(i - 1);
            sum = fitted(sum, sum.rate(), name, scope).plus(Expr.of(step).times(share));
        }
        return table.logarithmic() ? Expr.of(values.get(0)).times(Op.EXP.of(sum)) : sum;
    }
}
