package dev.polesmith.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expressions in two floats, worked out as a 32-bit host does it, beside the same in 64 bits. */
class TwoFloatsTest {
    private static final Var X = new Var("x", "", Rate.CONTROL);

    /** No 32-bit number holds it, so its low part counts. */
    private static final Expr THIRD = X.over(Expr.of(3));

    /** The worst error over a range, in bits below the value or below {@code floor}. */
    private static double bits(Expr value, double least, double most, double floor) {
        List<Equation> equations = new ArrayList<>();
        TwoFloats fine = TwoFloats.of(value, new Scope("", equations::add));
        double worst = 0;
        for (int i = 0; i <= 2000; i++) {
            Map<Var, Double> values = new HashMap<>(Map.of(X, (double) (float) (least + (most - least) * i / 2000)));
            double due = evaluate(value, values, exact -> exact);
            DoubleUnaryOperator rounded = exact -> (float) exact;
            equations.forEach(each -> values.put(each.variable(), evaluate(each.value(), values, rounded)));
            double found = evaluate(fine.high(), values, rounded) + evaluate(fine.low(), values, rounded);
            worst = Math.max(worst, Math.abs(found - due) / Math.max(Math.abs(due), floor));
        }
        return -Math.log(worst) / Math.log(2);
    }

    private static double evaluate(Expr value, Map<Var, Double> values, DoubleUnaryOperator round) {
        if (value instanceof Expr.Apply apply) {
            return round.applyAsDouble(apply.op()
                    .apply(apply.operands().stream()
                            .mapToDouble(each -> evaluate(each, values, round))
                            .toArray()));
        }
        return value instanceof Var variable ? values.get(variable) : round.applyAsDouble(value.constant());
    }

    @ParameterizedTest
    @CsvSource({
        "SQRT, 0, 1e-3, 1e-4",
        "SQRT, 0, 3e4, 1e-4",
        "EXP, -60, 60, 0",
        "EXP, -3, 3, 0",
        "LOG, 1e-9, 6, 1",
        "LOG, 1, 1e9, 1",
        "SIN, -9, 9, 1e-3",
        "SIN, -100, 100, 1",
        "COS, -20, 20, 1",
        "TANH, -6, 6, 1e-2",
        "TANH, -900, 900, 1"
    })
    void aFunctionKeepsAboutThirtyBits(Op function, double least, double most, double floor) {
        assertThat(bits(function.of(THIRD), least, most, floor)).isGreaterThan(29.5);
    }

    @Test
    void soDoesAPower() {
        assertThat(bits(Op.POW.of(Expr.of(2.7), THIRD), -20, 20, 0)).isGreaterThan(29.5);
        assertThat(bits(Op.POW.of(THIRD, Expr.of(0.1)), 0, 9, 1e-9)).isGreaterThan(29.5);
        assertThat(bits(Op.POW.of(THIRD, THIRD), 0, 4, 0)).isGreaterThan(29);
    }

    @Test
    void aRootOfWhatHasCancelledIsStillFine() {
        Expr left = Op.MAX.of(THIRD.minus(Expr.of(0.1)), Expr.ZERO);

        assertThat(bits(Op.SQRT.of(left), 0.2999, 0.3001, 1e-3)).isGreaterThan(22);
    }
}
