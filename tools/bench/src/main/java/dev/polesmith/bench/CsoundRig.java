package dev.polesmith.bench;

import dev.polesmith.engine.Engine;
import dev.polesmith.engine.EngineFault;
import dev.polesmith.engine.EngineSandbox;
import dev.polesmith.text.Templates;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Csound, with a note for each copy. */
record CsoundRig(EngineSandbox sandbox, Map<String, Object> model) implements Rig {
    private static final Pattern COMPLAINT = Pattern.compile("(?i)\\b(error|warning)\\b|\\b[1-9]\\d* errors\\b");

    @Override
    public void render(Patch patch, int copies, int frames, boolean record) throws IOException, EngineFault {
        sandbox.write("run.csd", Templates.fill("bench/csound", Rig.with(model, patch, copies, frames, record)));
        String arguments = "-d -m4 " + (record ? "-W --format=double -K -o out.wav" : "-n") + " run.csd";
        sandbox.run(Engine.CSOUND, List.of(arguments.split(" ", -1)), COMPLAINT, (long) copies * frames);
    }
}
