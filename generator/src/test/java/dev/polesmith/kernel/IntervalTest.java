package dev.polesmith.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** What the ranges of controls decide, and what they must leave to the host. */
class IntervalTest {
    private static final List<Op> BINARY = List.of(Op.ADD, Op.SUBTRACT, Op.MULTIPLY, Op.DIVIDE, Op.MIN, Op.MAX);
    private static final List<Op> UNARY = List.of(Op.NEGATE, Op.ABS, Op.SQRT, Op.EXP, Op.TAN);

    private final Scope scope = new Scope("", equation -> {});

    private Expr control(double least, double most) {
        return scope.let("control", Op.CLAMP.of(new Var("given", "", Rate.CONTROL), Expr.of(least), Expr.of(most)));
    }

    @Test
    void aLimitThatIsNeverPassedIsLeftOut() {
        Expr half = scope.let("half", Expr.ONE.over(control(0.5, 20)).halved());
        Expr gap = Expr.ONE.minus(half.squared());
        assertThat(Op.MAX.of(half, Expr.ONE)).isEqualTo(Expr.ONE);
        assertThat(Op.MIN.of(half, Expr.ONE)).isEqualTo(half);
        assertThat(Op.MAX.of(gap, Expr.ZERO)).isEqualTo(gap);
        assertThat(Op.ABS.of(gap)).isEqualTo(gap);
        assertThat(Op.CLAMP.of(half, Expr.ZERO, Expr.ONE)).isEqualTo(half);
    }

    @Test
    void aLimitThatRoundingMightPassStays() {
        assertThat(Op.MAX
                        .of(Expr.ONE.minus(control(0, 3).over(Expr.of(3))), Expr.ZERO)
                        .is(Op.MAX))
                .isTrue();
        assertThat(Op.MIN.of(control(0, 10).times(Expr.of(0.1)), Expr.ONE).is(Op.MIN))
                .isTrue();
        assertThat(Op.MAX.of(Expr.ONE.over(control(0.49, 20)), Expr.of(2)).is(Op.MAX))
                .isTrue();
    }

    @Test
    void valuesKeepTheirBoundsInBothPrecisions() {
        Random random = new Random(1);
        int bounded = 0;
        for (int trial = 0; trial < 3000; trial++) {
            double least = random.nextInt(-10, 30) / 10.0;
            double most = least + random.nextInt(1, 30) / 10.0;
            Expr expr = random(random, control(least, most), 3);
            Interval interval = Interval.of(expr);
            bounded += Double.isFinite(interval.most() - interval.least()) ? 1 : 0;
            for (double at : new double[] {least, random.nextDouble(least, most), most}) {
                for (double value : new double[] {value(expr, at, false), value(expr, at, true)}) {
                    assertThat(value < interval.least() || value > interval.most())
                            .as("%s at %s", expr, at)
                            .isFalse();
                }
            }
        }
        assertThat(bounded).isGreaterThan(1000);
    }

    private static Expr random(Random random, Expr control, int depth) {
        if (depth == 0) {
            return random.nextBoolean() ? control : Expr.of(random.nextInt(1, 30) / 10.0);
        }
        Expr first = random(random, control, depth - 1);
        return random.nextInt(4) == 0
                ? new Expr.Apply(UNARY.get(random.nextInt(UNARY.size())), List.of(first))
                : new Expr.Apply(
                        BINARY.get(random.nextInt(BINARY.size())),
                        List.of(first, random(random, control, random.nextInt(depth))));
    }

    private static double value(Expr expr, double control, boolean single) {
        double value = expr instanceof Expr.Apply apply
                ? apply.op()
                        .apply(apply.operands().stream()
                                .mapToDouble(each -> value(each, control, single))
                                .toArray())
                : expr instanceof Var ? control : expr.constant();
        return single ? (float) value : value;
    }
}
