package dev.polesmith.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.polesmith.design.ClassicalDesign;
import dev.polesmith.design.Design;
import dev.polesmith.design.Response;
import dev.polesmith.spec.Setting;
import dev.polesmith.verify.Fixture;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares with the figures that scipy-figures.py, beside the data, takes from SciPy. */
class ScipyTest {
    private static final double RATE = 48_000;
    private static final int STRIDE = 97;

    static Stream<Arguments> figures(String kind) throws IOException {
        try (InputStream stream = ScipyTest.class.getResourceAsStream("/scipy-figures.tsv")) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split("\t"))
                    .filter(cells -> cells[0].equals(kind))
                    .map(cells -> Arguments.of(
                            cells[1],
                            Stream.of(cells[2].split(" "))
                                    .mapToDouble(Double::parseDouble)
                                    .toArray()));
        }
    }

    static Stream<Arguments> outputs() throws IOException {
        return figures("output");
    }

    static Stream<Arguments> responses() throws IOException {
        return figures("response");
    }

    static Stream<Arguments> orders() throws IOException {
        return figures("order");
    }

    private static Design design(String stage) {
        return Fixture.design("sample-rate: 48000\nchain: [" + stage + "]");
    }

    @ParameterizedTest
    @MethodSource("outputs")
    void theOutputIsSciPys(String stage, double[] expected) {
        double[] input = IntStream.range(0, STRIDE * expected.length + 1)
                .mapToDouble(n -> (n * (n + 1L) / 2 % 1009) / 1009.0 - 0.5)
                .toArray();
        double[] output = ReferenceEngine.run(design(stage), Setting.defaults(RATE), input);
        double[] sampled = IntStream.rangeClosed(1, expected.length)
                .mapToDouble(i -> output[i * STRIDE])
                .toArray();
        assertThat(Fixture.errorDb(sampled, expected)).isLessThan(-175);
    }

    @ParameterizedTest
    @MethodSource("responses")
    void theResponseIsSciPys(String stage, double[] row) {
        Response response = Response.of(design(stage), Setting.defaults(RATE), row[0]);
        assertThat(response.magnitudeDb()).isCloseTo(row[1], within(1e-7));
        assertThat(response.phaseDegrees()).isCloseTo(row[2], within(1e-6));
        assertThat(response.groupDelaySamples()).isCloseTo(row[3], within(1e-5));
    }

    @ParameterizedTest
    @MethodSource("orders")
    void aMaskNeedsSciPysOrder(String stage, double[] order) {
        assertThat(((ClassicalDesign) design(stage).chain().get(0)).filter().order())
                .isEqualTo((int) order[0]);
    }
}
