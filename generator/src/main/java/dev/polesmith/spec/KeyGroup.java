package dev.polesmith.spec;

import static dev.polesmith.spec.ValueKind.Plain.AMOUNT;
import static dev.polesmith.spec.ValueKind.Plain.BLANK;
import static dev.polesmith.spec.ValueKind.Plain.TEXT;
import static dev.polesmith.spec.ValueKind.choice;
import static dev.polesmith.spec.ValueKind.either;
import static dev.polesmith.spec.ValueKind.fixed;

import dev.polesmith.spec.ValueKind.Keys;
import dev.polesmith.spec.ValueKind.ListOf;
import dev.polesmith.spec.ValueKind.Named;
import java.util.List;
import java.util.stream.Stream;

/** The groups of keys other than stages, with the table of each. */
public enum KeyGroup {
    SPEC,
    CONTROL,
    LFO,
    FOLLOWER,
    TABLE,
    STEPS,
    REPEATED,
    INSTRUMENT,
    ENVELOPE,
    MODULATION,
    PLAYED,
    NOTE;

    static final int FORMAT_VERSION = 1;
    static final int MAX_CHANNELS = 32;

    public KeyTable table() {
        return new KeyTable(
                switch (this) {
                    case SPEC -> spec();
                    case CONTROL -> control();
                    case LFO -> LfoReader.rows();
                    case FOLLOWER -> Follower.rows();
                    case TABLE -> TableReader.rows();
                    case STEPS -> Each.steps();
                    case REPEATED ->
                        List.of(
                                Each.ROW,
                                Key.CHAIN.takes(ValueKind.chain(), "The stages of each of the numbered outputs"));
                    case INSTRUMENT -> instrument();
                    case ENVELOPE -> envelope();
                    case MODULATION -> modulation();
                    case PLAYED ->
                        Stream.concat(
                                        Stream.of(Key.VALUE.takes(
                                                formula(),
                                                "What each note gives to the control, as in `2 * note-pitch`")),
                                        modulation().stream())
                                .toList();
                    case NOTE -> note();
                });
    }

    /** The keys of every group and every stage type. */
    public static List<Key> allKeys() {
        return Stream.concat(Stream.of(values()).map(KeyGroup::table), Stream.of(StageTypes.anyTable()))
                .flatMap(table -> table.keys().stream())
                .distinct()
                .toList();
    }

    private static List<Row> spec() {
        return List.of(
                Key.NAME.takes(TEXT, "Names the files, class, opcode and abstraction"),
                Key.VERSION.whole(FORMAT_VERSION, FORMAT_VERSION, "The version of this format"),
                Key.DESCRIPTION.takes(TEXT, "Free text for the headers of the generated files"),
                Key.TARGETS.takes(
                        new ValueKind.Choices(choice(TargetId.values())),
                        "What `generate` and `verify` use when `-t` is not given"),
                Key.SAMPLE_RATE.fixed(Unit.HERTZ, "Fixes the rate; without it the code follows the host's"),
                Key.ACCURACY.fixed(Unit.GAIN, "The largest error that generated code may make; -60 dB if left out"),
                Key.CHANNELS.whole(1, MAX_CHANNELS, "How many channels run the filter"),
                Key.CONTROLS.takes(
                        either(new Named(new Keys(CONTROL)), BLANK),
                        "What you can play at run time; stages use these names"),
                Key.LFOS.takes(
                        either(new Named(new Keys(LFO)), BLANK),
                        "Waves inside the filter, which stages name as they do controls"),
                Key.FOLLOWERS.takes(
                        either(new Named(new Keys(FOLLOWER)), BLANK),
                        "Levels of the input, from 0 to 1, which stages name as they do controls"),
                Key.LET.takes(
                        either(new Named(either(TEXT, new Keys(TABLE))), BLANK),
                        "Names for expressions and tables, in any order"),
                Key.CHAIN.takes(ValueKind.chain(), "Stages in series"),
                Wet.ROW,
                Key.OUTPUTS.takes(
                        new Named(either(ValueKind.chain(), new Keys(REPEATED))),
                        "Outputs by name, each with stages that `chain` feeds"),
                Key.INSTRUMENT.takes(
                        either(new Keys(INSTRUMENT), BLANK),
                        "What the generated orchestra, SynthDefs and help patch play"));
    }

    private static List<Row> control() {
        return List.of(
                Key.DEFAULT.takes(AMOUNT, "The value until another is given, in the unit of the control's uses"),
                Key.MIN.takes(AMOUNT, "The lowest value; generated code clamps to it"),
                Key.MAX.takes(AMOUNT, "The highest value; generated code clamps to it"),
                Key.RATE.takes(choice(Word.CONTROL, Word.AUDIO), "Whether it is read once a block or every sample"),
                Key.SMOOTH.takes(
                        either(fixed(Unit.MILLISECONDS), choice(Word.NONE)),
                        "The time constant with which it follows a change"));
    }

    private static List<Row> instrument() {
        ValueKind weight = fixed(Unit.WEIGHT);
        return List.of(
                Key.SOURCE.takes(choice(Source.Kind.values()), "What is sent into the filter"),
                Key.PULSE_WIDTH.takes(weight, "The share of a cycle for which a pulse is high, 0.01 to 0.99"),
                Key.PARTIALS.takes(
                        new ListOf(either(weight, new ValueKind.Tuple(weight, 2))),
                        "The amplitudes of the harmonics, or pairs of a ratio and an amplitude"),
                Key.FILE.takes(TEXT, "The sound file to play"),
                Key.BURST.takes(formula(), "How long a burst of noise lasts, up to 1 s"),
                Key.NOISE.fixed(Unit.GAIN, "The level of white noise that is added to the source"),
                Key.LEVEL.takes(formula(), "The level of a note, at most 0 dB"),
                Key.ENVELOPE.takes(new Keys(ENVELOPE), "The amplitude envelope of each note"),
                Key.PITCH.takes(new Keys(MODULATION), "How the pitch moves in a note"),
                Key.CONTROLS.takes(
                        new Named(either(new Keys(PLAYED), formula())),
                        "What notes do to the filter's controls, by name: an expression of `note-pitch` and `note-velocity`, or an envelope"),
                Key.CC.takes(
                        new Named(new ValueKind.Whole(0, InstrumentReader.LAST_CONTROLLER)),
                        "The MIDI controller that moves each control, by name"),
                Key.LENGTH.fixed(Unit.MILLISECONDS, "The length of a note that gives none"),
                Key.NOTES.takes(
                        new ListOf(either(new Keys(NOTE), pitch())),
                        "The phrase: pitches, chords, rests, or notes with keys of their own"));
    }

    private static List<Row> envelope() {
        ValueKind time = formula();
        return List.of(
                Key.ATTACK.takes(time, "The time to rise to the peak"),
                Key.DECAY.takes(time, "The time to fall to the sustain level"),
                Key.SUSTAIN.fixed(Unit.WEIGHT, "The level while the note lasts, from 0 to 1"),
                Key.RELEASE.takes(time, "The time to fall to 0 once the note ends"),
                Key.CURVE.fixed(Unit.RATIO, "The power to which the straight lines are raised, 0.25 to 8"));
    }

    private static List<Row> modulation() {
        Row amount = Key.AMOUNT.takes(
                formula(),
                "How far the envelope moves the value: in octaves or semitones, or for a gain or a weight in its unit");
        Row tracking = Key.TRACKING.takes(AMOUNT, "How far the value moves for each octave above middle C");
        return Stream.of(List.of(amount), envelope(), List.of(tracking))
                .flatMap(List::stream)
                .toList();
    }

    private static List<Row> note() {
        return List.of(
                Key.PITCH.takes(pitch(), "A note such as `F#2`, a frequency, a list for a chord, or `rest`"),
                Key.START.fixed(Unit.MILLISECONDS, "When it starts, if not where the note before it ends"),
                Key.LENGTH.fixed(Unit.MILLISECONDS, "How long it lasts"),
                Key.VELOCITY.fixed(Unit.WEIGHT, "How hard it is played, up to 1; MIDI's 100 if left out"),
                Key.LEVEL.takes(formula(), "An accent in dB, added to the instrument's level"),
                Key.SET.takes(new Named(formula()), "Values of controls for this note, by name"),
                Key.OUTPUT.takes(TEXT, "Which of the spec's outputs is heard"));
    }

    private static ValueKind pitch() {
        return either(choice(Word.REST), TEXT, new ListOf(TEXT));
    }

    /** A number, or an expression or a table that may follow the note. */
    private static ValueKind formula() {
        return either(TEXT, new Keys(TABLE));
    }
}
