package dev.polesmith.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.sun.management.ThreadMXBean;
import dev.polesmith.design.Design;
import dev.polesmith.design.Settings;
import dev.polesmith.design.Specs;
import dev.polesmith.generate.Targets;
import dev.polesmith.spec.Spec;
import dev.polesmith.spec.TargetId;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LargePlanTest {
    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(i -> line.apply(i) + "\n").collect(Collectors.joining());
    }

    /** Stages in series, the first of which have a control each. */
    private static String equaliser(int stages, int controls) {
        return "chain:\n"
                + lines(
                        stages,
                        i -> "- {type: peak, gain: -1, q: 2, center: " + (i < controls ? "c" + i : 500 + 25 * i) + "}")
                + "controls:\n"
                + lines(controls, i -> "  c%d: {default: %d, min: 400, max: 3500}".formatted(i, 500 + 25 * i));
    }

    private static Plan inPd(Design design, long littleWork) {
        return Planner.plan(
                design, Targets.of(TargetId.PD).rules(), Targets.usualAccuracy(TargetId.PD, design), littleWork);
    }

    @Test
    void everyEndIsJudgedAtEveryRateAndAMissAtTheLastIsFound() {
        Design design = Specs.design(equaliser(99, 99)
                        .replace(
                                "controls:",
                                "- {type: gain, gain: last}\n".repeat(2)
                                        + "- {type: svf, mode: lowpass, cutoff: 3000}\ncontrols:")
                + "  last: {default: 0, min: -200, max: 6}");
        Spec spec = design.spec();
        List<Prediction> ends = inPd(design, 0).predictions().stream()
                .filter(prediction -> prediction.kind() == Prediction.Kind.END)
                .toList();
        assertThat(ends.stream().map(Prediction::setting).toList())
                .hasSize(11 * 201)
                .isEqualTo(Settings.rates(spec).stream()
                        .flatMap(rate -> Settings.ends(spec, rate).stream())
                        .toList());
        assertThat(ends.stream().filter(prediction -> prediction.mayExceed(1e-3)))
                .hasSize(11)
                .allSatisfy(miss -> {
                    assertThat(miss.setting().describe()).endsWith("Hz, last = -200 dB");
                    assertThat(miss.culprit()).contains(spec.chain().get(101));
                });
    }

    @Test
    void sharedWorkPredictsWhatFullWorkDoesAndExactlySoNearTheLimit() {
        Design design = Specs.design("sample-rate: 48000\naccuracy: -106\n"
                + equaliser(20, 8).replace("q: 2", "q: 300, structure: svf").replace("max: 3500", "max: 20000"));
        List<Prediction> full = inPd(design, Long.MAX_VALUE).predictions();
        List<Prediction> shared = inPd(design, 0).predictions();
        assertThat(shared).hasSameSizeAs(full);
        double near = 2e-6;
        assertThat(full).anyMatch(each -> each.error() > near).anyMatch(each -> each.error() < 0.8 * near);
        for (int i = 0; i < full.size(); i++) {
            double error = full.get(i).error();
            assertThat(shared.get(i).error()).isCloseTo(error, withinPercentage(error > near ? 1e-6 : 25));
        }
    }

    /** Every evaluation makes spectra, so the bytes allocated count the work, whatever the machine's speed. */
    @Test
    void sharingSparesMostOfTheWorkForManyControls() {
        Design design = Specs.design("sample-rate: 48000\n" + equaliser(128, 50).replace("q: 2", "q: 100"));
        assertThat(bytesFor(design, 0)).isLessThan(bytesFor(design, Long.MAX_VALUE) / 3);
    }

    private static long bytesFor(Design design, long littleWork) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        inPd(design, littleWork);
        return threads.getCurrentThreadAllocatedBytes() - before;
    }
}
