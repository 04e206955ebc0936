package dev.polesmith.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.polesmith.design.Design;
import dev.polesmith.design.Designer;
import dev.polesmith.design.Fir;
import dev.polesmith.engine.JavaFilter;
import dev.polesmith.engine.TestSignals;
import dev.polesmith.source.Messages;
import dev.polesmith.source.SourceText;
import dev.polesmith.spec.Warp;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CrossoverSampleTest {
    @Test
    void theThreeOutputsOfTheCommittedClassSumFlatOnceEachHasMadeItsWay() throws Exception {
        Messages messages = new Messages();
        Design design = Designer.design(
                        SourceText.read(Path.of("three-way-crossover.yaml"), messages)
                                .orElseThrow(),
                        messages)
                .orElseThrow();
        List<double[]> bands = new JavaFilter(
                        design, Files.readString(Path.of("generated/java/ThreeWayCrossover.java")))
                .run(new TestSignals(48_000, 8192, List.of(n -> n == 0 ? 1 : 0), List.of()));
        Fir sum = new Fir(IntStream.range(0, 8192)
                // The woofer's sound is 12 samples on its way to the baffle, and the midrange's 3.
                .mapToObj(
                        n -> (n < 12 ? 0 : bands.get(0)[n - 12]) + (n < 3 ? 0 : bands.get(1)[n - 3]) + bands.get(2)[n])
                .toList());
        for (double frequency = 20; frequency < 22_000; frequency *= 1.2) {
            assertThat(sum.response(Warp.g(frequency, 48_000)).norm()).isCloseTo(1, within(1e-10));
        }
    }
}
