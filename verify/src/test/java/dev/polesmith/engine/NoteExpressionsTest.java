package dev.polesmith.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.polesmith.spec.TargetId;
import dev.polesmith.verify.Fixture;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expressions of the note, MIDI, and the level of a filter that is struck, in each real engine. */
class NoteExpressionsTest {
    /** The level of a note tells what its controls were. */
    private static final String SPEC = """
            name: Subject
            controls:
              freq: {default: 1 kHz, min: 50, max: 20 kHz}
              trim: {default: 0, min: -40, max: 0}
              open: {default: 1, min: 0.25, max: 4}
              depth: {default: 0, min: -12, max: 0}
            let: {soft: 12 * note-velocity - 12}
            chain:
              - {type: svf, mode: lowpass, cutoff: freq * open, q: 0.5}
              - {type: svf, mode: allpass, cutoff: 20 kHz, q: open}
              - {type: gain, gain: trim}
            instrument:
              source: sine
              level: {from: note-pitch, values: [-6, -12], at: [A5, A6]}
              envelope: {attack: 100 ms * note-velocity, release: "100 ms * A5 / max(note-pitch, A5)"}
              pitch: {amount: 12 semitones * note-velocity, decay: 50 ms}
              controls:
                freq: note-pitch * rate / 48000
                trim: {value: trim + soft, amount: depth * note-velocity, attack: 10 ms * (1 - note-velocity)}
              cc: {open: 74, depth: 1}
              length: 400 ms
              notes:
                - {pitch: A5, velocity: 50%}
                - {pitch: A6, start: 600 ms, velocity: 1, level: -3 * note-velocity, set: {open: note-pitch / A5, trim: -2, depth: -4}}
            """;

    /** The amplitude of a note of the spec, once its envelopes rest. */
    private static double expected(double pitch, double velocity, double open, double decibels) {
        double ratio = Math.tan(Math.PI * pitch / Sound.RATE) / Math.tan(Math.PI * pitch * open / Sound.RATE);
        double level = (pitch > 880 ? -12 : -6) + 12 * velocity - 12 + decibels;
        return velocity * 1.27 * Math.pow(10, level / 20) / (1 + ratio * ratio);
    }

    @ParameterizedTest
    @EnumSource(names = {"CSOUND", "SUPERCOLLIDER", "PD"})
    void controlsEnvelopesAndTheLevelFollowTheNote(TargetId target) throws Exception {
        Sound sound = Sound.played(SPEC, target, 1.1).get(0);
        assertThat(sound.between(0.2, 0.4).pitch()).isCloseTo(880, withinPercentage(0.02));
        assertThat(sound.between(0.2, 0.4).amplitude()).isCloseTo(expected(880, 0.5, 1, 0), withinPercentage(1));
        assertThat(sound.between(0.8, 1).amplitude()).isCloseTo(expected(1760, 1, 2, -3 - 2 - 4), withinPercentage(1));
        assertThat(sound.between(0.62, 0.63).pitch())
                .as("half way down an octave")
                .isCloseTo(1760 * Math.sqrt(2), withinPercentage(4));
        assertThat(sound.around(0.675).amplitude())
                .as("in its attack")
                .isCloseTo(0.75 * sound.between(0.8, 1).amplitude(), withinPercentage(4));
        assertThat(sound.between(0, 0.59).end()).isCloseTo(0.5, within(0.005));
        assertThat(sound.end()).isCloseTo(1.05, within(0.005));
    }

    /** A5 has been played at a velocity of 64, with controller 1 at 0, and controller 74 has then gone to its top. */
    private static void assertPlayedByMidi(Sound sound, double volume) {
        double velocity = 64.0 / 127;
        assertThat(sound.between(0.1, 0.25).pitch()).isCloseTo(880, withinPercentage(0.02));
        assertThat(sound.between(0.1, 0.25).amplitude())
                .isCloseTo(volume * expected(880, velocity, 1, -12 * velocity), withinPercentage(1));
        assertThat(sound.between(0.4, 0.55).amplitude())
                .isCloseTo(volume * expected(880, velocity, 4, -12 * velocity), withinPercentage(1));
        assertThat(sound.end()).isCloseTo(0.7, within(0.005));
    }

    @Test
    void csoundFollowsMidiNotesAndControllers() throws Exception {
        Sequence sequence = new Sequence(Sequence.PPQ, 100);
        Track track = sequence.createTrack();
        track.add(new MidiEvent(new ShortMessage(ShortMessage.CONTROL_CHANGE, 4, 1, 0), 0));
        track.add(new MidiEvent(new ShortMessage(ShortMessage.NOTE_ON, 4, 81, 64), 0));
        track.add(new MidiEvent(new ShortMessage(ShortMessage.CONTROL_CHANGE, 9, 74, 127), 60));
        track.add(new MidiEvent(new ShortMessage(ShortMessage.NOTE_OFF, 4, 81, 0), 120));
        track.add(new MidiEvent(new ShortMessage(ShortMessage.CONTROL_CHANGE, 4, 2, 0), 200));
        try (EngineSandbox sandbox = Fixture.of(SPEC, TargetId.CSOUND).sandbox()) {
            MidiSystem.write(sequence, 0, sandbox.file("notes.mid").toFile());
            assertPlayedByMidi(
                    PlayingTest.csound(sandbox, "-F", "notes.mid", "-T", "--smacro:LIVE=1", "filter/Subject.csd"), 1);
        }
    }

    @Test
    void pdFollowsMidiNotesAndControllers() throws Exception {
        Fixture fixture = Fixture.of(SPEC, TargetId.PD);
        try (EngineSandbox sandbox = fixture.sandbox()) {
            sandbox.write("filter/keyboard.pd", """
                    #N canvas 0 0 400 300 12;
                    #X obj 20 20 r keyboard;
                    #X obj 20 60 qlist;
                    #X connect 0 0 1 0;
                    """);
            sandbox.write("filter/Subject~-help.pd", fixture.text("-help.pd") + "#X obj 0 0 keyboard;\n");
            String playing = Stream.of(
                            "0 #ctlin 1 0 5", "0 #notein 81 64 5", "300 #ctlin 74 127 10", "300 #notein 81 0 5")
                    .map(event -> "keyboard add " + event + " \\; ")
                    .collect(Collectors.joining("", "", "keyboard bang"));
            assertPlayedByMidi(
                    new Sound(new PdHost(fixture.design(), sandbox)
                            .playDemo(0.8, playing)
                            .get(0)),
                    Sound.PD_VOLUME);
        }
    }

    /** The messages enter where a device's would, and what the server is then asked is rendered. */
    @Test
    void superColliderFollowsMidiNotesAndControllers() throws Exception {
        Fixture fixture = Fixture.of(SPEC, TargetId.SUPERCOLLIDER);
        try (EngineSandbox sandbox = fixture.sandbox()) {
            sandbox.write("filter/Subject.scd", fixture.text(".scd").replace("MIDIIn.connectAll;", ""));
            PlayingTest.sclang(sandbox, """
                    ~subjectMidi.value;
                    ~score = Score([[0, [\\g_new, 1], [\\d_recv, SynthDescLib.global[\\subjectVoice].def.asBytes]]]);
                    [
                        0, { MIDIIn.doControlAction(0, 4, 1, 0); MIDIIn.doNoteOnAction(0, 4, 81, 64) },
                        0.3, { MIDIIn.doControlAction(0, 9, 74, 127) },
                        0.6, { MIDIIn.doNoteOffAction(0, 4, 81, 0) }
                    ].pairsDo { |time, playing|
                        var before = Server.default.addr.bundle.size;
                        playing.value;
                        ~score.add([time] ++ Server.default.addr.bundle.drop(before))
                    };
                    ~score.add([0.8, [\\c_set, 0, 0]]).writeOSCFile("score.osc")
                    """);
            assertPlayedByMidi(new Sound(PlayingTest.scsynth(sandbox).get(0)), 1);
        }
    }

    /** Three octaves and thirty times the ring lie between the notes. A resonator alone would differ by 18 dB. */
    @ParameterizedTest
    @EnumSource(names = {"CSOUND", "SUPERCOLLIDER", "PD"})
    void aResonatorIsStruckAsHardAsItsPitchAndRingNeed(TargetId target) throws Exception {
        Sound sound = Sound.played("""
                controls:
                  pitch: {default: A4, min: 100, max: 4 kHz}
                  ring: {default: 100 ms, min: 10 ms, max: 500 ms}
                chain:
                  - {type: svf, mode: bandpass, cutoff: pitch, decay: ring}
                  - {type: one-pole, mode: highpass, cutoff: 10 kHz}
                instrument:
                  source: impulse
                  controls: {pitch: note-pitch}
                  notes: [{pitch: A3, set: {ring: 300 ms}}, {pitch: A6, start: 1 s, set: {ring: 10 ms}}]
                """, target, 1.2).get(0);
        assertThat(sound.between(0, 0.5).peak()).isBetween(0.1, 0.4);
        assertThat(sound.between(0.9, 1.2).peak()).isBetween(0.1, 0.4);
    }

    @ParameterizedTest
    @EnumSource(names = {"CSOUND", "SUPERCOLLIDER", "PD"})
    void aBurstIsNoiseForAsLongAsItsExpressionSays(TargetId target) throws Exception {
        Sound sound = Sound.played("""
                chain: [{type: gain, gain: -40}]
                instrument: {burst: 8000 / note-pitch, level: -6.0206 dB, notes: [200 Hz]}
                """, target, 0.3).get(0);
        assertThat(sound.end()).isCloseTo(0.04, within(0.002));
        assertThat(sound.between(0.002, 0.038).rms()).isCloseTo(0.5 / Math.sqrt(3), withinPercentage(5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"source: impulse", "source: burst"})
    void aStringThatRingsLongIsHeard(String source) throws Exception {
        String spec =
                "chain: [{type: flanger, delay: 4.5, feedback: 0.998}]\ninstrument: {notes: [A3], " + source + "}";
        assertThat(Sound.played(spec, TargetId.CSOUND, 0.5).get(0).peak()).isBetween(0.15, 0.6);
    }

    /** The first note of each, whose pitch is in Hz. */
    @ParameterizedTest
    @CsvSource({"church-bell, 329.628, 0.7", "plucked-string, 82.4069, 0.3", "vowel-choir, 349.228, 1.2"})
    void aSampleIsInTuneAndLoudEnough(String name, double pitch, double seconds) throws Exception {
        Sound sound = Sound.played(Files.readString(Path.of("../samples", name + ".yaml")), TargetId.CSOUND, seconds)
                .get(0)
                .between(0, seconds);
        assertThat(sound.peak()).isBetween(0.1, 0.9);
        Sound steady = sound.between(seconds / 4, seconds);
        double twoCents = Math.pow(2, 2.0 / 1200);
        assertThat(steady.at(pitch))
                .isGreaterThan(0.002)
                .isGreaterThan(steady.at(pitch * twoCents))
                .isGreaterThan(steady.at(pitch / twoCents));
    }

    /** A pulse wave's first cycle is not yet whole, so the mean is taken from the second on. */
    @ParameterizedTest
    @ValueSource(strings = {"source: saw", "pulse-width: 0.3"})
    void superCollidersWavesStartWithNoOffset(String source) throws Exception {
        String spec = "chain: [{type: gain, gain: 0}]\ninstrument: {level: 0 dB, notes: [55 Hz, rest, 550 Hz], "
                + source + "}";
        Sound sound = Sound.played(spec, TargetId.SUPERCOLLIDER, 1.3).get(0);
        for (double start : new double[] {1 / 55.0, 3 / 55.0, 5 / 55.0, 1.01, 1.05}) {
            double[] cycles = sound.between(start, start + 2 / 55.0).samples();
            assertThat(DoubleStream.of(cycles).average().orElseThrow())
                    .as("from " + start)
                    .isCloseTo(0, within(0.01));
        }
    }
}
