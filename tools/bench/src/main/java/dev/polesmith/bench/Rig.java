package dev.polesmith.bench;

import dev.polesmith.design.Biquad;
import dev.polesmith.design.Design;
import dev.polesmith.engine.EngineFault;
import dev.polesmith.engine.EngineSandbox;
import dev.polesmith.engine.Host;
import dev.polesmith.engine.PluginBuild;
import dev.polesmith.engine.TestSignals;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.TargetId;
import dev.polesmith.text.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Renders copies of a patch offline in one host. The sandbox holds the generated files in {@code filter}, and the
 * signals to loop in {@code 0.wav} (the noise) and onward (the audio-rate controls). Every result of every copy is
 * added into one output.
 */
sealed interface Rig permits CsoundRig, PdRig, ScRig {
    static Rig open(TargetId target, Design design, EngineSandbox sandbox, boolean withPeer)
            throws IOException, EngineFault, Unavailable {
        Map<String, Object> model = new HashMap<>(Map.of(
                "name", design.name(),
                "rate", Signals.RATE,
                "block", TestSignals.BLOCK,
                "period", Signals.PERIOD,
                "channels", design.spec().channels(),
                "results", Host.results(design),
                "sweeps", Signals.sweeps(design.spec()).size(),
                "controls", controls(design)));
        if (withPeer) {
            model.put("guard", Guard.of(target, sandbox));
            model.put("cutoff", Specs.CUTOFF);
            model.put(
                    "biquads",
                    design.sections(Setting.defaults(Signals.RATE)).stream()
                            .map(Biquad::of)
                            .map(c -> Stream.of(c.b0(), c.b1(), c.b2(), -c.a1(), -c.a2())
                                    .map(Numbers::exact)
                                    .toList())
                            .toList());
        }
        return switch (target) {
            case CSOUND -> new CsoundRig(sandbox, model);
            case PD -> new PdRig(sandbox, model);
            case SUPERCOLLIDER ->
                ScRig.define(sandbox, model, Signals.sweeps(design.spec()).size());
            case SUPERCOLLIDER_PLUGIN -> {
                PluginBuild.build(design.name(), sandbox);
                yield ScRig.define(sandbox, model, Signals.sweeps(design.spec()).size());
            }
            case JAVA -> throw new IllegalArgumentException("JMH times Java");
        };
    }

    /** Each control's default, and the number of its signal, which is 0 if it has none. */
    private static List<Map<String, Object>> controls(Design design) {
        List<Map<String, Object>> controls = new ArrayList<>();
        int signals = 0;
        for (Control control : design.spec().controls()) {
            signals += control.audioRate() ? 1 : 0;
            controls.add(
                    Map.of("initial", Numbers.exact(control.initial()), "signal", control.audioRate() ? signals : 0));
        }
        return controls;
    }

    /** Runs the engine once. With {@code record}, the output is left in {@code out.wav}. */
    void render(Patch patch, int copies, int frames, boolean record) throws IOException, EngineFault;

    /** Whether loading the copies takes enough time to be mistaken for filtering. */
    default boolean loadsSlowly() {
        return false;
    }

    /** A template's model for one render. */
    static Map<String, Object> with(Map<String, Object> model, Patch patch, int copies, int frames, boolean record) {
        Map<String, Object> whole = new HashMap<>(model);
        whole.putAll(Map.of("patch", patch.word(), "copies", copies, "frames", frames, "record", record));
        whole.put("seconds", Numbers.exact((double) frames / Signals.RATE));
        return whole;
    }
}
