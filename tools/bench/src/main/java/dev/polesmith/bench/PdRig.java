package dev.polesmith.bench;

import dev.polesmith.engine.Engine;
import dev.polesmith.engine.EngineFault;
import dev.polesmith.engine.EngineSandbox;
import dev.polesmith.text.Templates;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Pd in batch mode, with an abstraction for each copy. */
record PdRig(EngineSandbox sandbox, Map<String, Object> model) implements Rig {
    /** Pd has nothing to say about a sound patch, and exits with 0 after a broken one. */
    private static final Pattern COMPLAINT = Pattern.compile("^(?!.*biggest amplitude).");

    /** Pd reads and builds an abstraction anew for each copy. */
    @Override
    public boolean loadsSlowly() {
        return true;
    }

    @Override
    public void render(Patch patch, int copies, int frames, boolean record) throws IOException, EngineFault {
        Map<String, Object> whole = Rig.with(model, patch, copies, frames, record);
        for (String part : List.of("loop", "voice", "run")) {
            sandbox.write("bench-" + part + ".pd", Templates.fill("bench/pd-" + part, whole));
        }
        String arguments = "-nogui -batch -noaudio -nomidi -noprefs -nrt -stderr -r " + Signals.RATE
                + " -path . -path filter -open bench-run.pd";
        sandbox.run(Engine.PD, List.of(arguments.split(" ", -1)), COMPLAINT, (long) copies * frames);
    }
}
