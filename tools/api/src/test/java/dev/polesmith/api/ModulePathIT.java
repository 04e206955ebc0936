package dev.polesmith.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A user's module that requires the API and nothing else, with all the jars on the module path. */
@Timeout(120)
class ModulePathIT {
    @Test
    void aModuleDesignsGeneratesAndRunsAFilter(@TempDir Path folder) throws Exception {
        Path module = Files.writeString(folder.resolve("module-info.java"), "module app { requires polesmith.api; }");
        Path main = Files.writeString(folder.resolve("Main.java"), """
                package app;
                import dev.polesmith.api.*;
                public class Main {
                    public static void main(String[] arguments) {
                        FilterDesign design = FilterSpec.read(java.nio.file.Path.of(arguments[0])).design();
                        for (Target target : Target.values()) {
                            System.out.print(design.generate(target).files().size());
                        }
                        double[] samples = {1};
                        design.compile(48000).process(samples, samples, 0, 1);
                        System.out.print(" " + Math.round(100 * samples[0]));
                        try {
                            FilterSpec.of("a.yaml", "chain: [{type: gian}]").design();
                        } catch (SpecException fault) {
                            System.out.print(" " + fault.getMessage().contains("`gain`"));
                        }
                    }
                }
                """);
        Path spec = Files.writeString(
                folder.resolve("half.yaml"),
                "description: Caf\u00e9 au lait\nchain: [{type: one-pole, mode: lowpass, cutoff: 12k}]",
                StandardCharsets.ISO_8859_1);
        String jars = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> entry.endsWith(".jar"))
                .collect(Collectors.joining(File.pathSeparator));
        String classes = folder.resolve("classes").toString();

        assertThat(ToolProvider.findFirst("javac")
                        .orElseThrow()
                        .run(System.out, System.err, "-p", jars, "-d", classes, module.toString(), main.toString()))
                .isZero();
        Process program = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-p",
                        classes + File.pathSeparator + jars,
                        "-m",
                        "app/app.Main",
                        spec.toString())
                .redirectErrorStream(true)
                .start();
        try {
            assertThat(program.getInputStream()).hasContent("12326144 50 true");
        } finally {
            program.destroyForcibly();
        }
    }
}
