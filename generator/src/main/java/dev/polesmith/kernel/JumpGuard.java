package dev.polesmith.kernel;

import dev.polesmith.design.Part;
import dev.polesmith.design.Section;
import dev.polesmith.design.Settings;
import dev.polesmith.design.StageDesign;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Spec;
import dev.polesmith.spec.Stage;
import dev.polesmith.text.Lists;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Keeps a stage from bursting when a control jumps down from near half the rate. There a trapezoidal filter's states
 * grow with the root of g, unheard, and a lower cutoff lets them out. So the filter runs that much lower in level, and
 * its output is raised again. At rest nothing changes, and under a signal, which must be followed exactly, it is not done.
 */
record JumpGuard(CircuitBuilder circuit, ControlMotion motion, boolean isNeeded) {
    /** The warped frequency from which the level falls: 0.4 of the rate, so that a sweep below it is untouched. */
    private static final double KNEE = 3;

    JumpGuard(CircuitBuilder circuit, ControlMotion motion, Spec spec, List<StageDesign> stages) {
        this(
                circuit,
                motion,
                stages.stream()
                        .anyMatch(stage -> stage.stage().structure().isTrapezoidal() && passesTheKnee(spec, stage)));
    }

    private static boolean passesTheKnee(Spec spec, StageDesign stage) {
        double rate = spec.nominal().rate();
        List<Setting> extremes = Lists.concat(Settings.ends(spec, rate), Settings.corners(spec, rate));
        return spec.sampleRate().isEmpty()
                || extremes.stream()
                        .flatMap(setting -> Part.landmarks(stage.parts(setting)).stream())
                        // A diode ladder resonates below its cutoff.
                        .anyMatch(section -> section.g() > 0.7 * KNEE);
    }

    /** How many times too large the states are, in a filter whose poles lie at this warped frequency. */
    Expr swell(Expr pole, Scope scope) {
        if (!isNeeded || !motion.jumps(pole) || motion.isSwept(pole)) {
            return Expr.ONE;
        }
        Expr g = scope.let("warpedPole", pole);
        return scope.let("swell", Op.MAX.of(Op.MIN.of(g.over(Expr.of(KNEE)), Op.SQRT.of(g)), Expr.ONE));
    }

    /** With much damping a section has a far slower pole, whose state must not swell on a jump up. This lies between. */
    Expr pole(Expr g, Expr damping) {
        return motion.isSwept(damping) || !motion.jumps(g)
                ? g
                : g.over(Op.SQRT.of(Op.MAX.of(damping.halved(), Expr.ONE)));
    }

    /** Runs linear filters, which the function adds, at the lower level. */
    Var around(Var input, Expr pole, String tag, UnaryOperator<Var> filters) {
        Scope scope = circuit.scope(tag);
        Expr swell = swell(pole, scope);
        if (swell.is(1)) {
            return filters.apply(input);
        }
        Var filtered = filters.apply(
                scope.bind("lowered", scope.let("shrink", Expr.ONE.over(swell)).times(input)));
        Var restored = scope.bind("restored", swell.times(filtered));
        circuit.finish(
                "restore" + (tag.isEmpty() ? "" : "-" + tag),
                "Restore the level, which is lowered near half the rate so that a jump down releases no burst");
        return restored;
    }

    /** Adds one section in that way. */
    Var add(LinearSection section, Stage stage, Section figures) {
        return add(section, section.g(), stage, figures);
    }

    /** The same, where the section's own frequency also follows something other than its tuning, {@code g}. */
    Var add(LinearSection section, Expr g, Stage stage, Section figures) {
        Expr pole = pole(g, section.damping());
        UnaryOperator<Var> filter = input -> circuit.add(section.fed(input), stage, figures);
        return around((Var) section.input(), pole, circuit.sectionTag(), filter);
    }
}
