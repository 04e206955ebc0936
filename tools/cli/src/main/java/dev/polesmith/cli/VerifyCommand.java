package dev.polesmith.cli;

import dev.polesmith.generate.Output;
import dev.polesmith.generate.Request;
import dev.polesmith.generate.Targets;
import dev.polesmith.source.Messages;
import dev.polesmith.source.Place;
import dev.polesmith.source.Refusal;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Spec;
import dev.polesmith.target.GeneratedFile;
import dev.polesmith.target.Seal;
import dev.polesmith.verify.Verdict;
import dev.polesmith.verify.Verifier;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "verify", description = "Runs the generated code in the real engines against the reference engine.")
final class VerifyCommand extends Subcommand {

    @Parameters(paramLabel = "SPEC", arity = "1..*", description = "Spec files, in YAML or JSON.")
    private List<Path> specs = new ArrayList<>();

    @Mixin
    private TargetOptions targets = new TargetOptions();

    @Mixin
    private SettingOptions settings = new SettingOptions();

    @Option(names = "--from", paramLabel = "DIR", description = "Check the files in DIR/<target>/, edited or not.")
    private @Nullable Path folder;

    @Override
    public Integer call() {
        Request request = targets.request();
        boolean failed = false;
        boolean missed = false;
        List<GeneratedSpec> jobs = new ArrayList<>();
        GeneratedSpec.prepare(specs, request, console(), jobs::add);
        for (GeneratedSpec job : jobs) {
            Spec spec = job.design().spec();
            List<Setting> tried = settings.settings(spec, Verifier.rates(job.design(), job.outputs()), console());
            Verifier verifier = new Verifier(job.design(), tried, console().engines());
            Messages skipped = new Messages();
            List<Output> outputs = job.outputs().stream()
                    .filter(output -> Targets.admitsRate(
                            output.target(),
                            tried.get(0).rate(),
                            request.namesTargets(spec),
                            Place.whole("--rate"),
                            skipped))
                    .map(this::asFound)
                    .toList();
            console().report(skipped);
            console().println(job.design().name() + " (" + job.file() + ")");
            List<Verdict> verdicts =
                    outputs.parallelStream().map(verifier::verify).toList();
            for (Verdict verdict : verdicts) {
                String target = verdict.target().word();
                console().println(String.format(Locale.ROOT, "  %-20s %s", target, verdict.summary()));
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
        Path from = folder;
        List<GeneratedFile> files = output.files().stream()
                .filter(file -> !file.name().endsWith(".schelp")) // No engine runs it.
                .map(file -> new GeneratedFile(file.name(), read(output.path(from, file))))
                .toList();
        return new Output(output.target(), files, output.plan());
    }

    /** A file's text with line feeds, since a checkout on Windows may have changed the line ends. */
    private static String read(Path path) {
        if (!Files.isRegularFile(path)) {
            throw new Refusal(
                    path.toString(), "there is no such file", "run `generate` first, or choose targets with `-t`");
        }
        try {
            return Seal.withLineFeeds(new String(Files.readAllBytes(path), StandardCharsets.UTF_8));
        } catch (IOException fault) {
            throw new Refusal(path.toString(), "the file cannot be read", "check its permissions");
        }
    }
}
