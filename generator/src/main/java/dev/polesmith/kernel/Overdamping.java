package dev.polesmith.kernel;

/**
 * With much damping a section's poles part into a fast and a slow one. The fast one's state is then tiny, or near half the
 * rate huge, and each form of a section stores it at the slow one's level so that a jump releases no burst.
 *
 * @param ratio how far each pole lies from the section's frequency: 1 up to a damping of 2
 * @param swell how many times more the fast pole's state swells toward half the rate
 */
public record Overdamping(Expr ratio, Expr swell) {
    /** For a section that needs no such care. */
    public static final Overdamping NONE = new Overdamping(Expr.ONE, Expr.ONE);

    static Expr ratio(Expr damping, Scope scope) {
        Expr half = scope.let("halfDamping", damping.halved());
        Expr apart = Op.MAX.of(half.minus(Expr.ONE).times(half.plus(Expr.ONE)), Expr.ZERO);
        return scope.let("poleRatio", Op.MAX.of(half.plus(Op.SQRT.of(apart)), Expr.ONE));
    }

    /** A state-variable filter's band-pass state is this times what is stored. */
    Expr bandScale(Scope scope) {
        return scope.let("bandScale", swell.over(ratio));
    }
}
