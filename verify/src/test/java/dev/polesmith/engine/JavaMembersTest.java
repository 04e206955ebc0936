package dev.polesmith.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.polesmith.generate.Generator;
import dev.polesmith.generate.Request;
import dev.polesmith.source.Messages;
import dev.polesmith.spec.TargetId;
import dev.polesmith.target.java.JavaFlags;
import dev.polesmith.verify.Fixture;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a generated class offers beside {@code process}. */
class JavaMembersTest {
    private static final String STEREO = """
            channels: 2
            controls: {freq: {default: 900, min: 100, max: 9000}}
            chain: [{type: butterworth, mode: lowpass, order: 3, cutoff: freq}]
            """;

    private static RunningFilter start(Fixture fixture) throws EngineFault {
        return new JavaFilter(fixture.design(), fixture.text(".java")).start(48_000);
    }

    private static Request with(String implemented, boolean vector) {
        return new Request(
                List.of(TargetId.JAVA), new JavaFlags("", implemented, false, vector).options(Optional.empty()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                STEREO,
                STEREO + "outputs: {a: [], b: [{type: gain, gain: 20}]}",
                "channels: 2\nchain: [{type: diagram, in: [a, b], cutoff: 900, signals: {y: lowpass(a) - b}, out: y}]",
                "chain: [{type: shelf, mode: low, cutoff: 9k, gain: 12}]"
            })
    void framesAreFilteredAsArraysAre(String spec) throws Exception {
        RunningFilter filter = start(Fixture.of(spec, TargetId.JAVA));
        int ins = filter.inputCount();
        int outs = filter.resultCount();
        int frames = 1300;
        double[] noise = Fixture.noise(ins * frames);
        short[] shorts = new short[noise.length];
        float[] floats = new float[noise.length];
        double[][] in = new double[ins][frames];
        for (int i = 0; i < noise.length; i++) {
            shorts[i] = (short) (65_000 * noise[i]);
            floats[i] = shorts[i] / 32_768f;
            in[i % ins][i / ins] = floats[i];
        }
        double[][] expected = new double[outs][frames];
        filter.process(in, expected, 5, frames - 5);

        short[] shortsOut = ins == outs ? shorts : new short[outs * frames];
        float[] floatsOut = ins == outs ? floats : new float[outs * frames];
        filter.reset();
        filter.processInterleaved(shorts, shortsOut, 5, frames - 5);
        filter.reset();
        filter.processInterleaved(floats, floatsOut, 5, frames - 5);

        for (int i = 5 * outs; i < outs * frames; i++) {
            double sample = expected[i % outs][i / outs];
            assertThat(floatsOut[i]).isEqualTo((float) sample);
            assertThat((double) shortsOut[i])
                    .isCloseTo(Math.max(-32_768, Math.min(32_767, 32_768 * sample)), within(0.5));
        }
        assertThatThrownBy(() -> filter.processInterleaved(shorts, shortsOut, 1, frames))
                .isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void framesAllocateNothing() throws Exception {
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        RunningFilter filter = start(Fixture.of(STEREO, TargetId.JAVA));
        short[] shorts = new short[200];
        float[] floats = new float[200];
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 50; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            filter.processInterleaved(shorts, shorts, 0, 100);
            filter.processInterleaved(floats, floats, 0, 100);
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "'channels: 3', false",
        "'channels: 3', true",
        "'outputs: {a: [{type: per-channel, chains: [[], [], []]}]}', false"
    })
    void eachChannelSettlesOnItsOwnValue(String keys, boolean vector) throws Exception {
        Fixture fixture = Fixture.of(STEREO.replace("channels: 2", keys), with("", vector));
        Assumptions.assumeTrue(JavaFilter.missing(fixture.output().files()).isEmpty());
        RunningFilter filter = start(fixture);
        double[] values = {0.5, -0.25, 0.125};
        double[][] samples = {{0.5}, {-0.25}, {0.125}};

        filter.reset(values);
        filter.process(samples, samples, 0, 1);
        assertThat(Stream.of(samples).mapToDouble(channel -> channel[0]).toArray())
                .containsExactly(values, within(1e-12));

        filter.reset();
        double[][] silence = new double[3][1];
        filter.process(silence, silence, 0, 1);
        assertThat(silence).isDeepEqualTo(new double[3][1]);
        assertThatThrownBy(() -> filter.reset(new double[2])).hasMessageContaining("takes 3 values");
    }

    @Test
    void controlsKeepTheirNamesBesideAnyOthers() throws Exception {
        Fixture fixture = Fixture.of("""
                name: Complex
                controls:
                  low-edge: {default: 300, min: 20, max: 5000}
                  class: {default: 1, min: 0, max: 2}
                  w: {default: 1, min: 0, max: 2}
                  filter: {default: 1, min: 0, max: 2}
                chain:
                  - type: peak
                    each: {low-edge-min: [1, 2, 3, 4, 5, 6]}
                    center: low-edge * low-edge-min
                    gain: class + w + filter
                    q: 2
                """, TargetId.JAVA);
        Object filter = new JavaFilter(fixture.design(), fixture.text(".java")).create(48_000);
        Class<?> type = filter.getClass();
        assertThat(List.of(
                        type.getField("LOW_EDGE_MIN").get(null),
                        type.getField("LOW_EDGE_MAX").get(null),
                        type.getField("LOW_EDGE_DEFAULT").get(null)))
                .containsExactly(20.0, 5000.0, 300.0);
        assertThat(type.getMethod("getClassValue").invoke(filter)).isEqualTo(1.0);
        for (double[] pair : new double[][] {{800, 800}, {1e6, 5000}, {Double.NaN, 300}}) {
            type.getMethod("setLowEdge", double.class).invoke(filter, pair[0]);
            assertThat(type.getMethod("getLowEdge").invoke(filter)).isEqualTo(pair[1]);
        }
    }

    @Test
    void implementsTheUsersInterfaceAtSourceLevel8(@TempDir Path folder) throws IOException {
        Fixture fixture = Fixture.of(
                STEREO
                        + "outputs: {a: [{type: diagram, signals: {y: tanh(in + 0.2)}, out: y, oversample: 2}], b: [{type: delay, time: 1 ms}]}",
                with("my.Effect", false));
        Path file = Files.writeString(folder.resolve("Subject.java"), fixture.text(".java"));
        Path user = Files.writeString(folder.resolve("Effect.java"), """
                package my;
                public interface Effect {
                    void processInterleaved(short[] in, short[] out, int offset, int frames);
                    double magnitudeAt(int output, double hz);
                }
                """);
        Path use =
                Files.writeString(folder.resolve("Use.java"), "class Use { my.Effect effect = new Subject(48000); }");
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        int code = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        log,
                        log,
                        "--release",
                        "8",
                        "-proc:none",
                        "-Xlint:all,-options",
                        "-Xdoclint:all,-missing",
                        "-Werror",
                        file.toString(),
                        user.toString(),
                        use.toString());

        assertThat(code).as(log.toString()).isZero();
        assertThat(fixture.text(".java")).contains("--implements my.Effect");
        Fixture.of(STEREO, with("my.Effect", false)).assertVerifies();

        Messages messages = new Messages();
        assertThat(Generator.generate(fixture.design(), with("Subject", false), messages))
                .isEmpty();
        assertThat(messages.text()).contains("has the name of the interface");
    }
}
