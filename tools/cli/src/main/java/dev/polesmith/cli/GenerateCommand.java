package dev.polesmith.cli;

import dev.polesmith.files.OutputUpdate;
import dev.polesmith.files.SpecOrigin;
import dev.polesmith.generate.Output;
import dev.polesmith.generate.Request;
import dev.polesmith.generate.Targets;
import dev.polesmith.source.Messages;
import dev.polesmith.spec.Source;
import dev.polesmith.spec.TargetId;
import dev.polesmith.text.Words;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "generate", description = "Writes each spec's source into DIR/<target>/.")
final class GenerateCommand extends Subcommand {

    @Parameters(paramLabel = "SPEC", arity = "1..*", description = "Spec files, in YAML or JSON.")
    private List<Path> specs = new ArrayList<>();

    @Mixin
    private TargetOptions targets = new TargetOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "Where to write. Default: out.")
    private Path folder = Path.of("out");

    @Option(names = "--force", description = "Replace your files, keeping each as FILE.old, and another spec's.")
    private boolean force;

    @Option(
            names = "--check",
            description = "Write nothing, and exit with 1 if a file is missing, differs or is stale.")
    private boolean check;

    @Override
    public Integer call() {
        Request request = targets.request();
        OutputUpdate update = update(specs, force);
        Messages sounds = new Messages();
        GeneratedSpec.prepare(specs, request, console(), job -> {
            plan(job, request.targetsFor(job.design().spec()), update);
            if (job.design().spec().instrument().source() instanceof Source.SoundFile file) {
                lookFor(file, job.outputs(), sounds);
            }
        });
        if (check) {
            return check(update);
        }
        write(update);
        console().report(sounds);
        return Exit.DONE;
    }

    /** Wants a job's files, and none that an earlier run made of its filter for a target that was asked for. */
    private void plan(GeneratedSpec job, List<TargetId> asked, OutputUpdate update) {
        SpecOrigin origin = new SpecOrigin(job.file(), job.design().name());
        for (Output output : job.outputs()) {
            output.files().forEach(file -> update.put(output.path(folder, file), file.text(), origin));
        }
        for (TargetId target : asked) {
            Targets.filesOf(target, job.design().name())
                    .forEach(name -> update.drop(folder.resolve(target.word()).resolve(name), origin));
        }
    }

    private int check(OutputUpdate update) {
        if (update.differences().isEmpty()) {
            console().report(update.messages());
            return Exit.DONE;
        }
        update.differences().forEach(console()::println);
        String help = "  help: run the same command without `--check` to bring them up to date\n";
        console().err().print(update.messages().hasErrors() ? update.obstacles() : help);
        return Exit.CHECK_FAILED;
    }

    /** An instrument's sound file is looked for beside the file that plays it. */
    private void lookFor(Source.SoundFile sound, List<Output> outputs, Messages messages) {
        List<String> missing = outputs.stream()
                .map(Output::target)
                .filter(target -> Targets.of(target).playsSoundFiles())
                .map(target -> sound.isRelative()
                        ? new File(folder.resolve(target.word()).toFile(), sound.path())
                        : new File(sound.path()))
                // The target's folder may not be there yet, for the path to climb out of.
                .filter(file -> !file.isFile() && !new File(file.toURI().normalize()).isFile())
                .map(File::toString)
                .distinct()
                .toList();
        if (!missing.isEmpty()) {
            messages.note(
                    sound.place(),
                    "the instrument's sound is not at " + Words.series(missing, "or"),
                    "copy it there before you play the instrument, or give its whole path");
        }
    }
}
