package dev.polesmith.kernel;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Finds expressions that are the same function of their variables, however differently they are written. Each is worked
 * out exactly at one arbitrary point, modulo a prime so large that two different ones never meet there (Schwartz and Zippel).
 */
final class EqualValues {
    private static final BigInteger PRIME = BigInteger.TWO.pow(127).subtract(BigInteger.ONE);

    private static final Set<Op> ARITHMETIC = EnumSet.of(Op.ADD, Op.SUBTRACT, Op.MULTIPLY, Op.DIVIDE);

    private final UnaryOperator<Expr> definitions;
    private final Random points = new Random(1);
    private final Map<Expr, BigInteger> residues = new HashMap<>();
    private final Map<BigInteger, Expr> firsts = new HashMap<>();

    /** The function gives what a name stands for, and leaves all else as it is. */
    EqualValues(UnaryOperator<Expr> definitions) {
        this.definitions = definitions;
    }

    /** The first value given here that equals this one. */
    Expr first(Expr value) {
        return firsts.computeIfAbsent(residue(value), key -> value);
    }

    private BigInteger residue(Expr value) {
        BigInteger found = residues.get(value);
        if (found == null) {
            found = workOut(definitions.apply(value)).mod(PRIME);
            residues.put(value, found);
        }
        return found;
    }

    private BigInteger workOut(Expr value) {
        if (value instanceof Expr.Num number && Double.isFinite(number.constant())) {
            BigDecimal exact = new BigDecimal(number.constant());
            return exact.unscaledValue().multiply(BigInteger.TEN.modPow(BigInteger.valueOf(-exact.scale()), PRIME));
        }
        if (value instanceof Expr.Apply sign && sign.op() == Op.NEGATE) {
            return residue(sign.left()).negate();
        }
        if (!(value instanceof Expr.Apply apply && ARITHMETIC.contains(apply.op()))) {
            return new BigInteger(PRIME.bitLength(), points);
        }
        BigInteger left = residue(apply.left());
        BigInteger right = residue(apply.right());
        return switch (apply.op()) {
            case ADD -> left.add(right);
            case SUBTRACT -> left.subtract(right);
            case MULTIPLY -> left.multiply(right);
            default -> left.multiply(right.modPow(PRIME.subtract(BigInteger.TWO), PRIME));
        };
    }
}
