package dev.polesmith.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ApiTest {
    private static final FilterSpec LOW = FilterSpec.named("warm-low")
            .with("description", "Says \"hi\" \\ \r\n\u2028 */ \u3042\ud83c\udfb9")
            .control("low-edge", 1000, 20, 9000)
            .stage("butterworth", Map.of("mode", "lowpass", "order", 4, "cutoff", "low-edge"))
            .build();

    private static double[] sine(double frequency) {
        return IntStream.range(0, 9600)
                .mapToDouble(n -> Math.sin(2 * Math.PI * frequency * n / 48_000))
                .toArray();
    }

    private static double decibels(double[] signal) {
        return 10
                * Math.log10(Arrays.stream(signal, 4800, 9600)
                        .map(x -> 2 * x * x)
                        .average()
                        .orElseThrow());
    }

    @Test
    void aBuiltSpecRespondsAndRunsAsItsFileDoes(@TempDir Path folder) throws IOException {
        FilterDesign design = FilterSpec.read(Files.writeString(folder.resolve("warm-low.yaml"), LOW.text()))
                .design();
        AudioFilter filter = LOW.design().compile(48_000);
        double[] samples = sine(500);
        filter.set("lowEdge", 500);
        filter.process(samples, samples, 0, samples.length);

        assertThat(decibels(samples)).isCloseTo(-3.0103, within(1e-4));
        Response response =
                design.response(48_000, 500, Map.of("low-edge", 500.0)).get(0);
        assertThat(response.magnitudeDb()).isCloseTo(-3.0103, within(1e-4));
        assertThat(Math.abs(response.phaseDegrees())).isCloseTo(180, within(1e-6));
        assertThat(design.generate(Target.CSOUND).files())
                .isEqualTo(LOW.design().generate(Target.CSOUND).files());
    }

    @Test
    void filtersOfOneDesignKeepTheirOwnStateAndTakeChannelsOutputsAndSignals() {
        FilterDesign design = FilterSpec.named("Split")
                .with("channels", 2)
                .with("outputs", Map.of("dry", List.of(), "wet", List.of(Map.of("type", "gain", "gain", "drive"))))
                .with("sample-rate", "48 kHz")
                .control("drive", Map.of("default", 0, "min", -40, "max", 40, "rate", "audio"))
                .stage("coefficients", Map.of("b", new double[] {0, 1}))
                .build()
                .design();
        AudioFilter filter = design.compile(48_000);
        double[][] out = new double[filter.outputCount()][2];
        double[][] in = {{1, 2}, {3, 4}};

        filter.process(in, new double[][] {{0, 20}}, out, 0, 2);
        assertThat(Stream.of(out).mapToDouble(result -> result[1]).toArray())
                .containsExactly(new double[] {1, 3, 10, 30}, within(1e-12));
        design.compile(48_000).process(in, out, 0, 1);
        assertThat(out[0][0]).isZero();
        filter.process(in, out, 0, 1);
        assertThat(out[0][0]).isEqualTo(2);
        filter.reset();
        filter.process(in, out, 0, 1);
        assertThat(out[0][0]).isZero();
        assertThatThrownBy(() -> design.compile(44_100)).hasMessageContaining("hard-coded for 48000 Hz");
        assertThatThrownBy(() -> filter.set("gain", 0)).hasMessage("Split has no control `gain`: use `drive`");
    }

    @Test
    void anyNameAndAnEmptyChainCompile() {
        for (String name : List.of("80s Pop", "String", "AC/DC: \u00e9t\u00e9 */")) {
            FilterDesign design = FilterSpec.named(name).build().design();
            assertThat(design.name()).isEqualTo(name);
            assertThat(design.compile(48_000).process(0.25)).isEqualTo(0.25);
            assertThatThrownBy(() -> design.generate(Target.JAVA))
                    .isInstanceOf(SpecException.class)
                    .hasMessageContaining("`name: ");
        }
    }

    @Test
    void aRunningFilterTakesFloatsSettlesAndKnowsItsCurve() {
        FilterDesign design = LOW.design();
        AudioFilter filter = design.compile(48_000);
        filter.set("low-edge", 500);
        filter.reset(0.5);
        float[] floats = {0.5f, 0.5f};
        short[] shorts = {16_384};
        filter.process(floats, floats, 0, 2);
        filter.processInterleaved(shorts, shorts, 0, 1);
        assertThat(floats).containsOnly(0.5f);
        assertThat(shorts).containsOnly(16_384);

        double[] frequencies = {100, 500, 4000};
        List<Response> curve =
                design.response(48_000, frequencies, Map.of("low-edge", 500.0)).get(0);
        assertThat(curve.get(1).magnitudeDb()).isCloseTo(-3.0103, within(1e-4));
        for (int i = 0; i < frequencies.length; i++) {
            assertThat(20 * Math.log10(filter.magnitudeAt(frequencies[i])))
                    .isCloseTo(curve.get(i).magnitudeDb(), within(1e-9));
        }
    }

    @Test
    void generatedCodeComesAsStringsAndCanBeChecked() {
        GeneratedCode code = LOW.design()
                .generate(
                        Target.JAVA,
                        GenerateOptions.DEFAULT
                                .withPackage("com.example")
                                .withInterface("my.Effect")
                                .withFma(true));

        assertThat(code.files()).containsOnlyKeys("WarmLow.java");
        assertThat(code.files().get("WarmLow.java"))
                .startsWith("package com.example;")
                .contains("WarmLow implements my.Effect {", "Math.fma", "Says \"hi\"", "\\u3042");
        assertThat(code.verify()).isLessThan(-160);
        assertThat(LOW.design().generate(Target.named("Pure Data")).files())
                .containsOnlyKeys("WarmLow~.pd", "WarmLow~-help.pd");
    }

    @Test
    void errorsAndWarningsHaveTheirPlaces(@TempDir Path folder) {
        assertThatThrownBy(() -> FilterSpec.of("bad.yaml", "chain:\n  - {type: gain, gain: loud}\nchanels: 2")
                        .design())
                .isInstanceOfSatisfying(
                        SpecException.class,
                        fault -> assertThat(fault.diagnostics())
                                .map(found -> found.file() + ":" + found.line() + ":" + found.column() + " "
                                        + found.severity())
                                .containsExactly("bad.yaml:2:24 ERROR", "bad.yaml:3:1 ERROR"));
        assertThatThrownBy(() -> FilterSpec.read(folder.resolve("absent.yaml"))).hasMessageContaining("no such file");
        FilterDesign taken = FilterSpec.of(
                        "phasor.yaml", "controls: {x: {default: 0, min: 0, max: 1}}\nchain: [{type: gain, gain: 0}]")
                .design();
        assertThat(taken.warnings()).singleElement().asString().startsWith("phasor.yaml:1:12: warning: no stage uses");
        assertThatThrownBy(() -> taken.generate(Target.SUPERCOLLIDER))
                .isInstanceOf(SpecException.class)
                .hasMessageContaining("is taken");
    }

    @Test
    void theReadmesExampleCompilesAndRuns(@TempDir Path folder) throws Exception {
        String example = Files.readString(Path.of("../../README.md"))
                .split("```java\n")[1]
                .split("```")[0];
        Path source = Files.writeString(folder.resolve("Example.java"), """
                import dev.polesmith.api.*;
                import java.util.Map;
                public class Example {
                    public static String run(double[] samples) {
                %s
                        return opcode;
                    }
                }
                """.formatted(example));
        assertThat(javax.tools.ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-cp", System.getProperty("java.class.path"), source.toString()))
                .isZero();

        double[] samples = sine(800);
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            assertThat(loader.loadClass("Example")
                            .getMethod("run", double[].class)
                            .invoke(null, samples))
                    .asString()
                    .contains("opcode WarmLow, a, ak");
        }
        assertThat(decibels(samples)).isCloseTo(-3.0103, within(1e-4));
    }
}
