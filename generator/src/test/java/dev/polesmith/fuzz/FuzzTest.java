package dev.polesmith.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.code_intelligence.jazzer.Jazzer;
import dev.polesmith.importer.ImportTarget;
import dev.polesmith.source.SourceText;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs Jazzer on each target, in a JVM and a folder of its own. The properties {@code polesmith.fuzz.runs} and
 * {@code polesmith.fuzz.seed} make a longer or another run. A failure prints the input, in Base64.
 */
class FuzzTest {
    private static final int RUNS = Integer.getInteger("polesmith.fuzz.runs", 2000);
    private static final int SEED = Integer.getInteger("polesmith.fuzz.seed", 1);
    private static final int MOST_VARIED = 20_000;
    /** The optimising compiler earns its cost only over more runs than this. */
    private static final int SHORT_RUN = 50_000;

    /** They take most of the time. The dictionary has the words that the first would find; the rest seek injections. */
    private static final String IDLE_HOOKS = "TraceCmpHooks TraceDivHooks TraceIndirHooks BigDecimal ClojureLangHooks"
            + " Deserialization ExpressionLanguageInjection FilePathTraversal LdapInjection NamingContextLookup"
            + " OsCommandInjection ReflectiveCall RegexInjection RegexRoadblocks ScriptEngineInjection"
            + " ServerSideRequestForgery SqlInjection TemplateInjection UnsafeSanitizer XPathInjection"
            + " XmlParserSsrfGuidance";

    @TempDir
    Path folder;

    @Test
    void anySpecGivesADesignOrALocatedMessage() throws Exception {
        fuzz(SpecTarget.class, Seeds.specs(), Seeds.specWords());
    }

    @Test
    void anyImportGivesASpecOrALocatedMessage() throws Exception {
        Files.writeString(
                folder.resolve("part.txt"), "Preamp: -3 dB\nChannel: R\nFilter: ON LS Fc 90 Hz Gain 2 dB Q 1");
        fuzz(ImportTarget.class, Seeds.imports(), Seeds.importWords());
    }

    @Test
    void theImportTargetFollowsNoIncludeOutOfItsFolder() {
        assertThat(List.of("../x", "a\\..\\..\\x", "\"/x\"", "\uff0fx", ".\".\"/x", "part.txt"))
                .filteredOn(path -> ImportTarget.staysInItsFolder(new SourceText("eq.txt", "include: " + path)))
                .containsExactly("part.txt");
    }

    private void fuzz(Class<?> target, List<String> seeds, List<String> words) throws Exception {
        assumeTrue(hasDriver(), "Jazzer has no native driver for this machine");
        Path corpus = Files.createDirectory(folder.resolve("corpus"));
        List<String> inputs = new ArrayList<>(seeds);
        inputs.addAll(Seeds.varied(seeds, words, Math.min(RUNS / 4, MOST_VARIED), new Random(SEED)));
        for (int i = 0; i < inputs.size(); i++) {
            Files.writeString(corpus.resolve("seed" + i), inputs.get(i));
        }
        HexFormat escapes = HexFormat.of().withPrefix("\\x");
        Files.write(
                folder.resolve("words"),
                words.stream()
                        .map(word -> '"' + escapes.formatHex(word.getBytes(StandardCharsets.UTF_8)) + '"')
                        .toList());
        Process process = start(target);
        try {
            String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            int finding = log.indexOf("== Java Exception");
            assertThat(process.waitFor())
                    .as(log.substring(finding >= 0 ? finding : Math.max(0, log.length() - 20_000)))
                    .isZero();
            assertThat(coverage(log, "DONE")).as("edges reached").isGreaterThan(coverage(log, "INITED"));
            log.lines().filter(line -> line.matches("#\\d+\\s+(INITED|DONE).*")).forEach(System.out::println);
        } finally {
            process.destroyForcibly();
        }
    }

    private Process start(Class<?> target) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-Xmx256m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=" + (RUNS > SHORT_RUN ? 4 : 1)));
        command.addAll(List.of("-XX:-OmitStackTraceInFastThrow", "-Djdk.attach.allowAttachSelf=true"));
        command.addAll(List.of("-Djava.io.tmpdir=" + folder, "-cp", System.getProperty("java.class.path")));
        command.addAll(List.of(Jazzer.class.getName(), "--target_class=" + target.getName()));
        command.add("--instrumentation_includes=dev.polesmith.**" + File.pathSeparator + "org.snakeyaml.**");
        command.add("--trace=cov");
        command.add(Stream.of(IDLE_HOOKS.split(" "))
                .map(name -> "com.code_intelligence.jazzer." + (name.startsWith("Trace") ? "runtime." : "sanitizers.")
                        + name)
                .collect(Collectors.joining(File.pathSeparator, "--disabled_hooks=", "")));
        command.addAll(List.of("-seed=" + SEED, "-runs=" + RUNS, "-max_len=4096", "-timeout=60", "-reload=0"));
        command.addAll(List.of("-dict=words", "corpus"));
        return new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
    }

    private static int coverage(String log, String moment) {
        Matcher figure = Pattern.compile(moment + " +cov: (\\d+)").matcher(log);
        assertThat(figure.find()).as(log).isTrue();
        return Integer.parseInt(figure.group(1));
    }

    private static boolean hasDriver() {
        String system =
                switch (OS.current()) {
                    case LINUX -> "linux_%s/libjazzer_driver.so";
                    case MAC -> "macos_%s/libjazzer_driver.dylib";
                    case WINDOWS -> "windows_%s/jazzer_driver.dll";
                    default -> "none";
                };
        String processor = System.getProperty("os.arch").replace("amd64", "x86_64");
        return Jazzer.class.getResource("driver/jazzer_driver_" + system.formatted(processor)) != null;
    }
}
