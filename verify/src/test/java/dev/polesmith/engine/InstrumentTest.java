package dev.polesmith.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.polesmith.spec.TargetId;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Plays instruments in each real engine, and measures their pitch, length, envelopes, spectra and level. */
@ParameterizedClass
@EnumSource(names = {"CSOUND", "SUPERCOLLIDER", "PD"})
class InstrumentTest {
    private static final String WIRE = "chain: [{type: gain, gain: 0}]\n";

    @Parameter
    TargetId target;

    private Sound play(String spec, double seconds) throws Exception {
        return Sound.played(spec, target, seconds).get(0);
    }

    /** Half a second of a source at full level. */
    private Sound source(String keys, String pitch) throws Exception {
        return play(WIRE + "instrument: {level: 0 dB, notes: [{pitch: " + pitch + ", length: 1 s}], " + keys + "}", 0.7)
                .between(0.2, 0.7);
    }

    @Test
    void notesHaveTheirPitchLengthLevelAndEnvelope() throws Exception {
        Sound sound = play(WIRE + """
                instrument:
                  source: sine
                  level: -6.0206 dB
                  envelope: {attack: 200 ms, decay: 200 ms, sustain: 0.25, release: 200 ms, curve: 2}
                  notes:
                    - rest
                    - {pitch: 1 kHz, length: 600 ms}
                    - {pitch: F#6, start: 1.5 s, length: 100 ms, level: -6.0206 dB}
                """, 2.2);

        assertThat(sound.between(0, 0.495).peak()).isZero();
        Map<Double, Double> lines = Map.of(0.6, 0.5, 0.65, 0.75, 0.8, 0.75, 1.0, 0.5, 1.2, 0.25);
        lines.forEach((time, line) -> assertThat(sound.around(time).amplitude())
                .as("at " + time)
                .isCloseTo(0.5 * line * line, withinPercentage(4)));
        assertThat(sound.between(0.9, 1.1).pitch()).isCloseTo(1000, withinPercentage(0.01));
        assertThat(sound.between(0, 1.49).end()).isCloseTo(1.3, within(0.005));
        assertThat(sound.between(1.55, 1.7).pitch()).isCloseTo(1479.98, withinPercentage(0.01));
        assertThat(sound.around(1.7).amplitude())
                .as("released in its attack")
                .isCloseTo(0.25 / 16, withinPercentage(6));
        assertThat(sound.end()).isCloseTo(1.8, within(0.005));
    }

    @Test
    void envelopesAndTheKeyMoveControlsAndThePitch() throws Exception {
        Sound sound = play("""
                controls:
                  freq: {default: 200, min: 20, max: 18000, rate: audio}
                  amp: {default: -3, min: -40, max: 10}
                chain: [{type: one-pole, mode: lowpass, cutoff: freq}, {type: gain, gain: amp}]
                instrument:
                  source: sine
                  level: 0 dB
                  pitch: {amount: -12 semitones, decay: 400 ms, tracking: 0.5}
                  controls:
                    freq: {amount: 2 oct, attack: 400 ms, tracking: 1}
                    amp: {amount: -10, decay: 400 ms, sustain: 0.5, tracking: -1}
                  notes: [{pitch: C8, length: 700 ms}, {pitch: C6, start: 1 s, length: 700 ms, set: {freq: 50, amp: 0}}]
                """, 1.7);

        for (double[] moment :
                new double[][] {{0.2, 4, 0.5, 200, -3}, {0.6, 4, 1, 200, -3}, {1.2, 2, 0.5, 50, 0}, {1.6, 2, 1, 50, 0}
                }) {
            double key = moment[1];
            double progress = moment[2];
            double pitch = 261.626 * Math.pow(2, key / 2 - (1 - progress));
            double cutoff = moment[3] * Math.pow(2, 2 * progress + key);
            double decibels = moment[4] - 10 * (1 - progress / 2) - key;
            double ratio = Math.tan(Math.PI * pitch / Sound.RATE) / Math.tan(Math.PI * cutoff / Sound.RATE);
            Sound heard = sound.between(moment[0] - 0.015, moment[0] + 0.015);
            assertThat(heard.pitch()).as("at " + moment[0]).isCloseTo(pitch, withinPercentage(0.7));
            assertThat(heard.amplitude())
                    .as("at " + moment[0])
                    .isCloseTo(Math.pow(10, decibels / 20) / Math.hypot(1, ratio), withinPercentage(2));
        }
    }

    @ParameterizedTest
    @CsvSource({"source: saw, 0.5", "pulse-width: 0.25, 0.25"})
    void aSawtoothAndAPulseHaveTheirHarmonicsAndNoAliases(String keys, double width) throws Exception {
        Sound sound = source(keys, "1845 Hz");

        for (int k = 1; k <= 4; k++) {
            double pulse = Math.abs(Math.sin(Math.PI * k * width)) / (1 - width);
            assertThat(sound.at(1845 * k))
                    .isCloseTo(2 / (Math.PI * k) * (keys.contains("saw") ? 1 : pulse), within(0.01));
        }
        assertThat(sound.at(0)).isLessThan(1e-3);
        for (int k = 16; k <= 25; k++) {
            assertThat(sound.at(Sound.RATE - 1845 * k))
                    .as("the alias of harmonic " + k)
                    .isLessThan(1e-3);
        }
    }

    @Test
    void partialsKeepTheirRatiosAndNoneFoldsOver() throws Exception {
        Sound sound = source("partials: [4, 0, -2, [4.5, 1], [30, 1]]", "1 kHz");

        assertThat(new double[] {sound.at(1000), sound.at(2000), sound.at(3000), sound.at(4500), sound.at(18_000)})
                .containsExactly(new double[] {0.5, 0, 0.25, 0.125, 0}, within(1e-3));
    }

    @Test
    void noiseIsWhiteAndMayBeAddedToAnotherSource() throws Exception {
        assertThat(source("source: noise, noise: 0 dB", "C4").rms()).isCloseTo(Math.sqrt(2 / 3.0), withinPercentage(3));
    }

    @Test
    void anImpulseIsOneSampleForEachNote() throws Exception {
        Sound sound = play(
                WIRE
                        + "instrument: {source: impulse, level: -6.0206 dB, notes: [rest, {length: 100 ms}, {length: 100 ms}]}",
                1);

        assertThat(DoubleStream.of(sound.samples())
                        .filter(x -> Math.abs(x) > 1e-6)
                        .toArray())
                .containsExactly(new double[] {0.5, 0.5}, within(1e-3));
        assertThat(sound.end()).isCloseTo(0.6, within(0.003));
    }

    @Test
    void aSoundFilePlaysAtItsOwnSpeed() throws Exception {
        Sound sound = source("file: 'my sounds\\caf\u00e9 #1.wav'", "C2");

        assertThat(sound.pitch()).isCloseTo(OfflineInput.PITCH, withinPercentage(0.01));
        assertThat(sound.amplitude()).isCloseTo(0.5, withinPercentage(1));
    }

    @Test
    void theLiveInputKeepsItsChannelsAndANoteChoosesItsOutput() throws Exception {
        List<Sound> sides = Sound.played("""
                channels: 2
                outputs: {dry: [], soft: [{type: gain, gain: -20}]}
                instrument: {source: input, level: 0 dB, notes: [{output: soft}, {start: 1 s, output: dry}]}
                """, target, 1.5);

        for (int side = 0; side < 2; side++) {
            assertThat(sides.get(side).between(0.1, 0.4).at((side + 1) * OfflineInput.PITCH))
                    .isCloseTo(0.05, withinPercentage(1));
            assertThat(sides.get(side).between(1.1, 1.4).at((side + 1) * OfflineInput.PITCH))
                    .isCloseTo(0.5, withinPercentage(1));
        }
    }

    @Test
    void withNoInstrumentAPhrasePlaysAndLeavesRoomForTheFiltersGain() throws Exception {
        Sound sound = play("""
                controls: {freq: {default: 220, min: 50, max: 5000}}
                chain: [{type: svf, mode: lowpass, cutoff: freq, q: 12}, {type: gain, gain: 24}]
                """, 4);

        assertThat(sound.peak()).isBetween(0.05, 0.9);
        assertThat(sound.between(0.05, 0.4).strongestNear(110)).isCloseTo(110, withinPercentage(1));
        assertThat(sound.end()).isCloseTo(3.7, within(0.005));
    }

    @Test
    void aControlThatIsMovedToZeroArrives() throws Exception {
        Sound sound = play("""
                controls: {drive: {default: -24, min: -24, max: 0}}
                chain: [{type: gain, gain: drive}]
                instrument: {source: sine, level: 0 dB, controls: {drive: {amount: 24}}, notes: [A5]}
                """, 0.4);

        assertThat(sound.between(0.1, 0.4).amplitude()).isCloseTo(1, withinPercentage(1));
    }

    /** The pitch is that of the last note, at a time when it is steady, or 0 for noise. */
    @ParameterizedTest
    @CsvSource({
        "thesis-highpass, 4, 0, 0", "thesis-bandpass, 3.5, 0, 0", "acid-diode, 2.215, 55, 1.85",
        "kick-drum, 2.2, 55, 1.92", "vowel-pad, 4.9, 220, 3", "slow-phaser, 0, 440, 1"
    })
    void aSampleIsLoudEnoughAndDoesNotClip(String name, double seconds, double pitch, double steady) throws Exception {
        Sound sound = play(Files.readString(Path.of("../samples", name + ".yaml")), seconds == 0 ? 2.5 : seconds + 0.3);

        assertThat(sound.peak()).isBetween(0.15, 0.9);
        assertThat(sound.end()).isCloseTo(seconds == 0 ? 2.5 : seconds, within(0.01));
        if (pitch > 0) {
            assertThat(sound.between(steady, steady + 0.25).strongestNear(pitch))
                    .isCloseTo(pitch, withinPercentage(1));
        }
    }
}
