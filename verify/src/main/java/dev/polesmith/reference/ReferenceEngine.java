package dev.polesmith.reference;

import dev.polesmith.design.Branches;
import dev.polesmith.design.Design;
import dev.polesmith.design.Fir;
import dev.polesmith.design.Part;
import dev.polesmith.design.Section;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Setting;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** Runs a design one sample at a time, plainly and slowly, designing it again whenever a control moves. */
public final class ReferenceEngine {
    private final Design design;
    private final double rate;
    private final Map<Control, Double> values = new HashMap<>();
    private boolean started;
    private final int output;
    private List<Part> parts;
    private final List<double[]> states = new ArrayList<>();

    public ReferenceEngine(Design design, double rate) {
        this(design, rate, 0);
    }

    /** An engine for one channel of one of the design's outputs. */
    public ReferenceEngine(Design design, double rate, int output) {
        this.design = design;
        this.rate = rate;
        this.output = output;
        design.spec().controls().forEach(control -> values.put(control, control.initial()));
        this.parts = design.paths(new Setting(rate, values)).get(output);
        parts.stream()
                .flatMap(Part::leaves)
                .forEach(part -> states.add(
                        new double[part instanceof Fir fir ? fir.taps().size() : 2]));
    }

    /** The output for a whole signal, at one setting. */
    public static double[] run(Design design, Setting setting, double[] input) {
        ReferenceEngine engine = new ReferenceEngine(design, setting.rate());
        return DoubleStream.of(input).map(x -> engine.next(x, setting::of)).toArray();
    }

    /** The next output, given the next input and each control's value as the user passes it. */
    public double next(double input, ToDoubleFunction<Control> controls) {
        if (follow(controls)) {
            parts = design.paths(new Setting(rate, values)).get(output);
        }
        started = true;
        return run(parts, Double.isFinite(input) ? input : 0, states.iterator());
    }

    private static double run(List<Part> chain, double input, Iterator<double[]> states) {
        double signal = input;
        for (Part part : chain) {
            if (part instanceof Branches branches) {
                double sum = 0;
                for (List<Part> branch : branches.chains()) {
                    sum += run(branch, signal, states);
                }
                signal = sum;
            } else {
                signal = part instanceof Fir fir
                        ? convolve(fir.taps(), states.next(), signal)
                        : step((Section) part, states.next(), signal);
            }
        }
        return signal;
    }

    private static double convolve(List<Double> taps, double[] history, double input) {
        System.arraycopy(history, 0, history, 1, history.length - 1);
        history[0] = input;
        double sum = 0;
        for (int n = 0; n < history.length; n++) {
            sum += taps.get(n) * history[n];
        }
        return sum;
    }

    /** Clamps and smooths the controls, and says whether any has moved. */
    private boolean follow(ToDoubleFunction<Control> controls) {
        boolean moved = false;
        for (Control control : design.spec().controls()) {
            double goal = control.clamp(controls.applyAsDouble(control));
            double last = values.getOrDefault(control, goal);
            double kept =
                    !started || control.smoothSeconds() == 0 ? 0 : Math.exp(-1 / (control.smoothSeconds() * rate));
            double value = goal + kept * (last - goal);
            values.put(control, value);
            moved |= value != last;
        }
        return moved;
    }

    /**
     * The trapezoidal rule on the analog section, whose equations are low' = g band and band' = g (x - low - damping
     * band), or low' = g (x - low) for one pole. An integrator's state is its output plus half a step.
     */
    private static double step(Section section, double[] state, double input) {
        double g = section.g();
        double k = section.damping();
        double x = section.drive() * input;
        double band = 0;
        double low;
        if (section.poles() == 1) {
            low = (state[0] + g * x) / (1 + g);
        } else {
            band = (state[1] + g * (x - state[0])) / (1 + g * k + g * g);
            low = state[0] + g * band;
        }
        state[0] = withoutDenormals(2 * low - state[0]);
        state[1] = withoutDenormals(2 * band - state[1]);
        return section.low() * low + section.band() * k * band + section.high() * (x - low - k * band);
    }

    private static double withoutDenormals(double value) {
        return Math.abs(value) < 1e-250 ? 0 : value;
    }
}
