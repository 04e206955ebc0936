package dev.polesmith.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class StabilityTest {
    /** A direct form II with these feedback coefficients. */
    private static boolean isStable(double... feedback) {
        int n = feedback.length;
        double[][] next = new double[n][n + 1];
        next[0][0] = 1;
        System.arraycopy(feedback, 0, next[0], 1, n);
        for (int row = 1; row < n; row++) {
            next[row][row] = 1;
        }
        return TransferPolynomials.of(new StateSpace(next, next[0], new double[0][], List.of()), Precision.DOUBLE)
                .isStable();
    }

    @Test
    void aPoleOnTheCircleIsUnstableAndOneJustInsideIsStable() {
        assertThat(isStable(2, -1)).isFalse();
        assertThat(isStable(2 - 0x1p-20, -1 + 0x1p-20)).isFalse();
        assertThat(isStable(2 - 0x1p-20 - 0x1p-40, -1 + 0x1p-20)).isTrue();
    }

    /** Both denominators have only positive terms, so the eigenvalues decide. */
    @Test
    void fourPolesAreJudgedByWhereTheyLie() {
        assertThat(isStable(0, 0, 0, -0.999)).isTrue();
        assertThat(isStable(0.1, 0, -0.1, -0.9)).isFalse();
    }
}
