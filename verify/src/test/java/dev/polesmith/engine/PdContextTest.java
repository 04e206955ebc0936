package dev.polesmith.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.polesmith.reference.ReferenceEngine;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.TargetId;
import dev.polesmith.verify.Fixture;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An abstraction inside a subpatch that has a rate or a block size of its own. */
class PdContextTest {
    private static final int LENGTH = 4096;
    private static final double[] INPUT = Fixture.noise(LENGTH);
    private static final String SPEC =
            "name: Subject\nsample-rate: 48000\nchain: [{type: coefficients, b: " + Fixture.taps(700) + "}]";
    private static final Fixture FIXTURE = Fixture.of(SPEC, TargetId.PD);

    private record Heard(double[] output, String log) {}

    /** The arguments of the subpatch's block~: at first, and from 40 ms on, unless they are the same. */
    private static Heard inside(String first, String later) throws Exception {
        try (EngineSandbox sandbox = FIXTURE.sandbox()) {
            sandbox.write("filter/Wrapper~.pd", """
                    #N canvas 0 0 100 100 12;
                    #X obj 0 0 inlet~;
                    #X obj 0 30 Subject~;
                    #X obj 0 60 outlet~;
                    #X obj 50 0 loadbang;
                    #X obj 50 30 delay %d;
                    #X msg 50 60 set %s;
                    #X obj 50 90 block~ %s;
                    #X connect 0 0 1 0;
                    #X connect 1 0 2 0;
                    #X connect 3 0 4 0;
                    #X connect 4 0 5 0;
                    #X connect 5 0 6 0;
                    """.formatted(first.equals(later) ? 9000 : 40, later, first));
            sandbox.expect(line -> line.startsWith("Subject~: error: "));
            double[] output = Host.open(TargetId.PD, Fixture.design(SPEC.replace("Subject", "Wrapper")), sandbox)
                    .run(List.of(new TestSignals(48_000, LENGTH, List.of(n -> INPUT[n]), List.of())))
                    .get(0);
            return new Heard(output, String.join("\n", sandbox.log()));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {64, 128, 1024})
    void aConvolutionIsRightInLargerBlocks(int block) throws Exception {
        Heard heard = inside("" + block, "" + block);
        int latency = block - TestSignals.BLOCK;
        double[] due =
                ReferenceEngine.run(FIXTURE.design(), Setting.defaults(48_000), Arrays.copyOf(INPUT, LENGTH - latency));
        assertThat(Fixture.errorDb(Arrays.copyOfRange(heard.output(), latency, LENGTH), due))
                .isLessThan(-90);
        assertThat(heard.log()).doesNotContain("error");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "32"})
    void aConvolutionRefusesSmallerBlocks(String block) throws Exception {
        Heard heard = inside(block, block);
        assertThat(heard.log()).containsOnlyOnce("needs blocks of 64 or more but gets " + block);
        assertThat(Arrays.stream(heard.output())
                        .skip(TestSignals.BLOCK)
                        .map(Math::abs)
                        .max()
                        .orElseThrow())
                .isZero();
    }

    @Test
    void aFilterOfOneRateFallsSilentWhenItIsUpsampled() throws Exception {
        Heard heard = inside("64", "128 1 2");
        assertThat(heard.log()).containsOnlyOnce("made for 48000 Hz but it runs at 96000 Hz");
        assertThat(new Sound(heard.output()).between(0, 0.039).peak()).isGreaterThan(0.1);
        assertThat(new Sound(heard.output()).between(0.042, 0.08).peak()).isZero();
    }

    @Test
    void andSoundsAgainAtItsOwnRate() throws Exception {
        Heard heard = inside("128 1 2", "64 1 1");
        assertThat(new Sound(heard.output()).between(0, 0.039).peak()).isZero();
        assertThat(new Sound(heard.output()).between(0.042, 0.08).peak()).isGreaterThan(0.1);
    }
}
