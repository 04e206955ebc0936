package dev.polesmith.kernel;

import dev.polesmith.design.LoopLag;
import dev.polesmith.design.ParallelDesign;
import dev.polesmith.diagram.Arithmetic;
import dev.polesmith.diagram.LinearSystem;
import dev.polesmith.diagram.Linearised;
import dev.polesmith.spec.Block;
import dev.polesmith.spec.Diagram;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** The phase of a delay's loop at its pitch, as generated code works it out. {@link LoopLag} does so for the design. */
final class LoopPhase {

    /** Keeps a quotient finite, also in 32 bits. */
    private static final Expr TINY = Expr.of(1e-20);

    private final CircuitBuilder circuit;
    private final Scope scope;
    private final Expr omega;
    private final Expr warped;
    private final List<Expr> smallTerms = new ArrayList<>();

    /** The pitch is a share of the rate. */
    LoopPhase(CircuitBuilder circuit, Scope scope, Expr pitch) {
        this.circuit = circuit;
        this.scope = scope;
        this.omega = scope.let("pitchAngle", Expr.PI.doubled().times(pitch));
        this.warped = scope.let("warpedPitch", CircuitBuilder.warpedShare(pitch));
    }

    /** In radians. */
    Expr lag(DelayLoop loop) {
        Expr lag = Expr.ZERO;
        for (DelayLoop.Link link : loop.links()) {
            if (link.stage() instanceof ParallelDesign) {
                lag = scope.let("lag", lag.minus(small(angle(response(loop, link)))));
                continue;
            }
            for (Circuit.Step step : link.steps()) {
                lag = scope.let(
                        "lag",
                        lag.plus(step.structure().map(part -> term(loop, part)).orElse(Expr.ZERO)));
            }
        }
        return lag;
    }

    /** The terms of {@link #lag} other than those of high-passes. They come to few samples. */
    List<Expr> smallTerms() {
        return smallTerms;
    }

    private Expr small(Expr term) {
        smallTerms.add(term.isNegative() ? term.negated() : term);
        return term;
    }

    private Expr term(DelayLoop loop, Element part) {
        return part instanceof LinearSection section
                        && section.low().is(0)
                        && section.band().is(0)
                        && section.high().rate() == Rate.CONSTANT
                        && section.high().constant() > 0
                ? lead(section).negated()
                : small(lag(loop, part));
    }

    /** A high-pass leads by the angle that its poles lack of their most, which a difference would lose in 32 bits. */
    private Expr lead(LinearSection highpass) {
        if (highpass.poles() == 1) {
            return Op.ATAN.of(highpass.g().over(warped));
        }
        ComplexExpr poles = poles(highpass);
        return upperAngle(poles.re().negated(), poles.im());
    }

    private Expr lag(DelayLoop loop, Element part) {
        if (part instanceof LinearSection section) {
            ComplexExpr poles = poles(section);
            Expr behind = section.poles() == 1 ? Op.ATAN.of(poles.im()) : upperAngle(poles.re(), poles.im());
            return behind.minus(angle(zeros(section)));
        }
        if (part instanceof Convolution convolution) {
            int centre = LoopLag.centre(convolution.taps());
            return omega.times(Expr.of(centre)).minus(angle(taps(convolution, centre)));
        }
        return loop.delay(part)
                .map(delay -> omega.times(delay.samples()).plus(angle(unreturned(delay))))
                .orElseGet(() -> angle(response(loop, part)).negated());
    }

    /** The argument, from -pi to pi, with no branch. */
    private Expr angle(ComplexExpr value) {
        ComplexExpr z = value.named(scope, "phasor");
        if (z.re().rate() == Rate.CONSTANT && z.re().constant() > 0) {
            return Op.ATAN.of(z.im().over(z.re()));
        }
        Expr size = upperAngle(z.re(), Op.MAX.of(Op.ABS.of(z.im()), TINY));
        if (z.im().is(0)) {
            return scope.let("angle", size);
        }
        Expr above = Op.AT_MOST.of(Expr.of(LoopLag.ROUNDING).times(Op.MIN.of(z.re(), Expr.ZERO)), z.im());
        return scope.let(
                "angle", scope.let("side", above.doubled().minus(Expr.ONE)).times(size));
    }

    /** The argument of a point above the axis. A small one does not cancel. */
    private Expr upperAngle(Expr re, Expr im) {
        Expr across = scope.let("across", re);
        Expr acute = scope.let("acuteAngle", Op.ATAN.of(im.over(Op.MAX.of(Op.ABS.of(across), TINY))));
        return acute.plus(Op.AT_MOST.of(across, Expr.ZERO).times(Expr.PI.minus(acute.doubled())));
    }

    private Expr ratio(Expr g) {
        return scope.let("pitchRatio", warped.over(g));
    }

    private ComplexExpr poles(LinearSection section) {
        return PartResponse.poles(section, ratio(section.g()));
    }

    private ComplexExpr zeros(LinearSection section) {
        return PartResponse.zeros(section, ratio(section.g()));
    }

    private ComplexExpr late(Expr samples) {
        return PartResponse.late(scope.let("turn", omega.times(samples))).named(scope, "late");
    }

    private ComplexExpr taps(Convolution convolution, int centre) {
        ComplexExpr step = late(Expr.ONE);
        ComplexExpr sum = ComplexExpr.real(Expr.ZERO);
        for (int age = convolution.taps().size() - 1; age >= 0; age--) {
            sum = sum.times(step)
                    .plus(ComplexExpr.real(Expr.of(convolution.taps().get(age))))
                    .named(scope, "tapSum");
        }
        return sum.times(late(Expr.of(-centre)));
    }

    private ComplexExpr unreturned(DelayKernel delay) {
        ComplexExpr around = late(delay.samples()).times(delay.feedback());
        for (DelayLoop.Link link : delay.loop().links()) {
            around = product(around, response(delay.loop(), link));
        }
        return ComplexExpr.ONE.minus(around);
    }

    private ComplexExpr product(ComplexExpr first, ComplexExpr second) {
        return first.named(scope, "factor").times(second.named(scope, "factor")).named(scope, "product");
    }

    private ComplexExpr quotient(ComplexExpr above, ComplexExpr below) {
        return above.named(scope, "above").over(below.named(scope, "below")).named(scope, "quotient");
    }

    /** Gains and sums are linear, so they take a phasor's two parts in turn. */
    private ComplexExpr response(DelayLoop loop, DelayLoop.Link link) {
        Map<Var, Expr> re = new HashMap<>(Map.of(link.input(), Expr.ONE));
        Map<Var, Expr> im = new HashMap<>(Map.of(link.input(), Expr.ZERO));
        Function<Expr, ComplexExpr> phasor = signal ->
                new ComplexExpr(DelayLoop.replaced(signal, re), DelayLoop.replaced(signal, im)).named(scope, "phasor");
        BiConsumer<Var, ComplexExpr> keep = (signal, value) -> {
            re.put(signal, value.re());
            im.put(signal, value.im());
        };
        for (Circuit.Step step : link.steps()) {
            step.equations().forEach(equation -> keep.accept(equation.variable(), phasor.apply(equation.value())));
            step.structure()
                    .ifPresent(part ->
                            keep.accept(part.output(), product(phasor.apply(part.input()), response(loop, part))));
        }
        return phasor.apply(link.output());
    }

    private ComplexExpr response(DelayLoop loop, Element part) {
        if (part instanceof LinearSection section) {
            return response(section);
        }
        if (part instanceof Convolution convolution) {
            return taps(convolution, 0);
        }
        return loop.delay(part)
                .map(delay -> quotient(late(delay.samples()), unreturned(delay)))
                .orElseGet(() -> smallSignal((SolvedDiagram) part));
    }

    private ComplexExpr response(LinearSection section) {
        return quotient(zeros(section).times(section.drive()), poles(section));
    }

    /** The diagram's equations at the pitch, with every shaper a wire. */
    private ComplexExpr smallSignal(SolvedDiagram solved) {
        DiagramKernel kernel = solved.body();
        Diagram diagram = kernel.topology().diagram();
        Arithmetic<ComplexExpr> math = new Arithmetic<>(
                value -> ComplexExpr.real(Expr.of(value)), ComplexExpr::plus, this::product, this::quotient);
        LinearSystem<ComplexExpr> system =
                new LinearSystem<>(math, kernel.topology().steady(), index -> {
                    Block block = diagram.block(index);
                    Expr tuning = kernel.tuning(index);
                    ComplexExpr own = block.kind() == Block.Kind.DELAY
                            ? late(PartResponse.samples(tuning, circuit.rate()))
                            : Linearised.response(
                                    math, block.kind(), ComplexExpr.real(tuning), new ComplexExpr(Expr.ZERO, warped));
                    Map<Integer, ComplexExpr> row = new TreeMap<>();
                    if (PartResponse.passes(block.kind())) {
                        block.links().forEach(link -> row.put(link.source(), own.times(kernel.weight(link))));
                    }
                    return row;
                });
        return system.solve(Map.of(0, ComplexExpr.ONE))
                .getOrDefault(diagram.outputs().get(0), math.of(0));
    }
}
