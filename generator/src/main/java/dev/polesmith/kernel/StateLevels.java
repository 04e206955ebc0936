package dev.polesmith.kernel;

/**
 * How many times larger than what is heard a section's states are; see {@link JumpGuard}. Each form of a section stores
 * its states that much smaller, as far as they grow in that form.
 *
 * @param resonance from a Q that the output does not show
 * @param top from a frequency near half the rate
 * @param ratio how far from the section's frequency much damping takes its poles, to a fast and a slow one; or else 1
 * @param fast how many times more than the slow pole's state the fast one's grows near half the rate
 */
public record StateLevels(Expr resonance, Expr top, Expr ratio, Expr fast) {
    /** For a section that needs no guard. */
    public static final StateLevels NONE = new StateLevels(Expr.ONE, Expr.ONE, Expr.ONE, Expr.ONE);

    static Expr ratio(Expr damping, Scope scope) {
        Expr half = scope.let("halfDamping", damping.halved());
        Expr apart = Op.MAX.of(half.minus(Expr.ONE).times(half.plus(Expr.ONE)), Expr.ZERO);
        return scope.let("poleRatio", Op.MAX.of(half.plus(Op.SQRT.of(apart)), Expr.ONE));
    }

    /** Whether the two poles need levels of their own. */
    public boolean isParted() {
        return !ratio.is(1);
    }

    /** Whether the states would grow near half the rate. */
    public boolean nearsTheTop() {
        return !top.is(1) || !fast.is(1);
    }

    /** Of both states of a trapezoidal filter. */
    public Expr swell(Scope scope) {
        return scope.let("swell", top.times(resonance));
    }

    /** Its band-pass state is this times larger again. */
    Expr bandScale(Scope scope) {
        return scope.let("bandScale", fast.over(ratio));
    }
}
