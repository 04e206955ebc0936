package dev.polesmith.cli;

import dev.polesmith.generate.Output;
import dev.polesmith.source.Messages;
import dev.polesmith.spec.Source;
import dev.polesmith.spec.TargetId;
import dev.polesmith.text.Words;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "generate", description = "Writes each spec's source into DIR/<target>/.")
final class GenerateCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "SPEC", arity = "1..*", description = "Spec files, in YAML or JSON.")
    private List<Path> specs = new ArrayList<>();

    @Mixin
    private TargetOptions targets = new TargetOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "Where to write. Default: out.")
    private Path folder = Path.of("out");

    @Option(names = "--force", description = "Overwrite files that Polesmith did not write.")
    private boolean force;

    @Option(names = "--check", description = "Write nothing, and exit with 1 if the files differ.")
    private boolean check;

    /** An instrument's sound file, and the targets that were generated for it. */
    private record Sound(Source.SoundFile file, List<TargetId> targets) {}

    GenerateCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        OutputFolder output = new OutputFolder(folder);
        List<Sound> sounds = new ArrayList<>();
        Job.prepare(specs, targets.request(), console, job -> {
            job.outputs().forEach(output::add);
            if (job.design().spec().instrument().source() instanceof Source.SoundFile file) {
                sounds.add(new Sound(
                        file, job.outputs().stream().map(Output::target).toList()));
            }
        });
        if (!check) {
            output.write(force, console);
            output.paths().forEach(path -> console.println(path.toString()));
            console.report(missingSounds(sounds));
            return Exit.DONE;
        }
        List<Path> stale = output.stale();
        stale.forEach(path -> console.println(path + (Files.exists(path) ? " differs" : " is missing")));
        if (!stale.isEmpty()) {
            console.err().print("  help: run the same command without `--check` to bring them up to date\n");
        }
        return stale.isEmpty() ? Exit.DONE : Exit.CHECK_FAILED;
    }

    /** An instrument's sound file is looked for beside the file that plays it. */
    private Messages missingSounds(List<Sound> sounds) {
        Messages messages = new Messages();
        for (Sound played : sounds) {
            Source.SoundFile sound = played.file();
            List<String> missing = played.targets().stream()
                    .filter(target -> target != TargetId.JAVA && target != TargetId.SUPERCOLLIDER_PLUGIN)
                    .map(target -> sound.isRelative()
                            ? new File(folder.resolve(target.word()).toFile(), sound.path())
                            : new File(sound.path()))
                    .filter(file -> !file.isFile())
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
        return messages;
    }
}
