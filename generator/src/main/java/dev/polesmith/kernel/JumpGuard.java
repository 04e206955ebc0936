package dev.polesmith.kernel;

import dev.polesmith.design.Section;
import dev.polesmith.design.StageDesign;
import dev.polesmith.spec.Control;
import dev.polesmith.text.Numbers;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Keeps a stage from bursting when a control-rate control jumps. A trapezoidal filter's states can grow unheard: with the
 * root of g toward half the rate, and with the Q in a notch, a peak or a band-pass. Another setting would let them out. So
 * the filter runs that much lower in level and its output is raised again, or it runs as a {@link PartedSection}. At rest
 * nothing changes, and under a signal, which must be followed exactly, it is not done.
 */
final class JumpGuard {
    private final CircuitBuilder circuit;
    private final ControlMotion motion;
    private final StageDesign stage;
    private final StageRange range;
    private final Swells swells;
    private final List<Section> figures;
    private int added;
    private boolean passedAHighpass;

    JumpGuard(CircuitBuilder circuit, ControlMotion motion, StageDesign stage, StageRange range) {
        this.circuit = circuit;
        this.motion = motion;
        this.stage = stage;
        this.range = range;
        this.swells = new Swells(stage.stage().structure().isTrapezoidal() ? motion : new ControlMotion(false), range);
        this.figures = stage.sections(circuit.nominal());
    }

    Swells swells() {
        return swells;
    }

    /** Runs linear filters, which the function adds, at a level that is so many times lower. */
    private Var around(Var input, Expr swell, String tag, UnaryOperator<Var> filters) {
        if (swell.is(1)) {
            return filters.apply(input);
        }
        Scope scope = circuit.scope(tag);
        Var filtered = filters.apply(
                scope.bind("lowered", scope.let("shrink", Expr.ONE.over(swell)).times(input)));
        Var restored = scope.bind("restored", swell.times(filtered));
        circuit.finish(
                "restore" + (tag.isEmpty() ? "" : "-" + tag),
                "Restore the level, which is lowered so that a jump of a control releases no burst");
        return restored;
    }

    /** Adds all of a stage's sections, which have a fixed shape around the warped frequency {@code g}, at one level or two. */
    Var addShifted(Var input, List<Section> shape, Expr g, String tag, Runnable tuned) {
        Scope scope = circuit.scope(tag);
        List<Section> first = SectionRange.isHighpass(shape.get(0)) ? shape.subList(0, 1) : shape;
        List<Section> later = shape.subList(first.size(), shape.size());
        double power = later.stream()
                .mapToDouble(section -> section.g() * (section.poles() == 1 ? 1 : section.q() + section.damping()))
                .sum();
        Expr swell = swells.nearTheTop(g, Swells.knee(!later.isEmpty()), scope);
        Expr more = swells.ofLaterHighpasses(g, power, scope);
        Function<LinearSection, Var> plain = section -> circuit.add(section, stage.stage(), figures.get(added++));
        Var signal = around(input, swell, tag, lowered -> {
            tuned.run();
            return circuit.addShifted(lowered, stage.stage(), first, g, plain);
        });
        return around(
                signal, more, tag + "Later", lowered -> circuit.addShifted(lowered, stage.stage(), later, g, plain));
    }

    /** Adds the stage's next section. */
    Var add(LinearSection section) {
        return add(section, section.g());
    }

    /** The same, where the section's own frequency also follows something other than its tuning, {@code g}. */
    Var add(LinearSection section, Expr g) {
        int index = added++;
        Supplier<SectionRange> shapes = () -> range.ofSection(index, motion.controls(section.parameters()));
        boolean highpass = figures.size() > 1 && motion.jumps(g) && shapes.get().isHighpass();
        boolean later = highpass && passedAHighpass;
        passedAHighpass |= highpass;
        // The mix of a parted section comes before its resonance, so no signal may move it.
        boolean plain =
                section.poles() == 1 || section.parameters().stream().skip(1).anyMatch(motion::isSwept);
        Swells.Needs needs = plain ? Swells.Needs.NONE : swells.needs(g, section.damping(), section.drive(), shapes);
        return add(section, g, needs, later, figures.get(index));
    }

    private Var add(LinearSection section, Expr g, Swells.Needs needs, boolean later, Section nominal) {
        String tag = circuit.sectionTag();
        Scope scope = circuit.scope(tag);
        boolean plain = needs.equals(Swells.Needs.NONE);
        LinearSection built = plain ? section : section.undriven().named(scope);
        double knee = Swells.knee(SectionRange.doublesItsStates(nominal));
        if (plain && !swells.falls(g, later ? 1.0 / figures.size() : knee)) {
            return circuit.add(section, stage.stage(), nominal);
        }
        circuit.finish("tune-" + tag, "Tune section " + tag);
        StateLevels levels = later && plain
                ? StateLevels.at(swells.ofLaterHighpasses(g, figures.size(), scope))
                : swells.levels(g, built.damping(), needs, knee, scope);
        circuit.finish(
                "guard-" + tag, "How much lower section " + tag + " runs inside, so that a jump releases no burst");
        return circuit.add(built.with(levels.heardWhile(section.levels().heard())), stage.stage(), nominal);
    }

    /** Whether the next two sections, which these values tune, must be added as an {@link EdgePair}. */
    boolean splitsTheNextPair(List<Expr> tuning) {
        if (circuit.rows().isInString() || tuning.stream().noneMatch(swells::follows) || added + 2 > figures.size()) {
            return false;
        }
        Set<Control> moving = motion.controls(tuning);
        return range.ofSection(added, moving).isCancelledBy(range.ofSection(added + 1, moving));
    }

    /** Adds the next two sections as three. */
    Var add(EdgePair pair) {
        Scope scope = circuit.scope(circuit.sectionTag());
        Var above = add(pair, EdgePair::above, (Var) pair.upper().input());
        Var between = add(pair, EdgePair::between, (Var) pair.upper().input());
        Var below = add(pair, EdgePair::below, between);
        Var sum = scope.bind("sum", above.plus(below));
        circuit.finish(
                "sum-" + sum.fullName(),
                "Add the first of those three sections, which passes the treble, to the other two, which pass the bass");
        added += 2;
        return sum;
    }

    private Var add(EdgePair pair, BiFunction<EdgePair, Scope, LinearSection> part, Var input) {
        Scope scope = circuit.scope(circuit.sectionTag());
        LinearSection open = part.apply(pair, scope).fed(input);
        double widest =
                range.ofSection(added, motion.controls(open.parameters())).mostDamping();
        // The states of a narrow band are kept at the output's level, or twice that, since all three ring together.
        Expr full = Expr.of(Double.parseDouble(Numbers.rounded(Math.min(widest, 2) / 4, 2)));
        LinearSection section =
                open.lowered(scope.let("narrowness", Op.MAX.of(full.over(open.damping()), Expr.ONE)), scope);
        EdgePair nominal = EdgePair.of(figures.get(added), figures.get(added + 1));
        Section shown = part.apply(nominal, new Scope("", equation -> {})).at(Expr::constant);
        return add(section, section.g(), Swells.Needs.NONE, false, shown);
    }
}
