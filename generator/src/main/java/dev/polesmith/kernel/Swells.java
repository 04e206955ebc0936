package dev.polesmith.kernel;

import dev.polesmith.text.Numbers;
import java.util.function.Supplier;

/** How many times larger than what is heard a stage's states are, for the {@link JumpGuard}. It is 1 where no jump can do harm. */
record Swells(ControlMotion motion, StageRange range) {
    /** The warped frequency from which the level falls: 0.35 of the rate, so that a sweep below it is untouched. */
    private static final double KNEE = 2;

    /** The states grow with the root of g. The level falls by a little more, which keeps the rare peaks of noise in. */
    private static final double MARGIN = 1.5;

    /** Above this damping the two poles lie too far apart for one level to suit both. */
    private static final double HEAVY = 4;

    /**
     * What a two-pole filter needs beyond {@link #nearTheTop}.
     *
     * @param narrow whether a lower Q would let out what it has stored
     * @param apart whether its two poles need levels of their own
     */
    record Needs(boolean narrow, boolean apart) {
        static final Needs NONE = new Needs(false, false);
    }

    /** The level falls from a quarter of the rate in a filter whose states are heard more loudly than most. */
    static double knee(boolean exposed) {
        return exposed ? KNEE / 2 : KNEE;
    }

    /** Whether the guard may follow this value. */
    boolean follows(Expr value) {
        return motion.steps(value);
    }

    /** Whether a pole at this warped frequency can jump down from above a knee. */
    boolean falls(Expr pole, double knee) {
        return (motion.jumps(pole) || (follows(pole) && range.ringsUnheard())) && reaches(knee);
    }

    /** A diode ladder resonates below its cutoff. */
    private boolean reaches(double knee) {
        return range.highest() > 0.7 * knee;
    }

    /** For a pole at this warped frequency. */
    Expr nearTheTop(Expr pole, double knee, Scope scope) {
        return falls(pole, knee) ? swell("swell", scope.let("warpedPole", pole), knee, scope) : Expr.ONE;
    }

    private static Expr swell(String name, Expr g, double knee, Scope scope) {
        Expr root = Expr.of(MARGIN).times(Op.SQRT.of(g));
        return scope.let(name, Op.MAX.of(Op.MIN.of(g.over(Expr.of(knee)), root), Expr.ONE));
    }

    /**
     * For high-passes that follow another. All their states are heard at once, with a power of g times the given one on
     * noise. They hold no bass, which would click as the level changes, so it may fall from a low frequency on.
     */
    Expr ofLaterHighpasses(Expr g, double power, Scope scope) {
        Expr grown = Expr.of(Double.parseDouble(Numbers.rounded(power, 2))).times(g);
        return power > 0 && falls(g, 1 / power)
                ? scope.let("laterSwell", Op.SQRT.of(Op.MAX.of(grown, Expr.ONE)))
                : Expr.ONE;
    }

    /** A drive that follows the damping is taken out where the guard acts, which must then do its job too. */
    Needs needs(Expr g, Expr damping, Expr drive, Supplier<SectionRange> shapes) {
        if (motion.isSwept(damping) || !(follows(damping) || falls(g, KNEE))) {
            return Needs.NONE;
        }
        SectionRange reach = shapes.get();
        boolean apart =
                (follows(damping) && reach.magnifiesTheBand()) || (falls(g, KNEE) && reach.mostDamping() > HEAVY);
        boolean narrow = follows(damping) && (reach.hidesResonance() || (apart && follows(drive)));
        return new Needs(narrow, apart);
    }

    StateLevels levels(Expr g, Expr damping, Needs needs, double knee, Scope scope) {
        Expr ratio = needs.apart()
                ? scope.let("poleRatio", Op.MAX.of(StateLevels.fastDecay(damping, scope), Expr.ONE))
                : Expr.ONE;
        // A fast pole lies near the top long before its section does, and its raised state would outlast any smoothing.
        boolean high = falls(g, knee) || (needs.apart() && follows(g.times(ratio)) && reaches(knee));
        Expr slow = high ? swell("swell", scope.let("slowPole", g.over(ratio)), knee, scope) : Expr.ONE;
        Expr fast = high ? swell("fastSwell", scope.let("fastPole", g.times(ratio)), knee, scope) : Expr.ONE;
        return new StateLevels(slow, ratio, scope.let("fastShare", fast.over(slow)), needs.narrow(), Expr.ONE);
    }
}
