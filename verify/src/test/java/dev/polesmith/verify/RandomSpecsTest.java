package dev.polesmith.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.polesmith.design.Design;
import dev.polesmith.generate.Generator;
import dev.polesmith.generate.Output;
import dev.polesmith.generate.Request;
import dev.polesmith.generate.Targets;
import dev.polesmith.source.Messages;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.StageTypes;
import dev.polesmith.spec.TargetId;
import dev.polesmith.target.Options;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Random specs in the real engines. Set polesmith.seeds, as in -Dpolesmith.seeds=0-1000 or 7,42, to run others, and
 * polesmith.targets, as in -Dpolesmith.targets=supercollider,pd, to run them in just those.
 */
class RandomSpecsTest {
    /** The first 24, less four whose long trials take most of the time. A range leaves out its end. */
    private static final String USUAL = "0,1,3,6-12,13-24";

    private static final String KEPT = "kept its usual accuracy";

    private static final Map<String, Integer> TALLY = new TreeMap<>();

    static IntStream seeds() {
        return Stream.of(System.getProperty("polesmith.seeds", USUAL).split(","))
                .map(range ->
                        Stream.of(range.split("-")).mapToInt(Integer::parseInt).toArray())
                .flatMapToInt(ends -> ends.length == 1 ? IntStream.of(ends) : IntStream.range(ends[0], ends[1]));
    }

    @AfterAll
    static void printTheTally() {
        TALLY.forEach((outcome, count) -> System.out.println(count + " " + outcome));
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
                .containsAll(StageTypes.ALL);
    }

    /** Native code takes long to compile. Unless targets are chosen, C has every fourth seed, and each plugin one in 48. */
    private static List<TargetId> targets(int seed) {
        String chosen = System.getProperty("polesmith.targets", "");
        if (!chosen.isEmpty()) {
            return Lists.map(
                    List.of(chosen.split(",")),
                    word -> Lists.find(
                                    List.of(TargetId.values()),
                                    target -> target.word().equals(word))
                            .orElseThrow());
        }
        List<TargetId> printers = seed % 4 == 0 ? Fixture.PRINTERS : TargetId.defaults();
        return Lists.concat(printers, seed % 16 == 0 ? List.of(Fixture.PLUGINS.get(seed / 16 % 3)) : List.of());
    }

    @ParameterizedTest
    @ValueSource(ints = {378, 874})
    void aDiagramThatWouldBeRefusedIsDrawnAgain(int seed) {
        assertThat(Fixture.design(RandomSpecs.spec(seed)).drawings()).isNotEmpty();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void whateverIsWrittenKeepsItsAccuracy(int seed) {
        String spec = RandomSpecs.spec(seed);
        assumeFalse(RandomSpecs.isRefused(spec, "mixes real and complex roots"), "it is an error in every target");
        Design design = Fixture.design(spec);
        Map<Output, String> warnings = new LinkedHashMap<>();
        for (TargetId target : targets(seed)) {
            Messages messages = new Messages();
            Generator.generate(design, new Request(List.of(target), Options.DEFAULT), messages)
                    .forEach(output -> warnings.put(output, messages.text()));
            if (messages.hasErrors()) {
                assertThat(messages.text())
                        .as(spec)
                        .containsPattern("cannot `oversample`|stage unstable in|cannot be held to an accuracy");
                boolean oversamples = messages.text().contains("oversample`");
                count(seed, target, oversamples ? "refused for oversample" : "refused for accuracy", "");
            }
        }
        List<Setting> settings = Verifier.rates(design, List.copyOf(warnings.keySet())).stream()
                .map(Setting::defaults)
                .toList();
        Verifier verifier = new Verifier(design, settings, Fixture.ENGINES);
        List<String> faults = new ArrayList<>();
        warnings.forEach((output, warning) -> {
            Verdict verdict = verifier.verify(output);
            String outcome = outcome(design, verdict, warning);
            count(
                    seed,
                    output.target(),
                    outcome,
                    verdict instanceof Verdict.Measured measured ? largestError(measured) : "");
            if (outcome.equals("failed")) {
                faults.add("seed " + seed + " " + output.target() + ": " + verdict.summary() + "\n" + warning);
            }
        });

        assertThat(faults).as(spec).isEmpty();
        warnings.keySet().forEach(output -> Fixture.need(output.target()));
    }

    /** A trial may pass at a looser limit than the usual accuracy, so each error is held against that here. */
    private static String outcome(Design design, Verdict verdict, String messages) {
        if (!(verdict instanceof Verdict.Measured measured && verdict.passed())) {
            return verdict instanceof Verdict.Unverified ? "not run" : "failed";
        }
        double usual = Targets.usualAccuracy(verdict.target(), design);
        List<Verdict.Measurement> missed = Lists.filter(measured.measurements(), trial -> trial.error() > usual);
        boolean onlyLow = design.spec().sampleRate().isEmpty()
                && missed.stream().allMatch(trial -> trial.trial().matches(".* at (8000|11025|16000|22050|32000) Hz"));
        boolean compared = measured.measurements().stream().anyMatch(trial -> trial.error() > 0);
        return (missed.isEmpty() ? KEPT : "missed its usual accuracy" + (onlyLow ? " only below 44.1 kHz" : ""))
                + (compared ? "" : ", with no error to measure")
                + (messages.contains("perhaps not its usual") ? ", with a note" : "");
    }

    private static String largestError(Verdict.Measured verdict) {
        Verdict.Measurement largest =
                Collections.max(verdict.measurements(), Comparator.comparingDouble(Verdict.Measurement::error));
        return ": " + Numbers.decibels(largest.error()) + " in " + largest.trial();
    }

    /** Whatever is out of the ordinary is also printed with its seed. */
    private static void count(int seed, TargetId target, String outcome, String figures) {
        TALLY.merge(target.word() + " " + outcome, 1, Integer::sum);
        if (!outcome.equals(KEPT)) {
            System.out.println("seed " + seed + " " + target.word() + " " + outcome + figures);
        }
    }
}
