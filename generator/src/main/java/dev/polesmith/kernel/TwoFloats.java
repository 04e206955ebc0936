package dev.polesmith.kernel;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * A value as a 32-bit number and what rounding has taken from it. So a long delay whose length the host works out keeps
 * its fraction.
 */
record TwoFloats(Expr high, Expr low) {
    static final TwoFloats ONE = of(1);

    /** Works an expression out again, down to its controls. */
    static TwoFloats of(Expr value, Scope scope) {
        return of(value, List.of(), scope);
    }

    /** The same, but for some small parts that one float holds well enough. */
    static TwoFloats of(Expr value, List<Expr> rough, Scope scope) {
        TwoFloatArithmetic math = new TwoFloatArithmetic(scope);
        Map<Expr, TwoFloats> known = new HashMap<>();
        rough.stream()
                .filter(part -> part.rate() != Rate.CONSTANT)
                .forEach(part -> known.put(part, exactly(math.let("lengthPart", part))));
        return new Writer(math, known).of(value);
    }

    static TwoFloats of(double constant) {
        return new TwoFloats(Expr.of((float) constant), Expr.of(constant - (float) constant));
    }

    /** A float that is taken as it is. */
    static TwoFloats exactly(Expr value) {
        return new TwoFloats(value, Expr.ZERO);
    }

    TwoFloats negated() {
        return new TwoFloats(high.negated(), low.negated());
    }

    private record Writer(TwoFloatArithmetic math, Map<Expr, TwoFloats> known) {
        TwoFloats of(Expr value) {
            TwoFloats found = known.get(value);
            if (found == null) {
                found = value.rate() == Rate.CONSTANT
                        ? TwoFloats.of(value.constant())
                        : value instanceof Var variable ? named(variable) : applied((Expr.Apply) value);
                known.put(value, found);
            }
            return found;
        }

        private TwoFloats named(Var variable) {
            return variable.remainder()
                    .map(low -> new TwoFloats(variable, low))
                    .orElseGet(() ->
                            variable.definition().equals(variable) ? exactly(variable) : of(variable.definition()));
        }

        private TwoFloats product(Expr left, Expr right) {
            boolean exact = left.is(Op.AT_MOST) || left.is(2) || left.is(0.5);
            return exact ? math.scaled(of(right), of(left).high()) : math.product(of(left), of(right));
        }

        private TwoFloats applied(Expr.Apply apply) {
            IntFunction<TwoFloats> x = index -> of(apply.operands().get(index));
            TwoFloatFunctions functions = new TwoFloatFunctions(math);
            return switch (apply.op()) {
                case ADD -> math.sum(x.apply(0), x.apply(1));
                case SUBTRACT -> math.sum(x.apply(0), x.apply(1).negated());
                case MULTIPLY -> product(apply.left(), apply.right());
                case DIVIDE -> math.quotient(x.apply(0), x.apply(1));
                case NEGATE -> x.apply(0).negated();
                case ABS -> math.most(x.apply(0), x.apply(0).negated());
                case MIN -> math.least(x.apply(0), x.apply(1));
                case MAX -> math.most(x.apply(0), x.apply(1));
                case CLAMP -> math.least(math.most(x.apply(0), x.apply(1)), x.apply(2));
                case SQRT -> functions.sqrt(x.apply(0));
                case EXP -> functions.exp(x.apply(0));
                case LOG -> functions.log(x.apply(0));
                case POW -> functions.power(x.apply(0), x.apply(1));
                case SIN -> functions.sin(x.apply(0));
                case COS -> functions.cos(x.apply(0));
                case TAN -> functions.tan(x.apply(0));
                case ATAN -> functions.atan(x.apply(0));
                case TANH -> functions.tanh(x.apply(0));
                case SINH, FLOOR, AT_MOST, FINITE, NUMBER_OR, WRAP, READ -> exactly(math.let("lengthPart", apply));
            };
        }
    }
}
