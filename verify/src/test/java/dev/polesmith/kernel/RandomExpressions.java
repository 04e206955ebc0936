package dev.polesmith.kernel;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** Seeded expressions over every operation of arithmetic, whose values stay near 1 and change smoothly or not at all. */
final class RandomExpressions {
    private static final double[] CONSTANTS = {0, 1, -1, 2, 0.5, -0.75, 1.2345678901};

    private final Random random;
    private final List<Expr> leaves;
    private final Builder builder;

    /** A way to apply an operation. */
    interface Builder {
        Expr apply(Op op, Expr... operands);
    }

    /** Builds the operation as it stands. */
    static final Builder LITERAL = (op, operands) -> new Expr.Apply(op, List.of(operands));

    /** Builds it as kernels do. */
    static final Builder FOLDING = (op, x) -> switch (op) {
        case ADD -> x[0].plus(x[1]);
        case SUBTRACT -> x[0].minus(x[1]);
        case MULTIPLY -> x[0].times(x[1]);
        case DIVIDE -> x[0].over(x[1]);
        case NEGATE -> x[0].negated();
        default -> op.of(x);
    };

    RandomExpressions(long seed, List<? extends Expr> leaves, Builder builder) {
        this.random = new Random(new Random(seed).nextLong());
        this.leaves = List.copyOf(leaves);
        this.builder = builder;
    }

    /** The operations that take any values, and not only a control's or a line's. */
    static List<Op> operations() {
        return Stream.of(Op.values())
                .filter(op -> !Set.of(Op.FINITE, Op.NUMBER_OR, Op.WRAP, Op.READ).contains(op))
                .toList();
    }

    Expr next(int depth) {
        if (depth == 0) {
            return random.nextInt(3) == 0
                    ? Expr.of(CONSTANTS[random.nextInt(CONSTANTS.length)])
                    : leaves.get(random.nextInt(leaves.size()));
        }
        List<Op> from = random.nextInt(3) == 0 ? operations() : operations().subList(0, 5);
        return of(from.get(random.nextInt(from.size())), next(random.nextInt(depth)), next(depth - 1));
    }

    /** The operation on two values, which are first brought into its domain. */
    Expr of(Op op, Expr a, Expr b) {
        Expr positive = builder.apply(Op.ADD, builder.apply(Op.ABS, a), Expr.of(0.5));
        Expr small = builder.apply(Op.TANH, b);
        return switch (op) {
            case ADD, SUBTRACT, MULTIPLY, MIN, MAX -> builder.apply(op, a, b);
            // A product that undoes its quotient is a case for folding.
            case DIVIDE ->
                random.nextInt(4) == 0
                        ? builder.apply(Op.MULTIPLY, builder.apply(op, b, positive), positive)
                        : builder.apply(op, b, positive);
            case SQRT, LOG -> builder.apply(op, positive);
            case POW -> builder.apply(op, positive, small);
            case TAN -> builder.apply(op, builder.apply(Op.ABS, small));
            case EXP, SINH -> builder.apply(op, small);
            case CLAMP -> builder.apply(op, b, Expr.of(-0.3), Expr.of(0.4));
            // These jump, so they get values that no rounding takes across a jump.
            case FLOOR -> builder.apply(op, leaves.get(random.nextInt(leaves.size())));
            case AT_MOST ->
                builder.apply(op, leaves.get(random.nextInt(leaves.size())), leaves.get(random.nextInt(leaves.size())));
            default -> builder.apply(op, b);
        };
    }
}
