package dev.polesmith.cli;

import dev.polesmith.design.Design;
import dev.polesmith.engine.EngineFault;
import dev.polesmith.engine.JavaFilter;
import dev.polesmith.generate.Request;
import dev.polesmith.render.Course;
import dev.polesmith.render.RenderOptions;
import dev.polesmith.render.Renderer;
import dev.polesmith.render.Sweep;
import dev.polesmith.render.TableRenderer;
import dev.polesmith.source.Messages;
import dev.polesmith.source.Place;
import dev.polesmith.source.Refusal;
import dev.polesmith.spec.TargetId;
import dev.polesmith.target.Options;
import dev.polesmith.text.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "render", description = "Filters a WAV or AIFF file, or columns of a CSV file.")
final class RenderCommand extends Subcommand {

    private static final List<String> FOR_SOUND = List.of("--normalize", "--clip", "--no-dither", "--tail", "--format");
    private static final List<String> FOR_TABLES = List.of("--rate", "--column", "--decimal");

    @CommandLine.Spec
    private CommandLine.Model.CommandSpec command;

    @Parameters(index = "0", paramLabel = "SPEC", description = "A spec file, in YAML or JSON.")
    private Path spec;

    @Parameters(index = "1", paramLabel = "IN", description = "The sound or table to filter. It is never changed.")
    private Path in;

    @Parameters(
            index = "2",
            paramLabel = "OUT",
            converter = FileName.class,
            description = "The file to write: .wav, .aiff or .aifc; or .csv for a table.")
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

    @Option(names = "--settle", description = "Start as if the first sample had lasted for ever, and not from silence.")
    private boolean settle;

    @Option(
            names = "--zero-phase",
            description = "Filter forward and back, so that nothing is delayed. Gains in dB double.")
    private boolean zeroPhase;

    @Mixin
    private TableOptions table = new TableOptions();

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
        boolean tables = TableOptions.areTables(in, out);
        checkOptionsSuit(tables);
        GeneratedSpec job =
                GeneratedSpec.unnamed(spec, new Request(List.of(TargetId.JAVA), Options.DEFAULT), console());
        RenderOptions options = options(job.design());
        JavaFilter compiled =
                new JavaFilter(job.design(), job.outputs().get(0).files().get(0).text());
        Messages messages = new Messages();
        try (ProgressLine progress = new ProgressLine(console())) {
            Renderer.protect(spec, "the spec", out);
            if (tables) {
                double rate = table.rate(job.design().spec(), console());
                new TableRenderer(job.design(), compiled, options, rate)
                        .render(in, table.read(in, messages), out, progress, messages);
            } else {
                new Renderer(job.design(), compiled, options).render(in, out, progress, messages);
            }
        }
        console().report(messages);
        return Exit.DONE;
    }

    private void checkOptionsSuit(boolean tables) {
        Messages messages = new Messages();
        for (String option : Lists.filter(
                tables ? FOR_SOUND : FOR_TABLES, command.commandLine().getParseResult()::hasMatchedOption)) {
            messages.error(
                    Place.whole(option),
                    "this option is for " + (tables ? "sound files, and not for CSV" : "CSV files, and not for sound"),
                    tables ? "leave it out" : "leave it out; or, if IN is a table, end OUT with `.csv`");
        }
        console().report(messages);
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
                zeroPhase ? Course.ZERO_PHASE : settle ? Course.SETTLED : Course.FROM_SILENCE,
                force);
        options.course().check(design, sweeps, options.tail(), messages);
        console().report(messages);
        return options;
    }
}
