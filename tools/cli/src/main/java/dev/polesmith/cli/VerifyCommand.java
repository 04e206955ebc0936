package dev.polesmith.cli;

import dev.polesmith.generate.Output;
import dev.polesmith.generate.Request;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Spec;
import dev.polesmith.target.GeneratedFile;
import dev.polesmith.verify.Verdict;
import dev.polesmith.verify.Verifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "verify", description = "Runs the generated code in the real engines against the reference engine.")
final class VerifyCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "SPEC", arity = "1..*", description = "Spec files, in YAML or JSON.")
    private List<Path> specs = new ArrayList<>();

    @Mixin
    private TargetOptions targets = new TargetOptions();

    @Mixin
    private SettingOptions settings = new SettingOptions();

    @Option(names = "--from", paramLabel = "DIR", description = "Check the files in DIR/<target>/, edited or not.")
    private @Nullable Path folder;

    VerifyCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Request request = targets.request();
        boolean failed = false;
        boolean missed = false;
        for (GeneratedSpec job : GeneratedSpec.prepare(specs, request, console)) {
            Spec spec = job.design().spec();
            List<Setting> tried = settings.settings(spec, Verifier.rates(job.design(), job.outputs()), console);
            Verifier verifier = new Verifier(job.design(), tried, console.engines());
            List<Output> outputs = job.outputs().stream().map(this::asFound).toList();
            console.println(job.design().name() + " (" + job.file() + ")");
            List<Verdict> verdicts =
                    outputs.parallelStream().map(verifier::verify).toList();
            for (Verdict verdict : verdicts) {
                console.println(String.format(
                        Locale.ROOT, "  %-20s %s", verdict.target().word(), verdict.summary()));
                boolean unverified = verdict instanceof Verdict.Unverified;
                failed |= !unverified && !verdict.passed();
                missed |= unverified && request.namesTargets(spec);
            }
        }
        if (failed) {
            return Exit.CHECK_FAILED;
        }
        return missed ? Exit.ENGINE_MISSING : Exit.DONE;
    }

    private Output asFound(Output output) {
        if (folder == null) {
            return output;
        }
        List<GeneratedFile> files = new ArrayList<>();
        for (GeneratedFile file : output.files()) {
            Path path = OutputFolder.path(folder, output, file);
            if (file.name().endsWith(".schelp")) {
                continue; // No engine runs it.
            }
            String text = OutputFolder.read(path)
                    .orElseThrow(() -> new Refusal(
                            path.toString(),
                            "there is no such file",
                            "run `generate` first, or choose targets with `-t`"));
            files.add(new GeneratedFile(file.name(), text));
        }
        return new Output(output.target(), files, output.plan());
    }
}
