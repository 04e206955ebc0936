package dev.polesmith.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.polesmith.spec.TargetId;
import dev.polesmith.verify.Fixture;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways of playing an instrument that belong to one host: MIDI, patterns, effects, the window and the help page. */
class PlayingTest {
    private static final String SPEC = """
            name: Subject
            description: "Marks of a help page:: link::x:: ## || \\\\:: stay <b>text</b>"
            controls:
              freq: {default: 16 kHz, min: 100, max: 16900}
              level: {default: -6.0206, min: -20, max: 0}
            chain: [{type: butterworth, mode: lowpass, order: 4, cutoff: freq}, {type: gain, gain: level}]
            instrument: {source: sine, level: -6.0206 dB, notes: [A5], envelope: {release: 100 ms}}
            """;
    private static final String SETTING_NOTES =
            SPEC.replace("notes: [A5]", "length: 300 ms, notes: [{pitch: A5, set: {freq: 5000}}, A5]");
    private static final Pattern ERROR = Pattern.compile("(?i)\\b(error|warning|failure|illegal)\\b");

    static Sound csound(EngineSandbox sandbox, String... arguments) throws Exception {
        sandbox.run(
                Engine.CSOUND,
                Stream.concat(Stream.of("-W", "--format=double", "-o", "out.wav"), Stream.of(arguments))
                        .toList(),
                ERROR,
                0);
        return new Sound(sandbox.takeSound("out.wav").get(0));
    }

    @Test
    void csoundPlaysAMidiFile() throws Exception {
        Sequence sequence = new Sequence(Sequence.PPQ, 100);
        Track track = sequence.createTrack();
        track.add(new MidiEvent(new ShortMessage(ShortMessage.NOTE_ON, 4, 76, 50), 20));
        track.add(new MidiEvent(new ShortMessage(ShortMessage.NOTE_OFF, 4, 76, 0), 120));
        track.add(new MidiEvent(new ShortMessage(ShortMessage.CONTROL_CHANGE, 4, 1, 0), 200));
        try (EngineSandbox sandbox = Fixture.of(SPEC, TargetId.CSOUND).sandbox()) {
            MidiSystem.write(sequence, 0, sandbox.file("notes.mid").toFile());
            Sound sound = csound(sandbox, "-F", "notes.mid", "-T", "--smacro:LIVE=1", "filter/Subject.csd");

            assertThat(sound.between(0, 0.09).peak()).isZero();
            assertThat(sound.between(0.2, 0.5).pitch()).isCloseTo(659.255, withinPercentage(0.02));
            assertThat(sound.between(0.2, 0.5).amplitude()).isCloseTo(0.125, withinPercentage(1));
            assertThat(sound.end()).isCloseTo(0.7, within(0.005));
        }
    }

    @Test
    void aCsoundScoreMayLeaveOutTheControls() throws Exception {
        Fixture fixture = Fixture.of(SPEC, TargetId.CSOUND);
        try (EngineSandbox sandbox = fixture.sandbox()) {
            sandbox.write(
                    "own.csd",
                    fixture.text(".csd").replaceAll("(?m)^i 1 .*", "i 1 0 0.5 0.8 500\ni 1 1 0.5 0.8 500 500 0"));
            Sound sound = csound(sandbox, "own.csd");

            assertThat(sound.between(0.1, 0.4).at(500)).isCloseTo(0.4, withinPercentage(1));
            assertThat(sound.between(1.1, 1.4).at(500)).isCloseTo(0.8 / Math.sqrt(2), withinPercentage(1));
            assertThat(sound.samples().length / (double) Sound.RATE).isCloseTo(1.6, within(0.005));
        }
    }

    static List<String> awkwardLevels() {
        String notes = IntStream.range(0, 26)
                .mapToObj(i -> "{set: {drive: " + (i == 3 ? 18 : -i) + "}}")
                .collect(Collectors.joining(", "));
        return List.of(
                "chain: [{type: flanger, delay: 9.0909, feedback: 0.9}]",
                "chain: [{type: svf, mode: resonator, cutoff: 440, q: 100}]\ninstrument: {source: noise}",
                "chain: [{type: svf, mode: resonator, cutoff: 880, q: 200}]\ninstrument: {source: impulse}",
                "controls: {drive: {default: 0, min: -30, max: 18}}\nchain: [{type: gain, gain: drive}]\ninstrument: {length: 50, notes: ["
                        + notes + "]}",
                "chain: [{type: gain, gain: 0}]\ninstrument: {source: sine, length: 100, envelope: {release: 4 s}, notes: ["
                        + "A4, ".repeat(16) + "]}");
    }

    @ParameterizedTest
    @MethodSource("awkwardLevels")
    void theLevelThatIsChosenIsHeardAndDoesNotClip(String spec) throws Exception {
        assertThat(Sound.played(spec, TargetId.CSOUND, 4).get(0).peak()).isBetween(0.05, 0.9);
    }

    @Test
    void pdPlaysMidiNotesAtALowVolume() throws Exception {
        Fixture fixture = Fixture.of(SPEC, TargetId.PD);
        try (EngineSandbox sandbox = fixture.sandbox()) {
            Sound sound = new Sound(new PdHost(fixture.design(), sandbox)
                    .playDemo(0.5, "#notein 76 50 1 \\; #notein 60 0 1")
                    .get(0));

            assertThat(sound.between(0.2, 0.5).pitch()).isCloseTo(659.255, withinPercentage(0.02));
            assertThat(sound.between(0.2, 0.5).amplitude()).isCloseTo(0.125 * Sound.PD_VOLUME, withinPercentage(1));
        }
    }

    /** Runs the .scd with a server that only notes what it is asked, then the code, and returns what was posted. */
    static String sclang(EngineSandbox sandbox, String code) throws Exception {
        sandbox.write("conf.yaml", "includePaths: ['" + sandbox.file("filter") + "']\n");
        sandbox.write("test.scd", """
                try {
                    s = (waitForBoot: { |self, demo| ~demo = demo }, sync: { "synced".postln }, options: ServerOptions());
                    Server.default.openBundle;
                    "filter/Subject.scd".absolutePath.load;
                    %s;
                    0.exit
                } { |fault| fault.errorString.postln; 1.exit }
                """.formatted(code));
        sandbox.run(
                Engine.SCLANG,
                List.of("-u", "0", "-l", "conf.yaml", "test.scd"),
                Pattern.compile("ERROR|WARNING: SCDoc.*Subject"),
                0);
        return Files.readString(sandbox.file("engine.log"));
    }

    /** Renders the score that sclang has written. */
    static List<double[]> scsynth(EngineSandbox sandbox) throws Exception {
        sandbox.run(
                Engine.SCSYNTH, List.of("-N score.osc _ out.wav 48000 WAV float -D 0 -i 0 -o 2".split(" ")), ERROR, 0);
        return sandbox.takeSound("out.wav");
    }

    @Test
    void theVoiceWorksWithPbindAndFreesItselfAndTheEffectsFilterBuses() throws Exception {
        try (EngineSandbox sandbox = Fixture.of(SPEC, TargetId.SUPERCOLLIDER).sandbox()) {
            sclang(sandbox, """
                    ~score = Pbind(\\instrument, \\subjectVoice, \\degree, Pseq([5]), \\legato, 0.5, \\amp, 0.8, \\out, 8, \\level, 0).asScore(1);
                    ~score.add([0, [\\s_new, \\subjectEffect, 10, 1, 0, \\in, 8, \\out, 0, \\freq, 440, \\level, 0]]);
                    ~score.add([0, [\\s_new, \\subject, 11, 1, 0, \\bus, 0], [\\s_new, \\subjectDemo, 12, 1, 0, \\out, 1]]);
                    ~score.add([0.3, [\\g_dumpTree, 0, 0]]).add([0.7, [\\g_dumpTree, 0, 0]]);
                    ~score.score = SynthDescLib.global.synthDescs.select { |each| each.name.beginsWith("subject") }.values
                        .collect { |each| [0, [\\d_recv, each.def.asBytes]] }.asArray ++ ~score.sort.score;
                    ~score.writeOSCFile("score.osc")
                    """);
            List<double[]> outputs = scsynth(sandbox);
            Sound sound = new Sound(outputs.get(0));

            assertThat(sound.between(0.1, 0.4).pitch()).isCloseTo(440, withinPercentage(0.02));
            assertThat(sound.between(0.1, 0.4).amplitude()).isCloseTo(0.4 / Math.sqrt(2), withinPercentage(1));
            assertThat(new Sound(outputs.get(1)).at(110)).isGreaterThan(0.01);
            assertThat(Files.readAllLines(sandbox.file("engine.log")).stream()
                            .filter(line -> line.matches(".*(NODE TREE|subjectVoice).*"))
                            .map(line -> line.contains("Voice") ? "voice" : "tree"))
                    .containsExactly("tree", "voice", "tree");
        }
    }

    @Test
    void theDemoWaitsForTheServerAndOpensAWindowWhoseSlidersHaveTheirRangesAndCurves() throws Exception {
        try (EngineSandbox sandbox = Fixture.of(SPEC, TargetId.SUPERCOLLIDER).sandbox()) {
            String posted = sclang(sandbox, """
                    ~demo.value;
                    ~within = { |view| [view] ++ view.children.collect(~within).flat };
                    ~views = ~within.(Window.allWindows.first.view);
                    [0, 0.5, 1].do { |position|
                        ~views.select(_.isKindOf(Slider)).do(_.valueAction_(position));
                        "at % % %".format(position, ~subjectSettings[\\filterFreq].round(0.1), ~subjectSettings[\\level]).postln
                    };
                    ~views.detect { |view| view.isKindOf(Button) and: { view.string == "Hold a note" } }.doAction;
                    ~views.select(_.isKindOf(Slider)).first.valueAction_(0);
                    ~views.detect { |view| view.isKindOf(Button) and: { view.string == "Stop" } }.doAction;
                    Server.default.addr.bundle.do(_.postln)
                    """);

            assertThat(posted)
                    .containsSubsequence("synced", "at 0 100.0 -20.0", "at 0.5 1300.0 -10.0", "at 1 16900.0 0.0")
                    .containsSubsequence("9, subjectVoice", "filterFreq, 16900", "15, ", "filterFreq, 100", "gate, 0");
        }
    }

    @Test
    void theSlidersMoveWhatANoteDoesNotSet() throws Exception {
        try (EngineSandbox sandbox =
                Fixture.of(SETTING_NOTES, TargetId.SUPERCOLLIDER).sandbox()) {
            String posted = sclang(sandbox, """
                    ~subjectSettings[\\filterFreq] = 300;
                    ~demo.value;
                    ~subjectPlayer.prNext(0);
                    ~subjectPlayer.prNext(0);
                    ~within = { |view| [view] ++ view.children.collect(~within).flat };
                    ~sliders = ~within.(Window.allWindows.first.view).select(_.isKindOf(Slider));
                    ~sliders[0].valueAction_(0);
                    ~sliders[1].valueAction_(0);
                    Server.default.addr.bundle.do(_.postln)
                    """);
            assertThat(posted.lines().filter(line -> line.contains("subjectVoice")))
                    .satisfiesExactly(
                            first -> assertThat(first).contains("filterFreq, 5000"),
                            second -> assertThat(second).contains("filterFreq, 300"));
            assertThat(posted.lines()
                            .filter(line -> line.contains("n_set"))
                            .map(line -> line.replaceAll(".*n_set, |[ ]*]", "")))
                    .containsExactlyInAnyOrder("1001, filterFreq, 100.0", "1000, level, -20.0", "1001, level, -20.0");
        }
    }

    @Test
    void pdsSlidersMoveWhatANoteDoesNotSet() throws Exception {
        Fixture fixture = Fixture.of(SETTING_NOTES, TargetId.PD);
        try (EngineSandbox sandbox = fixture.sandbox()) {
            sandbox.write("filter/Subject~-help.pd", fixture.text("-help.pd").replace("\\$0-slider-freq", "slider"));
            Sound sound = new Sound(new PdHost(fixture.design(), sandbox)
                    .playDemo(0.6, "slider 880 \\; Subject-play bang")
                    .get(0));
            double open = 0.25 * Sound.PD_VOLUME;
            assertThat(sound.between(0.1, 0.25).amplitude()).isCloseTo(open, withinPercentage(1));
            assertThat(sound.between(0.4, 0.55).amplitude()).isCloseTo(open / Math.sqrt(2), withinPercentage(1));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "channels: 2\n"})
    void theFunctionExpandsArraysAsTheClassDoes(String channels) throws Exception {
        try (EngineSandbox sandbox =
                Fixture.of(channels + SPEC, TargetId.SUPERCOLLIDER).sandbox()) {
            String posted = sclang(sandbox, """
                    [{ [In.ar(0, 2), 800] }, { [In.ar(0), [300, 800], [-3, [-4, -5]]] }].do { |arguments|
                        var shapes = [];
                        var both = [{ |each| ~subject.(*each) }, { |each| Subject.ar(*each) }].collect { |call|
                            SynthDef(\\job, {
                                var sound = call.(arguments.value);
                                shapes = shapes.add(sound.deepCollect(9, 0));
                                Out.ar(0, sound.flat)
                            }).asBytes
                        };
                        "same: % %".format(both[0] == both[1] and: { shapes[0] == shapes[1] }, shapes[0].flat.size).postln
                    }
                    """);
            assertThat(posted)
                    .containsSubsequence("same: true 2", channels.isEmpty() ? "same: true 3" : "same: true 4");
        }
    }

    @Test
    void theDemoBootsTheServerAtTheSpecsRate() throws Exception {
        try (EngineSandbox sandbox = Fixture.of("sample-rate: 96000\n" + SPEC, TargetId.SUPERCOLLIDER)
                .sandbox()) {
            assertThat(sclang(sandbox, "(\"rate \" ++ s.options.sampleRate).postln"))
                    .contains("rate 96000");
        }
    }

    @Test
    void theHelpBrowserFindsAndRendersTheClasssPage() throws Exception {
        try (EngineSandbox sandbox = Fixture.of(SPEC, TargetId.SUPERCOLLIDER).sandbox()) {
            sclang(sandbox, """
                    ~entry = SCDoc.documents["Classes/Subject"];
                    SCDocHTMLRenderer.renderToFile("page.html".absolutePath, ~entry, SCDoc.parseFileFull(~entry.fullPath))
                    """);

            assertThat(Files.readString(sandbox.file("page.html")))
                    .contains(
                            "100 Hz to 16900 Hz, default 16000 Hz", "&lt;b&gt;text&lt;/b&gt;", "Subject.ar(PinkNoise");
        }
    }
}
