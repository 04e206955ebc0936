package dev.polesmith.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.polesmith.generate.Request;
import dev.polesmith.reference.ReferenceEngine;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.TargetId;
import dev.polesmith.target.java.JavaFlags;
import dev.polesmith.verify.Fixture;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The promises of a generated class beyond its accuracy. */
class JavaClassTest {
    private static final String SPEC = """
            name: Subject
            controls:
              low-edge: {default: 300, min: 20, max: 5000, smooth: 2 ms}
              top: {default: 3000, min: 100, max: 16000}
              fast: {default: 6000, min: 100, max: 16000, rate: audio}
            chain:
              - {type: elliptic, mode: bandstop, order: 3, ripple: 1, attenuation: 40, low: low-edge, high: top}
              - {type: chebyshev, mode: lowpass, order: 5, ripple: 1, cutoff: 90}
              - {type: butterworth, mode: lowpass, order: 2, cutoff: fast}
            """;
    private static final Fixture FIXTURE = Fixture.of(SPEC, TargetId.JAVA);

    private final double[] input = Fixture.noise(3000);
    private final double[] expected = ReferenceEngine.run(FIXTURE.design(), Setting.defaults(48_000), input);
    private final Object filter;

    JavaClassTest() throws Exception {
        filter = new JavaFilter(FIXTURE.design(), FIXTURE.text(".java")).create(48_000);
    }

    private Object call(String method, Object... arguments) throws Exception {
        Class<?>[] types = Stream.of(arguments).map(Object::getClass).toArray(Class<?>[]::new);
        return filter.getClass()
                .getMethod(
                        method,
                        MethodType.methodType(void.class, types).unwrap().parameterArray())
                .invoke(filter, arguments);
    }

    @Test
    void everyProcessMethodGivesTheSameSamplesInPlace() throws Exception {
        double[] doubles = input.clone();
        float[] floats = new float[input.length];
        IntStream.range(0, input.length).forEach(n -> floats[n] = (float) input[n]);
        call("process", doubles, doubles, 0, 1001);
        call("process", floats, floats, 1001, 999);
        for (int n = 1001; n < input.length; n++) {
            doubles[n] = n < 2000 ? floats[n] : (double) call("process", input[n]);
        }
        assertThat(Fixture.errorDb(doubles, expected)).isLessThan(-140);
    }

    @Test
    void resetClearsTheStateAndKeepsTheControls() throws Exception {
        call("setLowEdge", 50.0);
        call("setFast", 200.0);
        double[] first = new double[input.length];
        double[] second = new double[input.length];
        call("process", input, first, 0, input.length);
        call("reset");
        call("process", input, second, 0, input.length);
        assertThat(second).isEqualTo(first);
        assertThat(Fixture.errorDb(first, expected)).isGreaterThan(-20);
    }

    @Test
    void resetStartsSettledOnAConstant() throws Exception {
        call("reset", 0.75);
        for (int n = 0; n < 2000; n++) {
            assertThat((double) call("process", 0.75)).isCloseTo(0.75, within(1e-10));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 512})
    void decaysToExactZero(int block) throws Exception {
        call("process", input, new double[input.length], 0, input.length);
        double[] tail = new double[block];
        double[] silence = new double[block];
        for (int n = 0; n < 150_000; n += block) {
            call("process", silence, tail, 0, block);
        }
        assertThat(tail).containsOnly(0.0);
    }

    @Test
    void aVeryQuietSignalKeepsItsAccuracyAtOneSampleACall() throws Exception {
        double[] output = new double[input.length];
        for (int n = 0; n < input.length; n++) {
            output[n] = 1e30 * (double) call("process", 1e-30 * input[n]);
        }
        assertThat(Fixture.errorDb(output, expected)).isLessThan(-160);
    }

    @Test
    void noStateTurnsSubnormalWhileAnotherOfItsStageRingsOn() throws Exception {
        Fixture ringing = Fixture.of(
                "chain: [{type: ladder, cutoff: 900, feedback: 4.5, saturation: tanh, oversample: 2}]", TargetId.JAVA);
        Object ladder = new JavaFilter(ringing.design(), ringing.text(".java")).create(48_000);
        double[] samples = Arrays.copyOf(input, 200_000);
        ladder.getClass()
                .getMethod("process", double[].class, double[].class, int.class, int.class)
                .invoke(ladder, samples, samples, 0, samples.length);
        assertThat(Math.abs(samples[samples.length - 1])).isGreaterThan(1e-6);
        for (Field field : ladder.getClass().getDeclaredFields()) {
            field.setAccessible(true);
            if (field.get(ladder) instanceof Double value && value != 0) {
                assertThat(Math.abs(value)).as(field.getName()).isGreaterThan(1e-200);
            }
        }
    }

    @Test
    void recoversFromAnOverflow() throws Exception {
        double[] huge = new double[1024];
        Arrays.setAll(huge, n -> n % 40 < 20 ? Double.MAX_VALUE : -Double.MAX_VALUE);
        call("process", huge, huge, 0, huge.length);
        double[] after = new double[input.length];
        call("process", input, after, 0, input.length);
        assertThat(after[input.length - 1]).isFinite().isNotZero();
    }

    @Test
    void allocatesNothingWhileItProcesses() throws Throwable {
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        MethodHandle process = MethodHandles.publicLookup()
                .bind(
                        filter,
                        "process",
                        MethodType.methodType(void.class, double[].class, double[].class, int.class, int.class));
        MethodHandle set =
                MethodHandles.publicLookup().bind(filter, "setTop", MethodType.methodType(void.class, double.class));
        double[] output = new double[input.length];
        long least = Long.MAX_VALUE;
        // The JVM itself allocates now and then, as it links and compiles.
        for (int round = 0; round < 300; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            set.invokeExact(1000.0 + round);
            process.invokeExact(input, output, 0, input.length);
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isZero();
    }

    @Test
    void badArgumentsAreRefusedBeforeAnythingChanges() throws Exception {
        assertThatThrownBy(() -> call("process", input, new double[10], 0, 500))
                .hasCauseInstanceOf(IndexOutOfBoundsException.class);
        assertThat((double) call("process", 0.0)).isZero();
        assertThatThrownBy(() -> filter.getClass().getConstructor(double.class).newInstance(Double.NaN))
                .hasCauseInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void compilesAtSourceLevel8WithNoWarning(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("Subject.java"), FIXTURE.text(".java"));
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        int code = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        log,
                        log,
                        "--release",
                        "8",
                        "-encoding",
                        "US-ASCII",
                        "-Xlint:all,-options",
                        "-Xdoclint:all,-missing",
                        "-Werror",
                        file.toString());
        assertThat(code).as(log.toString()).isZero();
    }

    @Test
    void theLargestSolverFitsAMethodThatHotSpotCompiles(@TempDir Path folder) throws IOException {
        Fixture largest = Fixture.of(
                "controls: {f: {default: 900, min: 50, max: 9000, rate: audio}}\nchain: [{type: diode-ladder, cutoff: f, feedback: 9, feedback-highpass: 80, saturation: stages, oversample: 8}]",
                TargetId.JAVA);
        Path file = Files.writeString(folder.resolve("Subject.java"), largest.text(".java"));
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, file.toString()))
                .isZero();
        StringWriter listing = new StringWriter();
        java.util.spi.ToolProvider.findFirst("javap")
                .orElseThrow()
                .run(
                        new PrintWriter(listing),
                        new PrintWriter(listing),
                        "-p",
                        "-c",
                        folder.resolve("Subject.class").toString());
        assertThat(Pattern.compile("(?m)^ +(\\d+): ")
                        .matcher(listing.toString())
                        .results()
                        .mapToInt(found -> Integer.parseInt(found.group(1)))
                        .max()
                        .orElseThrow())
                .isBetween(3000, 7990);
    }

    @Test
    void aPackageAndFusedMultiplyAddKeepTheAccuracy() {
        Fixture fused = Fixture.of(
                SPEC,
                new Request(
                        List.of(TargetId.JAVA),
                        new JavaFlags("com.example.audio", "", true, false).options(Optional.empty())));
        assertThat(fused.text(".java")).startsWith("package com.example.audio;").contains("Math.fma(");
        assertThat(FIXTURE.text(".java")).doesNotContain("fma");
        fused.assertVerifies();
    }
}
