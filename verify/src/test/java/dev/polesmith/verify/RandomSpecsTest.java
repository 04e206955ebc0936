package dev.polesmith.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.polesmith.design.Design;
import dev.polesmith.generate.Generator;
import dev.polesmith.generate.Output;
import dev.polesmith.generate.Request;
import dev.polesmith.source.Messages;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.StageType;
import dev.polesmith.spec.TargetId;
import dev.polesmith.target.Options;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Random specs in the real engines. Set polesmith.seeds, as in -Dpolesmith.seeds=0-1000 or 7,42, to run others. */
class RandomSpecsTest {
    private static final Map<String, Integer> TALLY = new TreeMap<>();

    static IntStream seeds() {
        return Stream.of(System.getProperty("polesmith.seeds", "0-24").split(","))
                .map(range ->
                        Stream.of(range.split("-")).mapToInt(Integer::parseInt).toArray())
                .flatMapToInt(ends -> ends.length == 1 ? IntStream.of(ends) : IntStream.range(ends[0], ends[1]));
    }

    @AfterAll
    static void printTheTally() {
        TALLY.forEach((outcome, count) -> System.out.println(count + " " + outcome));
    }

    /** A rounded delay; a ladder's roundings at its output; and those at its input, which pass although the sound does not. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PD   | 192000 | {type: parallel, branches: [[], [{type: flanger, delay: 4.431, invert: true}]]}
            PD   | 44100  | {type: ladder, feedback: 0.2, cutoff: 100}, {type: butterworth, mode: highpass, order: 6, cutoff: 11690}
            JAVA | 44100  | {type: chebyshev, ripple: 1.636, mode: highpass, order: 4, cutoff: 18k, structure: direct-form-1}, {type: diode-ladder, feedback: 0.7587, cutoff: 450.3}
            """)
    void aVirtualAnalogStagesShortfallIsPredicted(TargetId target, int rate, String stages) {
        Fixture fixture = Fixture.of("sample-rate: " + rate + "\nchain: [" + stages + "]", target);

        assertThat(outcome(
                        fixture.verifyAtAllRates(),
                        fixture.output(),
                        fixture.messages().text()))
                .isEqualTo("missed the limit as warned");
    }

    @Test
    void anLfoMayMoveADirectForm() {
        Fixture.of(
                        "lfos: {slow: {frequency: 9, min: 200, max: 900}}\nchain: [{type: peak, center: slow, gain: 6, structure: direct-form-1}]",
                        TargetId.JAVA)
                .assertVerifies();
    }

    @Test
    void theSpecsHaveEveryTypeOfStage() {
        assertThat(IntStream.range(0, 300)
                        .mapToObj(seed -> Fixture.design(RandomSpecs.spec(seed)))
                        .flatMap(design -> design.stages().stream())
                        .map(stage -> stage.design().stage().type()))
                .contains(StageType.values());
    }

    /** The plugin, which takes long to compile, has every sixteenth. */
    @ParameterizedTest
    @MethodSource("seeds")
    void eachTargetIsAccurateUnlessItsShortfallWasPredicted(int seed) {
        String spec = RandomSpecs.spec(seed);
        Design design = Fixture.design(spec);
        Map<Output, String> warnings = new LinkedHashMap<>();
        for (TargetId target : seed % 16 == 0 ? List.of(TargetId.values()) : TargetId.defaults()) {
            Messages messages = new Messages();
            Generator.generate(design, new Request(List.of(target), Options.DEFAULT), messages)
                    .forEach(output -> warnings.put(output, messages.text()));
            if (messages.hasErrors()) {
                assertThat(messages.text())
                        .as(spec)
                        .containsPattern("cannot `oversample`|(?s)make this filter unstable.*structure: auto");
                count(target, "refused");
            }
        }
        List<Setting> settings = Verifier.rates(design, List.copyOf(warnings.keySet())).stream()
                .map(Setting::defaults)
                .toList();
        Verifier verifier = new Verifier(design, settings, Fixture.ENGINES);
        List<String> faults = new ArrayList<>();
        warnings.forEach((output, warning) -> {
            Verdict verdict = verifier.verify(output.target(), output.files());
            String outcome = outcome(verdict, output, warning);
            count(output.target(), outcome);
            if (outcome.equals("failed")) {
                faults.add("seed " + seed + " " + output.target() + ": " + verdict.summary() + "\n" + warning);
            }
        });

        assertThat(faults).as(spec).isEmpty();
        warnings.keySet().forEach(output -> Fixture.need(output.target()));
    }

    private static String outcome(Verdict verdict, Output output, String warning) {
        if (verdict.passed() || verdict instanceof Verdict.Unverified) {
            return verdict.passed() ? "passed" : "not run";
        }
        return verdict instanceof Verdict.Measured measured
                        && warning.matches("(?s).*warning: [^\n]* miss its accuracy.*")
                        && measured.worst().error()
                                < 30 * output.plan().worstAtEnds().error()
                ? "missed the limit as warned"
                : "failed";
    }

    private static void count(TargetId target, String outcome) {
        TALLY.merge(target.word() + " " + outcome, 1, Integer::sum);
    }
}
