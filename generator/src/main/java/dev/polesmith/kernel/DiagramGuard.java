package dev.polesmith.kernel;

import dev.polesmith.design.DiagramDesign;
import dev.polesmith.design.Section;
import dev.polesmith.design.VirtualAnalogPart;
import dev.polesmith.spec.Block;
import dev.polesmith.spec.Diagram;
import dev.polesmith.spec.Term;
import dev.polesmith.spec.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The {@link JumpGuard} of a diagram, in which each state is stored at a level of its own. */
final class DiagramGuard {
    /** Below this damping, a Q of 5, the level falls as the Q rises. A change of level makes the bass ring, so it starts late. */
    private static final Expr SHARP = Expr.of(0.2);

    private final DiagramDesign design;
    private final Diagram diagram;
    private final CircuitBuilder circuit;
    private final Scope scope;
    private final Swells swells;
    private final List<Integer> filters;

    /** Whether many states are heard at once, as in a phaser or a steep high-pass. */
    private final boolean exposed;

    DiagramGuard(DiagramDesign design, CircuitBuilder circuit, Scope scope) {
        this.design = design;
        this.diagram = design.topology().diagram();
        this.circuit = circuit;
        this.scope = scope;
        this.swells = circuit.jumpGuard(design).swells();
        this.filters = diagram.where(kind -> kind.role() == Block.Role.FILTER);
        this.exposed = filters.size() > 2
                && design.moves()
                && !diagram.has(Block.Kind.DELAY)
                && passesTheTreble(design.core(circuit.nominal(), 1));
    }

    /** A phaser has notches there, so several frequencies are tried. */
    private static boolean passesTheTreble(VirtualAnalogPart part) {
        double top = part.landmarks().stream().mapToDouble(Section::g).max().orElse(1);
        return DoubleStream.of(4, 6, 10, 1000)
                .anyMatch(ratio -> part.response(ratio * top).norm() > 0.25);
    }

    /** The damping of a shipped diagram's state-variable filters. */
    static Optional<Term> damping(DiagramDesign design) {
        return design.topology()
                .diagram()
                .terms()
                .flatMap(term -> term.all().stream())
                .filter(Term.Damping.class::isInstance)
                .findFirst();
    }

    /** A filter's frequency. The feedback of a phaser would magnify the step that a jump makes in it, so that is ramped. */
    Expr hertz(Value frequency) {
        Expr value = circuit.value(frequency);
        return exposed && swells.motion().jumps(value) ? Ramp.of(value, "cutoff", circuit) : value;
    }

    /** How many times too large each filter's state is, from their warped frequencies. */
    Map<Integer, Expr> swells(Map<Integer, Expr> tunings) {
        Expr damping = damping(design)
                .map(term -> circuit.held(term, "damping", scope))
                .orElse(Expr.ZERO);
        Map<Integer, Expr> found = new HashMap<>();
        filters.forEach(index -> found.put(index, swell(index, Objects.requireNonNull(tunings.get(index)), damping)));
        return found;
    }

    private Expr swell(int filter, Expr tuning, Expr damping) {
        // An oversampled stage never comes near half of its own rate.
        Expr g = design.filter().oversampling() == 1 ? tuning : Expr.ZERO;
        if (damping.is(0)) {
            return swells.nearTheTop(g, Swells.knee(exposed), scope);
        }
        Swells.Needs needs = swells.needs(g, damping, Expr.ONE, () -> shapes(damping));
        StateLevels levels = swells.levels(g, damping, needs, Swells.knee(exposed), scope);
        boolean isLowpass = diagram.block(filter).sources().stream()
                .allMatch(source -> diagram.kind(source).integrates());
        if (diagram.where(Block.Kind::isInverse).isEmpty() || !swells.motion().jumps(tuning)) {
            Expr resonance = needs.narrow() ? Op.MAX.of(SHARP.over(damping), Expr.ONE) : Expr.ONE;
            Expr both = scope.let("swell", levels.top().times(resonance));
            return isLowpass
                    ? both
                    : scope.let("bandSwell", both.times(levels.fast()).over(levels.ratio()));
        }
        // The band-pass goes through the inverse of a saturator. At a high cutoff its state may lie outside that one's
        // range, and a low cutoff would divide the excess by g. The low-pass state reaches g times that range.
        Expr reach = scope.let("bandSwell", Expr.ONE.plus(tuning.doubled()).over(levels.ratio()));
        return isLowpass ? scope.let("lowSwell", Op.MAX.of(reach.over(Expr.of(4)), Expr.ONE)) : reach;
    }

    /** The linear ones are all-passes. A saturator bounds the resonance of the others, and would hear a state that was raised. */
    private SectionRange shapes(Expr damping) {
        return swells.range()
                .ofDiagram(
                        swells.motion().controls(List.of(damping)),
                        k -> diagram.isLinear() ? Section.twoPole(1, k, 1, -1, 1) : Section.twoPole(1, k, 0, 0, 1));
    }
}
