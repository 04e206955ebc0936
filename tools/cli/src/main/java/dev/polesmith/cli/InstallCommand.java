package dev.polesmith.cli;

import dev.polesmith.engine.Engines;
import dev.polesmith.engine.HostKind;
import dev.polesmith.generate.Output;
import dev.polesmith.generate.Request;
import dev.polesmith.source.Message;
import dev.polesmith.source.Messages;
import dev.polesmith.source.Place;
import dev.polesmith.source.Refusal;
import dev.polesmith.spec.TargetId;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "install",
        description = "Generates each spec, compiles it if need be, and puts it where its host looks.")
final class InstallCommand extends Subcommand {
    @Parameters(paramLabel = "SPEC", arity = "1..*", description = "Spec files, in YAML or JSON.")
    private List<Path> specs = new ArrayList<>();

    @Mixin
    private TargetOptions targets = new TargetOptions();

    @Option(
            names = "--into",
            paramLabel = "DIR",
            description = "Where to install. Default: the host's folder for this user.")
    private @Nullable Path folder;

    @Option(names = "--force", description = "Replace files that are in the way, keeping each of yours as FILE.old.")
    private boolean force;

    @Override
    public Integer call() {
        Request request = targets.request();
        check(request.targets());
        Engines engines = console().engines();
        Installation installation = new Installation(engines, Optional.ofNullable(folder), update(specs, force));
        request.targets().forEach(installation::root);
        List<GeneratedSpec> jobs = new ArrayList<>();
        GeneratedSpec.prepare(specs, request, console(), jobs::add);
        Messages missing = new Messages();
        for (TargetId target : request.targets()) {
            engines.missingToBuild(target)
                    .map(reason -> reason.split("; ", 2))
                    .ifPresent(parts -> missing.error(Place.whole(target.word()), parts[0], parts[1]));
        }
        if (missing.hasErrors()) {
            console().err().print(missing.text());
            return Exit.ENGINE_MISSING;
        }
        for (GeneratedSpec job : jobs) {
            for (Output output : job.outputs()) {
                try {
                    installation.add(job, output);
                } catch (IOException fault) {
                    String cause =
                            "it could not be built for " + output.target().title() + ": " + fault.getMessage();
                    String cure =
                            "run `generate` and then the CMake file that it writes, to see all that the compiler says";
                    console()
                            .err()
                            .print(new Message(Message.Severity.ERROR, Place.whole(job.file()), cause, cure).text());
                    return Exit.CHECK_FAILED;
                }
            }
        }
        write(installation.update(), "--into");
        return Exit.DONE;
    }

    private static void check(List<TargetId> chosen) {
        if (chosen.isEmpty()) {
            throw new Refusal("install", "no target is named", "name one with `-t`, as in `-t pd-external`");
        }
        for (TargetId target : chosen) {
            HostKind.rivalOf(target).filter(chosen::contains).ifPresent(rival -> {
                throw new Refusal(
                        "-t",
                        "`" + target.word() + "` and `" + rival.word() + "` give one host two filters of the same name",
                        "choose one of them");
            });
        }
    }
}
