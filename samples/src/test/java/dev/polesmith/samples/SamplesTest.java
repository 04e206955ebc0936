package dev.polesmith.samples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.polesmith.cli.Console;
import dev.polesmith.cli.Main;
import dev.polesmith.engine.Engines;
import dev.polesmith.spec.TargetId;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Generates every sample, compares it with the committed output, and verifies that output. */
@Execution(ExecutionMode.CONCURRENT)
class SamplesTest {
    private static final Engines ENGINES = Engines.ofThisMachine();

    static List<String> specs() throws IOException {
        try (Stream<Path> files = Files.list(Path.of(""))) {
            return files.map(Path::toString)
                    .filter(name -> name.endsWith(".yaml"))
                    .sorted()
                    .toList();
        }
    }

    static Stream<Arguments> specsAndTargets() throws IOException {
        return specs().stream().flatMap(spec -> TargetId.defaults().stream().map(target -> Arguments.of(spec, target)));
    }

    /** Runs a command that must succeed with no message, and returns its output. */
    private static String succeed(Stream<String> arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Main.run(
                new Console(new PrintWriter(out), new PrintWriter(err), ENGINES), arguments.toArray(String[]::new));
        assertThat(code).as(out + "" + err).isZero();
        assertThat(err.toString()).isEmpty();
        return out.toString();
    }

    @Test
    void theCommittedOutputIsCurrentAndHoldsNothingElse(@TempDir Path fresh) throws IOException {
        succeed(Stream.concat(Stream.of("generate", "--check", "-o", "generated"), specs().stream()));
        succeed(Stream.concat(Stream.of("generate", "-o", fresh.toString()), specs().stream()));
        assertThat(names(Path.of("generated"))).isNotEmpty().isEqualTo(names(fresh));
    }

    private static List<Path> names(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .map(folder::relativize)
                    .sorted()
                    .toList();
        }
    }

    /** The hosts are slow to start, so only Java is run at every rate. The random specs run the hosts at the others. */
    @ParameterizedTest
    @MethodSource("specsAndTargets")
    void aSampleMatchesTheReferenceEngine(String spec, TargetId target) throws IOException {
        Optional<String> missing =
                ENGINES.missing(target).filter(reason -> System.getenv("POLESMITH_REQUIRE_ENGINES") == null);
        Assumptions.assumeTrue(missing.isEmpty(), () -> missing.orElse(""));
        boolean oneRate = target != TargetId.JAVA
                && Files.readAllLines(Path.of(spec)).stream().noneMatch(line -> line.startsWith("sample-rate:"));
        Stream<String> rate = oneRate ? Stream.of("--rate", "48000") : Stream.empty();

        assertThat(succeed(Stream.concat(Stream.of("verify", spec, "-t", target.word()), rate)))
                .containsPattern(target.word() + " +ok");
    }
}
