package dev.polesmith.kernel;

/**
 * What a {@link Smoother} in 32 bits lacks of the exact value. It smooths how far each of that one's steps is out.
 *
 * @param goal what the smoother is given
 * @param smoothed what it gives
 */
record SmoothingError(TwoFloats goal, Expr smoothed, Var output, Expr samples) implements Element.Recurrence {
    @Override
    public Expr input() {
        return goal.low();
    }

    @Override
    public Expr settled() {
        return goal.low();
    }

    @Override
    public Kernel kernel(Scope scope) {
        TwoFloats speed = new TwoFloatArithmetic(scope)
                .normalised(TwoFloats.of(Expr.ONE.minus(Op.EXP.of(Expr.of(-1).over(samples))), scope));
        Var last = scope.state("lastSmoothed");
        Var lacking = scope.state("lacking");
        Var started = scope.state("started");
        Expr fall = scope.let("fall", started.times(last.minus(smoothed)));
        Expr before = scope.let("lacked", lacking.plus(Expr.ONE.minus(started).times(goal.low())));
        Expr gap = scope.let("gap", goal.high().minus(smoothed).minus(fall));
        Expr out = scope.let("stepError", fall.plus(speed.high().times(gap)));
        Expr rest = speed.low().times(gap).plus(speed.high().times(goal.low().minus(before)));
        Expr error = scope.let("error", before.plus(out.plus(rest)));
        scope.next(lacking, error, Expr.ZERO);
        scope.hold(last, smoothed);
        scope.hold(started, Expr.ONE);
        return scope.kernel(output, error);
    }
}
