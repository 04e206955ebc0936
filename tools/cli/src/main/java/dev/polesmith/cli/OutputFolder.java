package dev.polesmith.cli;

import dev.polesmith.files.OutputUpdate;
import dev.polesmith.files.SpecOrigin;
import dev.polesmith.generate.Output;
import dev.polesmith.generate.Targets;
import dev.polesmith.spec.TargetId;
import dev.polesmith.target.GeneratedFile;
import dev.polesmith.target.Seal;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Where generated files lie: each at {@code folder/target/name}. */
final class OutputFolder {
    private OutputFolder() {}

    /** Wants a job's files, and none that an earlier run made of its filter for a target that was asked for. */
    static void plan(Path folder, GeneratedSpec job, List<TargetId> asked, OutputUpdate update) {
        SpecOrigin origin = new SpecOrigin(job.file(), job.design().name());
        for (Output output : job.outputs()) {
            output.files().forEach(file -> update.put(path(folder, output, file), file.text(), origin));
        }
        for (TargetId target : asked) {
            Targets.filesOf(target, job.design().name())
                    .forEach(name -> update.drop(folder.resolve(target.word()).resolve(name), origin));
        }
    }

    static Path path(Path folder, Output output, GeneratedFile file) {
        return folder.resolve(output.target().word()).resolve(file.name());
    }

    /** A file's text with line feeds, since a checkout on Windows may have changed the line ends. */
    static Optional<String> read(Path path) {
        if (!Files.isRegularFile(path)) {
            return Optional.empty();
        }
        try {
            return Optional.of(Seal.withLineFeeds(new String(Files.readAllBytes(path), StandardCharsets.UTF_8)));
        } catch (IOException fault) {
            throw new Refusal(path.toString(), "the file cannot be read", "check its permissions");
        }
    }
}
