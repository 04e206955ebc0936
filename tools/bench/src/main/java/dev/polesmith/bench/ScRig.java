package dev.polesmith.bench;

import dev.polesmith.engine.Engine;
import dev.polesmith.engine.EngineFault;
import dev.polesmith.engine.EngineSandbox;
import dev.polesmith.engine.OscScore;
import dev.polesmith.engine.TestSignals;
import dev.polesmith.text.Templates;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** {@code scsynth -N}, with a synth for each copy, since sclang would merge or drop copies within one SynthDef. */
record ScRig(EngineSandbox sandbox, int sweeps) implements Rig {
    private static final Pattern COMPLAINT =
            Pattern.compile("\\b(ERROR|FAILURE|WARNING|exception)\\b|not been compiled");
    private static final int FIRST_NODE = 1000;

    /** Has sclang write the SynthDefs of the source and of each patch. */
    static ScRig define(EngineSandbox sandbox, Map<String, Object> model, int sweeps) throws IOException, EngineFault {
        sandbox.write(
                "conf.yaml",
                Templates.fill(
                        "verify/sclang-conf",
                        Map.of("classes", sandbox.file("filter").toString(), "excluded", List.of())));
        sandbox.write("define.scd", Templates.fill("bench/sclang", model));
        sandbox.run(Engine.SCLANG, List.of("-u", "0", "-l", "conf.yaml", "define.scd"), COMPLAINT, 0);
        return new ScRig(sandbox, sweeps);
    }

    /** The server always writes its output. */
    @Override
    public void render(Patch patch, int copies, int frames, boolean record) throws IOException, EngineFault {
        OscScore score = new OscScore();
        for (String definition : List.of("source", patch.word())) {
            score.at(0, "/d_load", sandbox.file(definition + ".scsyndef").toString());
        }
        for (int signal = 0; signal <= sweeps; signal++) {
            score.at(0, "/b_allocRead", signal, signal + ".wav");
        }
        for (int copy = 1; copy <= copies; copy++) {
            score.at(0, "/s_new", patch.word(), FIRST_NODE + copy, 0, 0);
        }
        // Each synth goes to the head of the group, so the last one runs first.
        score.at(0, "/s_new", "source", FIRST_NODE, 0, 0);
        score.at((double) frames / Signals.RATE, "/c_set", 0, 0f).write(sandbox.file("score.osc"));
        String arguments = "-N score.osc _ out.wav " + Signals.RATE + " WAV float -m 262144 -D 0 -V -1 -i 0 -o 1 -z "
                + TestSignals.BLOCK;
        sandbox.run(Engine.SCSYNTH, List.of(arguments.split(" ", -1)), COMPLAINT, (long) copies * frames);
    }
}
