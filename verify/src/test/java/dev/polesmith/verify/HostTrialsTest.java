package dev.polesmith.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.polesmith.spec.TargetId;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plants the faults that show only in one host, or only in an unusual call, to see that verification notices. */
class HostTrialsTest {
    private static final Map<String, String> SPECS = Map.of(
            "smooth", """
            controls: {freq: {default: 800, min: 20, max: 9000, smooth: 50 ms}}
            chain: [{type: svf, mode: lowpass, cutoff: freq}, {type: flanger, delay: 3, feedback: 0.5}]
            """,
            "fixed", "sample-rate: 48000\nchain: [{type: butterworth, mode: lowpass, order: 4, cutoff: 5000}]",
            "taps",
                    "sample-rate: 48000\nchain: [{type: coefficients, b: [0.5, 0.25, 0.125, 0.0625, 0.03, 0.02, 0.01, 0.2]}]");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SUPERCOLLIDER | taps   | .sc  | Dseries\\(0,                  | Dseries(1,               | error
            SUPERCOLLIDER | smooth | .scd | Duty.ar\\(0, 0, Dseq.*        | Duty.ar(SampleDur.ir, 0, result) | the demo's copy
            SUPERCOLLIDER | smooth | .scd | Expanded.\\(in, freq           | Channel.(in, freq        | FAILED
            JAVA          | fixed  | .java | stateFloor = .*               | stateFloor = count == 1 ? 1.0e3 : 1.0e-30; | one sample a call
            JAVA          | smooth | .java | stateFloor = .*               | stateFloor = 0.0;        | subnormal
            CSOUND        | fixed  | .udo | kQuiet < 1e-100                | kQuiet < 0               | subnormal
            CSOUND        | smooth | .udo | kDue init iLead                | kDue init 0              | starts within a block
            CSOUND        | smooth | .udo | iKeep = .*                     | iKeep = tival()          | csound
            CSOUND        | fixed  | .udo | iKeep = .*                     | iKeep = tival()          | after another note
            CSOUND        | fixed  | .udo | iKeep = .*                     | iKeep = 0                | tied notes
            CSOUND        | fixed  | .udo | prints .*                      | ''                       | no error names both rates
            SUPERCOLLIDER | fixed  | .sc  | \\* \\(1 - \\(SampleRate.*    | ;                        | not silent
            PD            | fixed  | ~.pd | f1 == 48000 \\\\;              | f1 > 0 \\\\;              | not silent
            """)
    void aFaultInAFileFails(TargetId target, String spec, String ending, String right, String wrong, String finding) {
        Fixture fixture = Fixture.of(SPECS.get(spec), target);
        Verdict verdict = fixture.verify(fixture.edited(ending, text -> text.replaceAll(right, wrong)));
        assertThat(verdict.summary()).startsWith("FAILED").contains(finding);
    }

    /** The constant reaches a loop, Csound's own filter, a convolution and the rows of an {@code each}. */
    @Test
    void aConstantInADiagramStartsWithItsNote() {
        Fixture fixture = Fixture.of("""
                sample-rate: 48000
                chain:
                - {type: diagram, signals: {y: previous(in + 0.1) + 0.2}, out: y}
                - {type: diagram, signals: {y: in + 0.1}, out: y}
                - {type: one-pole, mode: lowpass, cutoff: 5000}
                - {type: diagram, signals: {y: in - 0.3}, out: y}
                - {type: coefficients, b: [0.5, 0.25, 0.125, 0.0625, 0.03, 0.02, 0.01, 0.2]}
                - {type: diagram, signals: {y: in + 0.2}, out: y}
                - {type: peak, center: f, gain: 3, each: {f: [900, 1k, 2k, 3k, 4k, 5k, 6k, 7k, 8k]}}
                - {type: diagram, cutoff: f, signals: {y: lowpass(in + 0.1)}, out: y, each: {f: [900, 1k, 2k, 3k, 4k, 5k, 6k, 7k, 8k]}}
                """, TargetId.CSOUND);
        assertThat(fixture.text(".udo")).contains("biquad", "dconv", "_row");
        fixture.assertVerifies();
    }

    @ParameterizedTest
    @CsvSource({
        "SUPERCOLLIDER, taps",
        "SUPERCOLLIDER, smooth",
        "CSOUND, smooth",
        "CSOUND, fixed",
        "JAVA, smooth",
        "PD, fixed"
    })
    void theSameFilesPassUntouched(TargetId target, String spec) {
        Fixture.of(SPECS.get(spec), target).assertVerifies();
    }
}
