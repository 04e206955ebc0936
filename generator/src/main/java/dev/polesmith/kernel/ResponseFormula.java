package dev.polesmith.kernel;

import dev.polesmith.design.Section;
import dev.polesmith.design.VirtualAnalogPart;
import dev.polesmith.diagram.Arithmetic;
import dev.polesmith.diagram.Linearised;
import dev.polesmith.spec.Block;
import dev.polesmith.text.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The response of one kind of part, as a function.
 *
 * @param parameters the first is {@link #W}
 */
public record ResponseFormula(String name, String help, List<Var> parameters, List<ResponseStep> steps, Expr result)
        implements ResponseStep.Action {
    /** The warped frequency at which a response is wanted: tan(pi f / rate). */
    public static final Var W = real("w");

    public static final ResponseFormula LATE = late();

    static final ResponseFormula ONE_POLE = section(1);
    static final ResponseFormula TWO_POLE = section(2);
    static final ResponseFormula FIXED_DELAY = fixedDelay();
    static final ResponseFormula MOVING_DELAY = movingDelay();

    /** An integrator has no response at DC itself. */
    private static final double LOWEST = 1e-20;

    private static final Map<Block.Kind, ResponseFormula> BLOCKS = new ConcurrentHashMap<>();
    private static final Map<Integer, ResponseFormula> GUARDS = new ConcurrentHashMap<>();

    private static Var real(String name) {
        return new Var(name, "", Rate.CONTROL);
    }

    private static Var complex(String name) {
        return Var.sound(name, "");
    }

    /** The step that multiplies a gain by it. The arguments are those after {@link #W}. */
    ResponseStep step(Var output, Expr input, List<Expr> arguments) {
        return ResponseStep.through(output, input, this, Lists.concat(List.of(W), arguments));
    }

    static ResponseStep step(LinearSection section) {
        Expr input = section.drive().times(section.input());
        return section.poles() == 1
                ? ONE_POLE.step(section.output(), input, List.of(section.g(), section.low(), section.high()))
                : TWO_POLE.step(
                        section.output(),
                        input,
                        List.of(section.g(), section.damping(), section.low(), section.band(), section.high()));
    }

    private static ResponseFormula section(int poles) {
        Var g = real("g");
        Var damping = real("damping");
        Var low = real("low");
        Var band = real("band");
        Var high = real("high");
        Var ratio = real("ratio");
        Var zeros = complex("zeros");
        Var below = complex("poles");
        LinearSection section = new LinearSection(Expr.ONE, zeros, poles, g, damping, Expr.ONE, low, band, high);
        return new ResponseFormula(
                poles == 1 ? "onePole" : "twoPole",
                "A section at the warped frequency g, as a mix of its low-pass" + (poles == 1 ? "" : ", band-pass")
                        + " and high-pass.",
                poles == 1 ? List.of(W, g, low, high) : List.of(W, g, damping, low, band, high),
                List.of(
                        ResponseStep.value(ratio, W.over(g)),
                        ResponseStep.parts(zeros, PartResponse.zeros(section, ratio)),
                        ResponseStep.parts(below, PartResponse.poles(section, ratio))),
                zeros.over(below));
    }

    private static ResponseFormula late() {
        Var samples = real("samples");
        Var phase = real("phase");
        Var turned = complex("turned");
        return new ResponseFormula(
                "late",
                "A delay of whole samples.",
                List.of(W, samples),
                List.of(
                        ResponseStep.value(phase, Op.ATAN.of(W).doubled().times(samples)),
                        ResponseStep.parts(turned, PartResponse.late(phase))),
                turned);
    }

    private static ResponseFormula fixedDelay() {
        Var whole = real("whole");
        Var allpass = real("allpass");
        Var line = complex("line");
        Var last = complex("last");
        return new ResponseFormula(
                "fixedDelay",
                "A delay of whole samples, and a first-order all-pass for the rest.",
                List.of(W, whole, allpass),
                List.of(LATE.step(line, Expr.ONE, List.of(whole)), LATE.step(last, Expr.ONE, List.of(Expr.ONE))),
                line.times(last.plus(allpass)).over(last.times(allpass).plus(Expr.ONE)));
    }

    private static ResponseFormula movingDelay() {
        Var samples = real("samples");
        Var whole = real("whole");
        Var fraction = real("fraction");
        List<ResponseStep> steps = new ArrayList<>(List.of(
                ResponseStep.value(whole, Op.MAX.of(Op.FLOOR.of(samples), Expr.ONE)),
                ResponseStep.value(fraction, samples.minus(whole))));
        Expr sum = Expr.ZERO;
        for (int tap = -1; tap <= 2; tap++) {
            Var read = complex("tap" + (tap + 2));
            steps.add(LATE.step(read, DelayLine.weight(tap, fraction), List.of(whole.plus(Expr.of(tap)))));
            sum = sum.plus(read);
        }
        return new ResponseFormula(
                "movingDelay",
                "A delay that is read by four-point Lagrange interpolation.",
                List.of(W, samples),
                List.copyOf(steps),
                sum);
    }

    /** A filter of a diagram, which takes its warped frequency. */
    static ResponseFormula block(Block.Kind kind) {
        return BLOCKS.computeIfAbsent(kind.integrates() ? Block.Kind.INTEGRATE : kind, key -> {
            Var g = real("g");
            Var s = complex("s");
            Arithmetic<Expr> math = new Arithmetic<>(Expr::of, Expr::plus, Expr::times, Expr::over);
            return new ResponseFormula(
                    key.word(),
                    "A diagram's " + key.word() + ", at the warped frequency g.",
                    List.of(W, g),
                    List.of(ResponseStep.parts(
                            s, new ComplexExpr(Expr.ZERO, W.plus(Expr.of(key.integrates() ? LOWEST : 0))))),
                    Linearised.response(math, key, g, s));
        });
    }

    /** The low-pass on either side of what is oversampled so many times. */
    public static ResponseFormula guard(int factor) {
        return GUARDS.computeIfAbsent(factor, key -> {
            List<ResponseStep> steps = new ArrayList<>();
            Expr gain = Expr.ONE;
            for (Section section : VirtualAnalogPart.Oversampled.guard(factor)) {
                Var output = complex("gain" + (steps.size() + 1));
                steps.add(step(LinearSection.of(section, gain, output)));
                gain = output;
            }
            return new ResponseFormula(
                    "guard" + factor,
                    "The low-pass before and after a stage that runs at " + factor + " times the rate.",
                    List.of(W),
                    List.copyOf(steps),
                    gain);
        });
    }
}
