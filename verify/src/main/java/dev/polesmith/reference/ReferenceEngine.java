package dev.polesmith.reference;

import dev.polesmith.design.Design;
import dev.polesmith.design.Port;
import dev.polesmith.design.StageDesign;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Follower;
import dev.polesmith.spec.Lfo;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Tuning;
import dev.polesmith.spec.Waveform;
import dev.polesmith.text.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** Runs a design one sample at a time, plainly and slowly, designing a stage again whenever its controls move. */
public final class ReferenceEngine {
    private final TunedChain chain;
    private final int inputCount;
    private final double rate;
    private final int channel;
    private final List<Control> given;
    private final Map<Control, Double> values = new HashMap<>();
    private final List<Lfo> lfos;
    private final List<Follower> followers;
    private final double[] phases;
    private final Memory memory = new Memory();

    /** The controls, LFOs and followers that this sample has changed. */
    private final List<Control> moved = new ArrayList<>();

    public ReferenceEngine(Design design, double rate) {
        this(design, rate, 0, false);
    }

    /** An engine for one output of the first channel. With {@code held}, LFOs and followers are passed like controls. */
    public ReferenceEngine(Design design, double rate, int output, boolean held) {
        this(
                design,
                rate,
                output,
                0,
                held ? design.spec().movers() : design.spec().controls());
    }

    /** An engine for one output of one channel. The caller gives the values of {@code given}, and the other LFOs and followers run here. */
    public ReferenceEngine(Design design, double rate, int output, int channel, List<Control> given) {
        Design lane = design.inChannel(channel);
        List<StageDesign> stages = lane.routes().isEmpty()
                ? lane.chain()
                : Lists.concat(lane.chain(), lane.routes().get(output));
        this.chain = new TunedChain(stages, rate, values);
        this.inputCount = design.spec().inputsPerChannel();
        this.rate = rate;
        this.channel = channel;
        this.given = given;
        this.lfos = design.spec().lfos().stream()
                .filter(lfo -> !given.contains(lfo.control()))
                .toList();
        this.followers = design.spec().followers().stream()
                .filter(follower -> !given.contains(follower.control()))
                .toList();
        this.phases = new double[lfos.size()];
    }

    /** An engine for one port, with the LFOs and followers passed like controls. */
    public static ReferenceEngine heldAt(Design design, double rate, Port port) {
        return new ReferenceEngine(
                design,
                rate,
                port.output(),
                port.channel().orElse(0),
                design.spec().movers());
    }

    /** The output for a whole signal, at one setting. */
    public static double[] run(Design design, Setting setting, double[] input) {
        ReferenceEngine engine = new ReferenceEngine(design, setting.rate());
        return DoubleStream.of(input).map(x -> engine.next(x, setting::of)).toArray();
    }

    /** The next output, given the next sample of all inputs alike and each control's value as the user passes it. */
    public double next(double input, ToDoubleFunction<Control> controls) {
        double[] inputs = new double[inputCount];
        Arrays.fill(inputs, input);
        return next(inputs, controls);
    }

    /** The highest peak that has so far gone into one of the user's own diagrams that is not linear. */
    public double loudestDrive() {
        return memory.loudestDrive();
    }

    /** The same with a sample for each input. The followers hear the first. */
    public double next(double[] inputs, ToDoubleFunction<Control> controls) {
        moved.clear();
        follow(controls);
        Setting setting = new Setting(rate, values);
        double[] samples = new double[inputs.length];
        Arrays.setAll(samples, i -> Double.isFinite(inputs[i]) ? inputs[i] : 0);
        for (Follower follower : followers) {
            double size = Math.min(Math.abs(samples[0]), 1);
            double level = values.getOrDefault(follower.control(), 0.0);
            double seconds = (size > level ? follower.attack() : follower.release()).at(setting) / 1000;
            set(follower.control(), level - (size - level) * Math.expm1(-1 / (Math.max(seconds, 0) * rate)));
        }
        for (int i = 0; i < phases.length; i++) {
            Lfo lfo = lfos.get(i);
            set(
                    lfo.control(),
                    lfo.at(wave(lfo.wave().shape(), (phases[i] + lfo.wave().start(channel)) % 1)));
            phases[i] = (phases[i] + Math.min(Tuning.CEILING, lfo.frequency().at(setting) / rate)) % 1;
        }
        return Parts.run(chain.after(moved), memory, samples);
    }

    private void set(Control control, double value) {
        Double last = values.put(control, value);
        if (last == null || last != value) {
            moved.add(control);
        }
    }

    /** From -1 to 1, at a phase from 0 to 1. */
    private static double wave(Waveform shape, double phase) {
        return switch (shape) {
            case SINE -> Math.sin(2 * Math.PI * phase);
            case TRIANGLE -> phase < 0.25 ? 4 * phase : phase < 0.75 ? 2 - 4 * phase : 4 * phase - 4;
            case SAW -> phase < 0.5 ? 2 * phase : 2 * phase - 2;
            case SQUARE -> phase < 0.5 ? 1 : -1;
        };
    }

    /** Clamps and smooths the controls. */
    private void follow(ToDoubleFunction<Control> controls) {
        for (Control control : given) {
            double goal = control.clamp(controls.applyAsDouble(control));
            double last = values.getOrDefault(control, goal);
            double kept =
                    last == goal || control.smoothSeconds() == 0 ? 0 : Math.exp(-1 / (control.smoothSeconds() * rate));
            set(control, goal + kept * (last - goal));
        }
    }
}
