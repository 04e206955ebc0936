package dev.polesmith.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.polesmith.design.Designer;
import dev.polesmith.generate.Generator;
import dev.polesmith.generate.Output;
import dev.polesmith.generate.Request;
import dev.polesmith.source.Messages;
import dev.polesmith.source.SourceText;
import dev.polesmith.target.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Generates specs for every target at once in a JVM of its own, with a heap of 256 MB. */
final class SmallHeap {
    private SmallHeap() {}

    /** For each spec, its messages and then how many targets were written. */
    static List<String> generate(List<String> specs, Path folder) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-Djava.util.concurrent.ForkJoinPool.common.parallelism=4",
                "-cp",
                System.getProperty("java.class.path"),
                SmallHeap.class.getName()));
        List<Path> files = new ArrayList<>();
        for (String spec : specs) {
            files.add(Files.writeString(folder.resolve("subject" + files.size() + ".yaml"), spec));
        }
        files.forEach(file -> command.add(file.toString()));
        Path log = folder.resolve("log");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(process.waitFor(20, TimeUnit.MINUTES)).as("it ends").isTrue();
            assertThat(process.exitValue()).as(Files.readString(log)).isZero();
        } finally {
            process.destroyForcibly();
        }
        List<String> reports = new ArrayList<>();
        for (Path file : files) {
            reports.add(Files.readString(Path.of(file + ".txt")));
        }
        return reports;
    }

    public static void main(String[] files) throws IOException {
        Request request = new Request(Fixture.PRINTERS, Options.DEFAULT);
        for (String file : files) {
            Messages messages = new Messages();
            List<Output> outputs = Designer.design(
                            new SourceText("subject.yaml", Files.readString(Path.of(file))), messages)
                    .map(design -> Generator.generate(design, request, messages))
                    .orElse(List.of());
            Files.writeString(Path.of(file + ".txt"), messages.text() + outputs.size() + " targets");
        }
    }
}
