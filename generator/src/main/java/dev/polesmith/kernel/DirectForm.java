package dev.polesmith.kernel;

import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The coefficients of y[n] = b0 x[n] + b1 x[n-1] + b2 x[n-2] - a1 y[n-1] - a2 y[n-2], and its usual kernels. */
public record DirectForm(Expr b0, Expr b1, Expr b2, Expr a1, Expr a2) {
    /** The bilinear transform of a section. */
    public static DirectForm of(LinearSection driven, Scope scope) {
        LinearSection section = driven.undriven();
        Expr g = section.g();
        Expr high = section.high();
        Expr low = section.low().times(g);
        if (section.poles() == 1) {
            Expr a0 = scope.let("a0", g.plus(Expr.ONE));
            return new DirectForm(low.plus(high), low.minus(high), Expr.ZERO, g.minus(Expr.ONE), Expr.ZERO)
                    .normalised(a0, scope);
        }
        Expr damping = section.damping();
        Expr band = section.band().times(damping);
        // The estimate counts on how these are rounded, and sclang would add a sum of three in another order.
        Expr a0 = scope.let("a0", Expr.ONE.plus(g.times(g.plus(damping))));
        return new DirectForm(
                        high.plus(g.times(low.plus(band))),
                        low.times(g).minus(high).doubled(),
                        low.is(0) ? high.minus(g.times(band)) : high.plus(g.times(low.minus(band))),
                        g.squared().minus(Expr.ONE).doubled(),
                        Expr.ONE.plus(g.times(g.minus(damping))))
                .normalised(a0, scope);
    }

    /** From b0 b1 b2, then a1 and a2 negated, which is how some hosts take them. */
    public static DirectForm addingFeedback(Expr b0, Expr b1, Expr b2, Expr c1, Expr c2) {
        return new DirectForm(b0, b1, b2, c1.negated(), c2.negated());
    }

    private DirectForm normalised(Expr a0, Scope scope) {
        ToDoubleFunction<Expr> known = b -> b.rate() == Rate.CONSTANT ? Math.abs(b.constant()) : 0;
        Stream<Expr> forward = Stream.of(b0.over(a0), b1.over(a0), b2.over(a0));
        double size = forward.mapToDouble(known).max().orElseThrow();
        Expr first = scope.let("b0", b0.over(a0).tidied(size));
        return new DirectForm(
                first,
                scope.let("b1", b1.over(a0).tidied(size)),
                b2.equals(b0) ? first : scope.let("b2", b2.over(a0).tidied(size)),
                scope.let("a1", a1.over(a0).tidied(1)),
                scope.let("a2", a2.over(a0).tidied(1)));
    }

    private boolean isFirstOrder() {
        return b2.is(0) && a2.is(0);
    }

    private Expr dcGain() {
        return b0.plus(b1).plus(b2).over(Expr.ONE.plus(a1).plus(a2));
    }

    /** Direct form I, which remembers inputs and outputs. */
    public Expr formOne(Scope scope, Expr x) {
        Delays in = new Delays(scope, "x");
        Delays out = new Delays(scope, "y");
        Expr y = scope.let("y", out.fedBack(in.fedForward(x)));
        in.shift(x, x);
        out.shift(y, dcGain().times(x));
        return y;
    }

    /** Direct form II, with the poles before the zeros. */
    public Expr formTwo(Scope scope, Expr x) {
        Delays inner = new Delays(scope, "w");
        Expr w = scope.let("w", inner.fedBack(x));
        inner.shift(w, x.over(Expr.ONE.plus(a1).plus(a2)));
        return inner.fedForward(w);
    }

    /**
     * Transposed form II. The output is substituted into the first state's update, which shortens the chain of
     * operations that each sample must wait for. It can start settled on a steady input and its output.
     */
    public Expr transposed(Scope scope, Expr x, Expr steady, Expr settled) {
        Var first = scope.state("s1");
        Var second = scope.state("s2");
        Expr y = scope.let("y", b0.times(x).plus(first));
        Expr fed = scope.let("c1", b1.minus(a1.times(b0))).times(x);
        Expr next = (isFirstOrder() ? fed : fed.plus(second)).minus(a1.times(first));
        scope.next(first, next, settled.minus(b0.times(steady)));
        if (!isFirstOrder()) {
            scope.next(second, b2.times(x).minus(a2.times(y)), b2.times(steady).minus(a2.times(settled)));
        }
        return y;
    }

    /** The last two values of a signal. */
    private final class Delays {
        private final Scope scope;
        private final Var last;
        private final Var beforeLast;

        Delays(Scope scope, String name) {
            this.scope = scope;
            this.last = scope.state(name + "1");
            this.beforeLast = scope.state(name + "2");
        }

        Expr fedForward(Expr now) {
            return b0.times(now).plus(b1.times(last)).plus(b2.times(beforeLast));
        }

        Expr fedBack(Expr sum) {
            return sum.minus(a1.times(last)).minus(a2.times(beforeLast));
        }

        void shift(Expr now, Expr settled) {
            if (!isFirstOrder()) {
                scope.next(beforeLast, last, settled);
            }
            scope.next(last, now, settled);
        }
    }
}
