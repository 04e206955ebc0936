package dev.polesmith.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.polesmith.design.Design;
import dev.polesmith.design.Designer;
import dev.polesmith.engine.EngineSandbox;
import dev.polesmith.engine.Host;
import dev.polesmith.engine.JavaFilter;
import dev.polesmith.engine.TestSignals;
import dev.polesmith.generate.Generator;
import dev.polesmith.generate.Output;
import dev.polesmith.generate.Request;
import dev.polesmith.generate.Targets;
import dev.polesmith.source.Messages;
import dev.polesmith.source.SourceText;
import dev.polesmith.spec.TargetId;
import dev.polesmith.target.Options;
import dev.polesmith.text.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Random diagrams against the reference. Set polesmith.diagrams, as in -Dpolesmith.diagrams=2000, to compare more. */
class RandomDiagramsTest {
    private static final int WANTED = Integer.getInteger("polesmith.diagrams", 200);
    private static final int FIRST = Integer.getInteger("polesmith.diagrams.from", 0);
    private static final int LENGTH = 512;
    private static final Pattern REFUSAL = Pattern.compile(
            "no unique solution|instantaneously unstable|can grow|grows without end|is not solved in|cannot be tuned|is tuned by|never reaches|multiplies two|cannot be held|does nothing|shapers, and the limit");

    @Test
    void theGeneratedJavaAgreesWithTheReference() throws Exception {
        Map<String, Integer> tally = new TreeMap<>();
        List<String> faults = new ArrayList<>();
        int seed = FIRST;
        while (tally.getOrDefault("compared", 0) + faults.size() < WANTED) {
            String spec = RandomDiagrams.spec(seed++);
            try {
                tally.merge(outcome(spec), 1, Integer::sum);
            } catch (AssertionError | Exception fault) {
                faults.add("seed " + (seed - 1) + ": " + fault + " " + fault.getStackTrace()[0] + "\n" + spec);
            }
        }
        System.out.println(seed - FIRST + " random diagrams: " + tally);
        assertThat(faults).isEmpty();
        assertThat(seed - FIRST).as("most are accepted: " + tally).isLessThan(2 * WANTED);
    }

    private static String outcome(String spec) throws Exception {
        Messages messages = new Messages();
        Design design =
                Designer.design(new SourceText("subject.yaml", spec), messages).orElseThrow();
        List<Output> outputs =
                Generator.generate(design, new Request(List.of(TargetId.JAVA), Options.DEFAULT), messages);
        if (messages.hasErrors()) {
            Matcher reason = REFUSAL.matcher(messages.text());
            assertThat(reason.find()).as(messages.text()).isTrue();
            return reason.group();
        }
        JavaFilter filter = new JavaFilter(design, outputs.get(0).files().get(0).text());
        Trial trial = trial(design);
        assertThat(trial.error(filter.run(trial.take()).iterator()))
                .isLessThan(Targets.usualAccuracy(TargetId.JAVA, design));
        if (!design.dependsOnLevel()) {
            assertStartsSettled(design, filter.create(RandomDiagrams.RATE));
        }
        return trial.check() == Trial.Check.EVERY_SAMPLE ? "compared" : "chaotic";
    }

    /** Noise up to 4 and then up to 0.5, with the controls high, and those at audio rate swinging over their whole ranges. */
    private static Trial trial(Design design) {
        double[] noise = Fixture.noise(LENGTH + 99);
        TestSignals take = new TestSignals(
                RandomDiagrams.RATE,
                LENGTH,
                Lists.generate(
                        design.spec().inputCount(), input -> n -> (n < LENGTH / 2 ? 8 : 1) * noise[n + 9 * input]),
                Lists.map(
                        design.spec().controls(),
                        control -> n -> (float) (control.min()
                                + (control.max() - control.min())
                                        * (control.audioRate() ? 0.5 + 0.49 * Math.sin(n / 30.0) : 0.99))));
        return Trial.of(design, "noise", take, Optional.empty(), Trial.Check.EVERY_SAMPLE);
    }

    private static void assertStartsSettled(Design design, Object filter) throws ReflectiveOperationException {
        double[][] in = new double[design.spec().inputCount()][LENGTH];
        double[][] out = new double[Host.results(design)][LENGTH];
        Stream.of(in).forEach(samples -> Arrays.fill(samples, 0.7));
        Object[] arrays = in.length * out.length > 1 ? new Object[] {in, out} : new Object[] {in[0], out[0]};
        filter.getClass().getMethod("reset", double.class).invoke(filter, 0.7);
        filter.getClass()
                .getMethod("process", arrays[0].getClass(), arrays[1].getClass(), int.class, int.class)
                .invoke(filter, arrays[0], arrays[1], 0, LENGTH);
        for (double[] samples : out) {
            DoubleSummaryStatistics range = DoubleStream.of(samples).summaryStatistics();
            assertThat(range.getMax() - range.getMin())
                    .as("the movement after reset(0.7)")
                    .isLessThan(1e-9 * (1 + Math.abs(samples[0])));
        }
    }

    @ParameterizedTest
    @MethodSource("others")
    void soDoTheOtherEngines(TargetId target, int seed) throws Exception {
        String spec = RandomDiagrams.spec(seed);
        if (System.getProperty("polesmith.diagrams.engines") != null) {
            String said = Fixture.messagesOf(spec, target);
            Assumptions.assumeFalse(said.contains("error:"), said);
        }
        Fixture fixture = Fixture.of(spec, target);
        Trial trial = trial(fixture.design());
        try (EngineSandbox sandbox = fixture.sandbox()) {
            assertThat(trial.error(Host.open(target, fixture.design(), sandbox)
                            .run(List.of(trial.take()))
                            .iterator()))
                    .as(spec)
                    .isLessThan(Targets.usualAccuracy(target, fixture.design()));
        }
    }

    /** The property polesmith.diagrams.engines, as in PD:0-50,CSOUND:7-8, chooses others, and skips those that are refused. */
    static Stream<Arguments> others() {
        return Stream.of(System.getProperty(
                                "polesmith.diagrams.engines",
                                "CSOUND:7-8,CSOUND:9-10,PD:39-40,PD:44-45,SUPERCOLLIDER:81-82")
                        .split(","))
                .map(choice -> choice.split("[:-]"))
                .flatMap(parts -> IntStream.range(Integer.parseInt(parts[1]), Integer.parseInt(parts[2]))
                        .mapToObj(seed -> Arguments.of(TargetId.valueOf(parts[0]), seed)));
    }
}
