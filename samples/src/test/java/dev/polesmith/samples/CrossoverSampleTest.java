package dev.polesmith.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.polesmith.design.Design;
import dev.polesmith.design.Designer;
import dev.polesmith.design.Fir;
import dev.polesmith.design.Warp;
import dev.polesmith.engine.JavaFilter;
import dev.polesmith.engine.TestSignals;
import dev.polesmith.source.Messages;
import dev.polesmith.source.SourceText;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CrossoverSampleTest {
    @Test
    void theThreeOutputsOfTheCommittedClassSumFlat() throws Exception {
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
                .mapToObj(n -> bands.get(0)[n] + bands.get(1)[n] + bands.get(2)[n])
                .toList());
        for (double frequency = 20; frequency < 22_000; frequency *= 1.2) {
            assertThat(sum.response(Warp.g(frequency, 48_000)).norm()).isCloseTo(1, within(1e-10));
        }
    }
}
