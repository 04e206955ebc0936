package dev.polesmith.kernel;

/**
 * How a section keeps its states from growing unheard; see {@link JumpGuard}. Each form of a section stores them so many
 * times smaller, as far as they grow in that form.
 *
 * @param top how many times too large they are from a frequency near half the rate
 * @param ratio how far from the section's frequency much damping takes its poles, to a fast and a slow one; or else 1
 * @param fast how many times more than the slow pole's state the fast one's grows near half the rate
 * @param narrow whether it may ring with a Q that the output does not show, and must be mixed before it does
 * @param heard 0 while it is flat past the top, where what was mixed in before could ring on for many seconds; or else 1
 */
public record StateLevels(Expr top, Expr ratio, Expr fast, boolean narrow, Expr heard) {
    /** For a section that needs no guard. */
    public static final StateLevels NONE = at(Expr.ONE);

    static StateLevels at(Expr top) {
        return new StateLevels(top, Expr.ONE, Expr.ONE, false, Expr.ONE);
    }

    /** The same for an equaliser, with 1 while it is tuned within the spectrum and 0 past the top. */
    StateLevels heardWhile(Expr inRange) {
        return new StateLevels(top, ratio, fast, narrow, inRange.rate().atMost(Rate.SETUP) ? Expr.ONE : inRange);
    }

    /** How far left of the axis a section's faster pole lies, in units of its frequency. */
    public static Expr fastDecay(Expr damping, Scope scope) {
        Expr half = scope.let("halfDamping", damping.halved());
        return scope.let(
                "fastDecay",
                half.plus(Op.SQRT.of(Op.MAX.of(underdamping(damping, scope).negated(), Expr.ZERO))));
    }

    /** The squared height of its poles, which is negative where they are real. */
    public static Expr underdamping(Expr damping, Scope scope) {
        return scope.let(
                "underdamping",
                Expr.ONE.minus(scope.let("halfDamping", damping.halved()).squared()));
    }

    /** Whether it runs as a {@link PartedSection}. */
    public boolean isParted() {
        return narrow || !ratio.is(1);
    }

    /** Whether the states would grow near half the rate. */
    public boolean nearsTheTop() {
        return !top.is(1) || !fast.is(1);
    }
}
