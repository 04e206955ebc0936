package dev.polesmith.plan;

import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.Rate;
import dev.polesmith.kernel.Var;
import java.util.Map;
import java.util.Objects;

/** The floating-point format that a host computes in. */
public enum Precision {
    SINGLE(24),
    DOUBLE(53);

    private final int bits;

    Precision(int bits) {
        this.bits = bits;
    }

    double round(double value) {
        return this == SINGLE ? (float) value : value;
    }

    /** The size below which hosts may take a value for silence. */
    double floor() {
        return this == SINGLE ? 1e-15 : 1e-30;
    }

    /** The power of one rounding's error over the power of the value, averaged over mantissas. */
    double noise() {
        return Math.scalb(0.18, -2 * bits);
    }

    /**
     * How many samples a state's rounding error keeps its sign, when the state decays by this share a sample. A slow
     * decay rounds the same way again and again, so its errors add up and do not average out.
     */
    double persistence(double decay) {
        return Math.max(1, Math.min(1 / decay, Math.scalb(0.5 / (decay * decay), -bits)));
    }

    /** An expression as the host computes it, with every number and every result rounded. */
    double evaluate(Expr expr, Map<Var, Double> values) {
        if (expr instanceof Expr.Apply apply) {
            double[] operands = new double[apply.operands().size()];
            for (int i = 0; i < operands.length; i++) {
                operands[i] = evaluate(apply.operands().get(i), values);
            }
            return round(apply.op().apply(operands));
        }
        if (expr.rate() == Rate.CONSTANT) {
            return round(expr.constant());
        }
        return Objects.requireNonNull(values.get((Var) expr), expr::toString);
    }
}
