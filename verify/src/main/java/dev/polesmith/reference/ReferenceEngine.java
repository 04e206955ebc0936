package dev.polesmith.reference;

import dev.polesmith.design.Design;
import dev.polesmith.design.Part;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Lfo;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Tuning;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** Runs a design one sample at a time, plainly and slowly, designing it again whenever a control moves. */
public final class ReferenceEngine {
    private final Design design;
    private final double rate;
    private final int output;
    private final boolean givenLfos;
    private final List<Control> given;
    private final Map<Control, Double> values = new HashMap<>();
    private final double[] phases;
    private final Memory memory = new Memory();
    private List<Part> parts = List.of();
    private boolean started;

    public ReferenceEngine(Design design, double rate) {
        this(design, rate, 0, false);
    }

    /** An engine for one channel of one output. With {@code givenLfos}, the LFOs' values are passed like controls. */
    public ReferenceEngine(Design design, double rate, int output, boolean givenLfos) {
        this.design = design;
        this.rate = rate;
        this.output = output;
        this.givenLfos = givenLfos;
        this.given = givenLfos ? design.spec().movers() : design.spec().controls();
        this.phases = new double[design.spec().lfos().size()];
    }

    /** The output for a whole signal, at one setting. */
    public static double[] run(Design design, Setting setting, double[] input) {
        ReferenceEngine engine = new ReferenceEngine(design, setting.rate());
        return DoubleStream.of(input).map(x -> engine.next(x, setting::of)).toArray();
    }

    /** The next output, given the next input and each control's value as the user passes it. */
    public double next(double input, ToDoubleFunction<Control> controls) {
        boolean moved = follow(controls);
        Setting setting = new Setting(rate, values);
        for (int i = 0; i < phases.length && !givenLfos; i++) {
            Lfo lfo = design.spec().lfos().get(i);
            values.put(lfo.control(), lfo.at(Math.sin(2 * Math.PI * phases[i])));
            phases[i] = (phases[i] + Math.min(Tuning.CEILING, lfo.frequency().at(setting) / rate)) % 1;
            moved = true;
        }
        if (moved || !started) {
            parts = design.paths(setting).get(output);
        }
        started = true;
        return Parts.run(parts, memory, Double.isFinite(input) ? input : 0);
    }

    /** Clamps and smooths the controls, and says whether any has moved. */
    private boolean follow(ToDoubleFunction<Control> controls) {
        boolean moved = false;
        for (Control control : given) {
            double goal = control.clamp(controls.applyAsDouble(control));
            double last = values.getOrDefault(control, goal);
            double kept = control.smoothSeconds() == 0 ? 0 : Math.exp(-1 / (control.smoothSeconds() * rate));
            double value = goal + kept * (last - goal);
            values.put(control, value);
            moved |= value != last;
        }
        return moved;
    }
}
