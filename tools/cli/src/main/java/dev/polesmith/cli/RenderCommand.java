package dev.polesmith.cli;

import dev.polesmith.design.Design;
import dev.polesmith.engine.EngineFault;
import dev.polesmith.engine.JavaFilter;
import dev.polesmith.generate.Request;
import dev.polesmith.render.RenderOptions;
import dev.polesmith.render.Renderer;
import dev.polesmith.render.Sweep;
import dev.polesmith.source.Messages;
import dev.polesmith.source.Refusal;
import dev.polesmith.spec.TargetId;
import dev.polesmith.target.Options;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "render", description = "Filters a WAV or AIFF file.")
final class RenderCommand extends Subcommand {

    @Parameters(index = "0", paramLabel = "SPEC", description = "A spec file, in YAML or JSON.")
    private Path spec;

    @Parameters(index = "1", paramLabel = "IN", description = "The sound to filter. It is never changed.")
    private Path in;

    @Parameters(
            index = "2",
            paramLabel = "OUT",
            converter = FileName.class,
            description = "The file to write: .wav, .aiff or .aifc.")
    private Path out;

    /** What a wildcard brings beyond IN and OUT. */
    @Parameters(index = "3..*", hidden = true)
    private List<String> surplus = new ArrayList<>();

    @Option(names = "--force", description = "Overwrite a file that Polesmith did not write, but never IN or the spec.")
    private boolean force;

    @Option(
            names = "--set",
            paramLabel = "CONTROL=VALUE",
            description = "A control's value, or a sweep over the file, as in freq=200..8k. May be repeated.")
    private List<String> assignments = new ArrayList<>();

    @Mixin
    private SoundOptions sound = new SoundOptions();

    @Mixin
    private OutputOption output = new OutputOption();

    @Override
    public Integer call() throws EngineFault {
        if (!surplus.isEmpty()) {
            throw new Refusal(
                    "polesmith render",
                    (2 + surplus.size()) + " names follow the spec, but one sound is filtered into one file",
                    "write `polesmith render SPEC IN OUT`, once for each recording");
        }
        GeneratedSpec job =
                GeneratedSpec.unnamed(spec, new Request(List.of(TargetId.JAVA), Options.DEFAULT), console());
        RenderOptions options = options(job.design());
        JavaFilter compiled =
                new JavaFilter(job.design(), job.outputs().get(0).files().get(0).text());
        Messages messages = new Messages();
        try (ProgressLine progress = new ProgressLine(console())) {
            Renderer.protect(spec, "the spec", out);
            new Renderer(job.design(), compiled, options).render(in, out, progress, messages);
        }
        console().report(messages);
        return Exit.DONE;
    }

    private RenderOptions options(Design design) {
        Messages messages = new Messages();
        List<Sweep> sweeps = assignments.stream()
                .flatMap(text -> Assignment.read(text, design.spec(), messages).stream())
                .flatMap(assignment -> assignment.sweep(messages).stream())
                .toList();
        RenderOptions options = new RenderOptions(
                sweeps,
                output.indices(design.spec()),
                sound.samples(messages),
                sound.tail(messages),
                sound.level(messages),
                force);
        console().report(messages);
        return options;
    }
}
