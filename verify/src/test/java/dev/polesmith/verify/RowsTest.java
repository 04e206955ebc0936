package dev.polesmith.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.polesmith.engine.JavaFilter;
import dev.polesmith.plan.Statement;
import dev.polesmith.spec.TargetId;
import java.lang.reflect.Method;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** A long {@code each} is printed once, and still gives what the reference engine gives. */
class RowsTest {
    /** The first row of each has a ratio of 1, a gain of 0 dB or both, which would simplify it. */
    private static final String BANK_AND_SERIES = """
    channels: 2
    controls:
      pitch: {default: 440, min: 300, max: 900}
      tilt: {default: 1, min: -2, max: 2}
      swell: {default: 1, min: 0.5, max: 1, rate: audio}
    let: {partial: pitch * ratio, sharpness: {from: n, at: [0, 6], values: [1, 3]}}
    chain:
      - type: parallel
        each: {ratio: [1, 2.76, 5.4, 8.93, 11.3, 13.3], level: [0, -4, -9, -14, 0, -20]}
        branches:
          - [{type: svf, mode: bandpass, cutoff: partial, q: 6 + tilt}, {type: gain, gain: level}]
          - [{type: gain, factor: swell}, {type: gain, factor: 0.1 / ratio}]
    outputs:
      dry: []
      wet:
        - {type: peak, each: {n: {from: 0, to: 6, count: 7}}, center: 300 * 1.5 ^ n, gain: tilt * n * (-1) ^ n, q: sharpness}
    """;

    /** In SuperCollider the lowest row needs a more exact form than the others. The highest lies past the top. */
    private static final String FIXED = """
    sample-rate: 48000
    chain:
      - {type: svf, mode: notch, each: {hum: [50, 400, 2k, 6k, 12k, 25k]}, cutoff: hum, q: 3}
      - type: parallel
        each: {row: [250, 500, 1k, 2k, 4k, 8k], block: [1, 0, -1, 0.5, 1, 2]}
        branches:
          - [{type: butterworth, mode: bandpass, order: 2, center: row, octaves: 1}, {type: gain, factor: block}]
    """;

    private static final List<TargetId> REPEATING = List.of(TargetId.JAVA, TargetId.CSOUND, TargetId.SUPERCOLLIDER);

    @ParameterizedTest
    @FieldSource("REPEATING")
    void foldedRowsMatchTheReference(TargetId target) throws Exception {
        Fixture moving = Fixture.of(BANK_AND_SERIES, target);
        assertThat(counts(moving)).containsExactly(6, 7);
        ShortRun.check(moving);
        Fixture fixed = Fixture.of(FIXED, target);
        assertThat(counts(fixed)).containsExactly(6, 6);
        ShortRun.check(fixed);
    }

    @Test
    void theValuesStandUnderTheUsersNames() {
        Fixture fixture = Fixture.of(BANK_AND_SERIES, REPEATING.toArray(TargetId[]::new));
        assertThat(fixture.text(".java").split("class Response", -1)[0])
                .containsOnlyOnce("2.76")
                .contains("double[] RATIO = {", "double[] LEVEL = {", "double[] N = {")
                .containsOnlyOnce("pitch * ratio");
        assertThat(fixture.text(".sc"))
                .containsOnlyOnce("2.76")
                .contains("level = #[")
                .containsOnlyOnce("pitch * ratio[row]");
        assertThat(fixture.text(".udo")).containsOnlyOnce("2.76").containsOnlyOnce("kPitch * iRatio");
    }

    @Test
    void javaFollowsItsControlsAndStartsSettled() throws Exception {
        Fixture.of(BANK_AND_SERIES, TargetId.JAVA).assertVerifies();
        Fixture fixture = Fixture.of("""
    controls: {depth: {default: 1, min: 0, max: 2}}
    chain:
      - {type: parallel, each: {n: [1, 2, 3, 4, 5, 6]}, branches: [[{type: svf, mode: lowpass, cutoff: 90 * n}]]}
      - {type: shelf, mode: low, each: {n: [0, 1, 2, 3, 4, 10]}, cutoff: 200, gain: depth * n}
    """, TargetId.JAVA);
        assertThat(fixture.text(".java")).contains("class RowA", "class RowH");
        Object filter = new JavaFilter(fixture.design(), fixture.text(".java")).create(48_000);
        filter.getClass().getMethod("reset", double.class).invoke(filter, 0.5);
        Method process = filter.getClass().getMethod("process", double.class);
        for (int n = 0; n < 500; n++) {
            assertThat((double) process.invoke(filter, 0.5)).isCloseTo(0.5 * 6 * 10, within(1e-8));
        }
        for (int n = 0; n < 100_000; n++) {
            process.invoke(filter, 0.0);
        }
        assertThat((double) process.invoke(filter, 0.0)).isZero();
    }

    @Test
    void rowsThatDifferInMoreThanNumbersAreWrittenOut() {
        Fixture fixture = Fixture.of("""
    controls: {lead: {default: 3, min: -9, max: 9}}
    chain: [{type: peak, each: {f: [100, 200, 400, 800, 1600, 3200], boost: [1, 2, lead, 4, 5, 6]}, center: f, gain: boost}]
    """, TargetId.JAVA);
        assertThat(counts(fixture)).isEmpty();
        fixture.assertVerifies();
    }

    private static List<Integer> counts(Fixture fixture) {
        return fixture.output().plan().program().rows().stream()
                .map(Statement.Rows::count)
                .toList();
    }
}
