package dev.polesmith.cli;

import dev.polesmith.design.Design;
import dev.polesmith.design.Designer;
import dev.polesmith.generate.Generator;
import dev.polesmith.generate.Output;
import dev.polesmith.generate.Request;
import dev.polesmith.source.Messages;
import dev.polesmith.source.SourceText;
import dev.polesmith.text.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** A spec that has been designed and generated. */
record GeneratedSpec(Path file, Design design, List<Output> outputs) {
    /** Reports on all the specs before it refuses any, and hands over each job as it is made, so that none need be held. Act on them only once this has returned. */
    static void prepare(List<Path> files, Request request, Console console, Consumer<GeneratedSpec> taker) {
        List<Messages> reports = new ArrayList<>();
        Map<String, Path> names = new HashMap<>();
        for (Path file : files.stream().distinct().toList()) {
            Messages messages = new Messages();
            reports.add(messages);
            SourceText.read(file, messages)
                    .flatMap(source -> Designer.design(source, messages))
                    .ifPresent(design -> {
                        // Some file systems ignore letter case.
                        Path other = messages.hasErrors() ? null : names.putIfAbsent(Words.normal(design.name()), file);
                        if (other != null) {
                            messages.error(
                                    design.spec().name().place(),
                                    "the name `" + design.name() + "` is also that of " + other,
                                    "give each spec a `name` of its own");
                        }
                        taker.accept(new GeneratedSpec(file, design, Generator.generate(design, request, messages)));
                    });
        }
        console.report(reports);
    }

    /** For code that is only run, and so needs no name from its file. */
    static GeneratedSpec unnamed(Path file, Request request, Console console) {
        Messages messages = new Messages();
        Optional<GeneratedSpec> job = SourceText.read(file, messages)
                .flatMap(source -> Designer.designUnnamed(source, messages))
                .map(design -> new GeneratedSpec(file, design, Generator.generate(design, request, messages)));
        console.report(messages);
        return job.orElseThrow();
    }
}
