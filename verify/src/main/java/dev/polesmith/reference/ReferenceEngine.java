package dev.polesmith.reference;

import dev.polesmith.design.Design;
import dev.polesmith.design.Section;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Setting;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** Runs a design one sample at a time, plainly and slowly, designing it again whenever a control moves. */
public final class ReferenceEngine {
    private final Design design;
    private final double rate;
    private final Map<Control, Double> smoothed = new HashMap<>();
    private List<Section> sections = List.of();
    private final double[][] states;

    public ReferenceEngine(Design design, double rate) {
        this.design = design;
        this.rate = rate;
        this.states = new double[design.sections(Setting.defaults(rate)).size()][2];
    }

    /** The output for a whole signal, at one setting. */
    public static double[] run(Design design, Setting setting, double[] input) {
        ReferenceEngine engine = new ReferenceEngine(design, setting.rate());
        return DoubleStream.of(input).map(x -> engine.next(x, setting::of)).toArray();
    }

    /** The next output, given the next input and each control's value as the user passes it. */
    public double next(double input, ToDoubleFunction<Control> controls) {
        if (follow(controls) || sections.isEmpty()) {
            sections = design.sections(new Setting(rate, smoothed));
        }
        double signal = Double.isFinite(input) ? input : 0;
        for (int i = 0; i < sections.size(); i++) {
            signal = step(sections.get(i), states[i], signal);
        }
        return signal;
    }

    /** Clamps and smooths the controls, and says whether any has moved. */
    private boolean follow(ToDoubleFunction<Control> controls) {
        boolean moved = false;
        for (Control control : design.spec().controls()) {
            double goal = control.clamp(controls.applyAsDouble(control));
            double last = smoothed.getOrDefault(control, goal);
            double kept = control.smoothSeconds() == 0 ? 0 : Math.exp(-1 / (control.smoothSeconds() * rate));
            double value = goal + kept * (last - goal);
            smoothed.put(control, value);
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
