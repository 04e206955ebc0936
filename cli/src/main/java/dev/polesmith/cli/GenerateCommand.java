package dev.polesmith.cli;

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

    GenerateCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        OutputFolder output = new OutputFolder(folder, Job.prepare(specs, targets.request(), console));
        if (!check) {
            output.write(force, console);
            output.paths().forEach(path -> console.println(path.toString()));
            return Exit.DONE;
        }
        List<Path> stale = output.stale();
        stale.forEach(path -> console.println(path + (Files.exists(path) ? " differs" : " is missing")));
        if (!stale.isEmpty()) {
            console.err().print("  help: run the same command without `--check` to bring them up to date\n");
        }
        return stale.isEmpty() ? Exit.DONE : Exit.CHECK_FAILED;
    }
}
