package dev.polesmith.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.polesmith.reference.ReferenceEngine;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.TargetId;
import dev.polesmith.spec.Unit;
import dev.polesmith.verify.Fixture;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RunningFilterTest {
    private static final Fixture FIXTURE = Fixture.of("""
            sample-rate: 48000
            controls: {freq: {default: 800, min: 20, max: 20k, rate: audio}}
            chain: [{type: svf, mode: lowpass, cutoff: freq, q: 3}]
            """, TargetId.JAVA);

    private static JavaFilter compiled() throws EngineFault {
        return new JavaFilter(FIXTURE.design(), FIXTURE.text(".java"));
    }

    @Test
    void aResetClearsTheStateAndKeepsTheControls() throws EngineFault {
        RunningFilter filter = compiled().start(48_000);
        Control freq = FIXTURE.design().spec().controls().get(0);
        double[] noise = new Random(1).doubles(500, -1, 1).toArray();
        double[] expected =
                ReferenceEngine.run(FIXTURE.design(), Setting.defaults(48_000).with(freq, 3000), noise);
        filter.set(freq, 3000);
        for (int round = 0; round < 2; round++) {
            double[][] inPlace = {noise.clone()};
            filter.process(inPlace, inPlace, 0, 123);
            filter.process(inPlace, inPlace, 123, 377);
            assertThat(inPlace[0]).containsExactly(expected, within(1e-12));
            filter.reset();
        }
    }

    @Test
    void wrongCallsAreRefused() throws EngineFault {
        JavaFilter compiled = compiled();
        RunningFilter filter = compiled.start(48_000);
        double[][] one = new double[1][8];
        assertThatThrownBy(() -> compiled.start(44_100)).hasMessageContaining("cannot run at 44100 Hz");
        assertThatThrownBy(() -> filter.process(new double[2][8], one, 0, 8)).hasMessageContaining("1 input");
        assertThatThrownBy(() -> filter.process(one, new double[0][], one, 0, 8))
                .hasMessageContaining("1 control array");
        assertThatThrownBy(() -> filter.process(one, one, 4, 8)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> filter.set(new Control("res", Unit.QUALITY, 1, 1, 2, false, 0), 1))
                .hasMessageContaining("no control res");
    }
}
