package dev.polesmith.kernel;

/**
 * A {@link RawChain} for 32 bits. They hold too little of a root that lies near 1 or -1, so each is kept as its distance
 * from the nearer of these. And each zero is followed at once by a pole, since two poles in a row would magnify the
 * rounding before them.
 */
public record RawDifferences(Scope scope, Host host) {
    /**
     * The root side + distance.
     *
     * @param side 1 or -1
     */
    public record Root(String name, Expr side, ComplexExpr distance) {}

    /** What the form needs of a host. */
    public interface Host {
        /** A signal's last sample. */
        Expr last(String name, Expr signal);

        /** y = x + root y[n-1]. */
        ComplexExpr pole(Root root, ComplexExpr input);
    }

    /** Both as equations of a kernel. */
    private record Equations(Scope scope) implements Host {
        @Override
        public Expr last(String name, Expr signal) {
            Var last = scope.state(name);
            scope.next(last, signal, Expr.ZERO);
            return last;
        }

        @Override
        public ComplexExpr pole(Root root, ComplexExpr x) {
            boolean real = x.im().is(0) && root.distance().im().is(0);
            Var re = scope.state(root.name() + (real ? "Last" : "LastRe"));
            Var im = scope.state(root.name() + "LastIm");
            ComplexExpr last = new ComplexExpr(re, real ? Expr.ZERO : im);
            ComplexExpr y = x.plus(root.distance().times(last))
                    .plus(last.times(root.side()))
                    .named(scope, root.name() + "Out");
            scope.next(re, y.re(), Expr.ZERO);
            if (!real) {
                scope.next(im, y.im(), Expr.ZERO);
            }
            return y;
        }
    }

    public static Kernel kernel(LinearSection section, Scope scope) {
        return scope.kernel(section.output(), new RawDifferences(scope, new Equations(scope)).output(section));
    }

    public Expr output(LinearSection section) {
        RawChain chain = RawChain.of(section, scope);
        ComplexExpr signal = ComplexExpr.real(scope.let("scaled", chain.gain().times(section.input())));
        for (int i = 0; i < section.poles(); i++) {
            RawChain.Link zero = chain.zeros().get(i);
            signal = host.pole(root(chain, chain.poles().get(i)), zero(root(chain, zero), zero.kind(), signal));
        }
        return signal.re();
    }

    /** The root (1 + p) / (1 - p) is 1 + 2 p / (1 - p), and also -1 + 2 / (1 - p). */
    private Root root(RawChain chain, RawChain.Link link) {
        ComplexExpr analog = chain.analog().get(link.name());
        if (analog == null) {
            return new Root(link.name(), link.root().re(), ComplexExpr.real(Expr.ZERO));
        }
        ComplexExpr p = analog.named(scope, link.name() + "Analog");
        Expr high = scope.let(
                link.name() + "IsHigh", Op.AT_MOST.of(Expr.ONE, p.re().squared().plus(p.im().squared())));
        ComplexExpr above = p.times(Expr.ONE.minus(high))
                .plus(ComplexExpr.real(high))
                .times(Expr.of(2))
                .named(scope, link.name() + "Above");
        ComplexExpr distance = above.over(ComplexExpr.ONE.minus(p).named(scope, link.name() + "Below"));
        return new Root(
                link.name(),
                scope.let(link.name() + "Side", Expr.ONE.minus(high.doubled())),
                distance.named(scope, link.name() + "Distance"));
    }

    private ComplexExpr zero(Root root, RawChain.Kind kind, ComplexExpr x) {
        boolean real = x.im().is(0);
        ComplexExpr last = new ComplexExpr(
                host.last(root.name() + (real ? "Last" : "LastRe"), x.re()),
                real ? Expr.ZERO : host.last(root.name() + "LastIm", x.im()));
        ComplexExpr y = kind == RawChain.Kind.ZERO
                ? x.minus(last.times(root.side())).minus(root.distance().times(last))
                : last.minus(x.times(root.side()))
                        .minus(root.distance().conjugate().times(x));
        return y.named(scope, root.name() + "Out");
    }
}
