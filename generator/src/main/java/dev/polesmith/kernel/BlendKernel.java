package dev.polesmith.kernel;

import dev.polesmith.text.Lists;
import java.util.List;

/** The phaser and the flanger: u = x + feedback w, where w is an all-pass or a delay of u, and dry u + wet w comes out. */
record BlendKernel(Expr feedback, Expr dry, Expr wet) {
    private Expr settledLoop(Expr x) {
        return x.over(Expr.ONE.minus(feedback));
    }

    Expr dcGain() {
        return settledLoop(dry.plus(wet));
    }

    /** The chain's output is a straight line in u, which solves the feedback with no delay. */
    Expr phaser(Scope scope, Expr x, int stages, int poles, Expr g, Expr damping) {
        Trapezoid filter = new Trapezoid(scope, poles, g, damping);
        Expr slope = scope.let("stageSlope", filter.allpassSlope());
        List<Scope> parts = Lists.generate(stages, i -> scope.part("Stage" + (i + 1)));
        List<Trapezoid.Memory> states = parts.stream().map(Trapezoid.Memory::in).toList();
        Expr offset = Expr.ZERO;
        Expr through = feedback;
        for (int i = 0; i < stages; i++) {
            offset = parts.get(i).let("offset", slope.times(offset).plus(filter.allpassOffset(states.get(i))));
            through = through.times(slope);
        }
        Expr divisor = scope.let("loopDivisor", Expr.ONE.minus(through));
        Expr u = scope.let("fedBack", x.plus(feedback.times(offset)).over(divisor));
        Expr w = u;
        for (int i = 0; i < stages; i++) {
            w = parts.get(i)
                    .let("allpass", filter.allpass(w, filter.run(parts.get(i), states.get(i), w, settledLoop(x))));
        }
        return dry.times(u).plus(wet.times(w));
    }

    Expr flanger(Scope scope, Expr x, Expr milliseconds, double longest, Expr rate) {
        DelayLine line = new DelayLine(scope, longest, rate);
        Expr w = line.read(milliseconds);
        Expr u = scope.let("fedBack", x.plus(feedback.times(w)));
        line.write(u, settledLoop(x));
        return dry.times(u).plus(wet.times(w));
    }
}
