package dev.polesmith.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.polesmith.design.Design;
import dev.polesmith.design.Designer;
import dev.polesmith.engine.EngineSandbox;
import dev.polesmith.engine.Engines;
import dev.polesmith.generate.Generator;
import dev.polesmith.generate.Output;
import dev.polesmith.generate.Request;
import dev.polesmith.source.Messages;
import dev.polesmith.source.SourceText;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.TargetId;
import dev.polesmith.target.GeneratedFile;
import dev.polesmith.target.Options;
import dev.polesmith.text.Lists;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assumptions;

/** A spec given as text, designed and generated. */
public record Fixture(Design design, List<Output> outputs, Messages messages) {
    public static final Engines ENGINES = Engines.ofThisMachine();

    /** The targets that print a filter. The plugins only wrap the C, and take longer to compile. */
    public static final List<TargetId> PRINTERS = Lists.concat(TargetId.defaults(), List.of(TargetId.C));

    public static final List<TargetId> PLUGINS =
            List.of(TargetId.CSOUND_PLUGIN, TargetId.SUPERCOLLIDER_PLUGIN, TargetId.PD_EXTERNAL);

    public static Fixture of(String spec, TargetId... targets) {
        return of(spec, new Request(List.of(targets), Options.DEFAULT));
    }

    public static Fixture of(String spec, Request request) {
        Messages messages = new Messages();
        Design design = design(spec, messages);
        List<Output> outputs = Generator.generate(design, request, messages);
        assertThat(messages.hasErrors()).as(messages.text()).isFalse();
        return new Fixture(design, outputs, messages);
    }

    public static Design design(String spec) {
        return design(spec, new Messages());
    }

    private static Design design(String spec, Messages messages) {
        Optional<Design> design = Designer.design(new SourceText("subject.yaml", spec), messages);
        assertThat(messages.hasErrors()).as(messages.text() + spec).isFalse();
        return design.orElseThrow();
    }

    /** Skips the test where the engine is missing, unless POLESMITH_REQUIRE_ENGINES is set. */
    public static void need(TargetId target) {
        Optional<String> missing = ENGINES.missing(target);
        if (System.getenv("POLESMITH_REQUIRE_ENGINES") != null) {
            assertThat(missing).isEmpty();
        }
        missing.ifPresent(reason -> System.err.println("Skipped: " + reason));
        Assumptions.assumeTrue(missing.isEmpty(), () -> missing.orElse(""));
    }

    public Output output() {
        return outputs.get(0);
    }

    public String text(String ending) {
        return outputs.stream()
                .flatMap(output -> output.files().stream())
                .filter(file -> file.name().endsWith(ending))
                .findFirst()
                .orElseThrow()
                .text();
    }

    /** The first target's files, with one of them changed. */
    public List<GeneratedFile> edited(String ending, UnaryOperator<String> edit) {
        assertThat(edit.apply(text(ending))).isNotEqualTo(text(ending));
        return output().files().stream()
                .map(file ->
                        file.name().endsWith(ending) ? new GeneratedFile(file.name(), edit.apply(file.text())) : file)
                .toList();
    }

    /** Verifies files for the first target at the nominal rate. */
    public Verdict verify(List<GeneratedFile> files) {
        need(output().target());
        return new Verifier(design, List.of(design.spec().nominal()), ENGINES)
                .verify(new Output(output().target(), files, output().plan()));
    }

    /** Verifies the first target at the rates that the command uses. */
    public Verdict verifyAtAllRates() {
        need(output().target());
        List<Setting> settings =
                Verifier.rates(design, outputs).stream().map(Setting::defaults).toList();
        return new Verifier(design, settings, ENGINES).verify(output());
    }

    public void assertVerifies() {
        Verdict verdict = verify(output().files());
        assertThat(verdict.passed()).as(verdict.summary()).isTrue();
    }

    /** A sandbox that holds the first target's files in its folder {@code filter}. */
    public EngineSandbox sandbox() throws IOException {
        need(output().target());
        EngineSandbox sandbox = new EngineSandbox(ENGINES);
        for (GeneratedFile file : output().files()) {
            sandbox.write("filter/" + file.name(), file.text());
        }
        return sandbox;
    }

    /** Seeded noise that floats hold exactly. */
    public static double[] noise(int length) {
        Random random = new Random(7);
        return IntStream.range(0, length)
                .mapToDouble(n -> random.nextFloat() - 0.5f)
                .toArray();
    }

    /** A list of seeded random taps, as a spec writes it. */
    public static String taps(int count) {
        return Arrays.toString(new Random(count).doubles(count, -0.1, 0.1).toArray());
    }

    public static double errorDb(double[] actual, double[] expected) {
        double difference = 0;
        double power = 0;
        for (int n = 0; n < expected.length; n++) {
            difference += Math.pow(actual[n] - expected[n], 2);
            power += expected[n] * expected[n];
        }
        return 10 * Math.log10(difference / power);
    }

    /** What generating a spec says, errors included. */
    public static String messagesOf(String spec, TargetId... targets) {
        Messages messages = new Messages();
        Designer.design(new SourceText("subject.yaml", spec), messages)
                .ifPresent(
                        design -> Generator.generate(design, new Request(List.of(targets), Options.DEFAULT), messages));
        return messages.text();
    }
}
