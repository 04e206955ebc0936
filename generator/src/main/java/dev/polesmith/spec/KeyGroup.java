package dev.polesmith.spec;

import static dev.polesmith.spec.ValueKind.Plain.AMOUNT;
import static dev.polesmith.spec.ValueKind.Plain.BLANK;
import static dev.polesmith.spec.ValueKind.Plain.TEXT;
import static dev.polesmith.spec.ValueKind.choice;
import static dev.polesmith.spec.ValueKind.either;
import static dev.polesmith.spec.ValueKind.fixed;

import dev.polesmith.spec.KeyTable.Row;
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
    INSTRUMENT,
    ENVELOPE,
    MODULATION,
    NOTE;

    static final int FORMAT_VERSION = 1;
    private static final int MAX_CHANNELS = 32;

    public KeyTable table() {
        return new KeyTable(
                switch (this) {
                    case SPEC -> spec();
                    case CONTROL -> control();
                    case LFO -> lfo();
                    case INSTRUMENT -> instrument();
                    case ENVELOPE -> envelope();
                    case MODULATION -> modulation();
                    case NOTE -> note();
                });
    }

    private static List<Row> spec() {
        return List.of(
                new Row(Key.NAME, TEXT, "Names the files, class, opcode and abstraction"),
                new Row(Key.VERSION, new ValueKind.Whole(FORMAT_VERSION, FORMAT_VERSION), "The version of this format"),
                new Row(Key.DESCRIPTION, TEXT, "Free text for the headers of the generated files"),
                new Row(
                        Key.TARGETS,
                        new ValueKind.Choices(choice(TargetId.values())),
                        "What `generate` and `verify` use when `-t` is not given"),
                new Row(Key.SAMPLE_RATE, fixed(Unit.HERTZ), "Fixes the rate; without it the code follows the host's"),
                new Row(
                        Key.ACCURACY,
                        fixed(Unit.GAIN),
                        "The largest error that generated code may make; -60 dB if left out"),
                new Row(Key.CHANNELS, new ValueKind.Whole(1, MAX_CHANNELS), "How many channels run the same filter"),
                new Row(
                        Key.CONTROLS,
                        either(new Named(new Keys(CONTROL)), BLANK),
                        "What you can play at run time; stages use these names"),
                new Row(
                        Key.LFOS,
                        either(new Named(new Keys(LFO)), BLANK),
                        "Sines inside the filter, which stages name as they do controls"),
                new Row(Key.CHAIN, ValueKind.chain(), "Stages in series"),
                new Row(
                        Key.OUTPUTS,
                        new Named(ValueKind.chain()),
                        "Outputs by name, each with stages that `chain` feeds"),
                new Row(
                        Key.INSTRUMENT,
                        either(new Keys(INSTRUMENT), BLANK),
                        "What the generated orchestra, SynthDefs and help patch play"));
    }

    private static List<Row> control() {
        return List.of(
                new Row(Key.DEFAULT, AMOUNT, "The value until another is given, in the unit of the control's uses"),
                new Row(Key.MIN, AMOUNT, "The lowest value; generated code clamps to it"),
                new Row(Key.MAX, AMOUNT, "The highest value; generated code clamps to it"),
                new Row(Key.RATE, choice(Word.CONTROL, Word.AUDIO), "Whether it is read once a block or every sample"),
                new Row(
                        Key.SMOOTH,
                        either(fixed(Unit.MILLISECONDS), choice(Word.NONE)),
                        "The time constant with which it follows a change"));
    }

    private static List<Row> lfo() {
        return List.of(
                new Row(Key.FREQUENCY, ValueKind.playable(Unit.HERTZ), "How fast the sine runs"),
                new Row(Key.MIN, AMOUNT, "The bottom of the sweep, in the unit of the LFO's uses"),
                new Row(Key.MAX, AMOUNT, "The top of the sweep"),
                new Row(Key.SCALE, choice(Word.LOG, Word.LINEAR), "The scale on which the sweep is a sine"));
    }

    private static List<Row> instrument() {
        ValueKind weight = fixed(Unit.WEIGHT);
        return List.of(
                new Row(Key.SOURCE, choice(Source.Kind.values()), "What is sent into the filter"),
                new Row(Key.PULSE_WIDTH, weight, "The share of a cycle for which a pulse is high, 0.01 to 0.99"),
                new Row(
                        Key.PARTIALS,
                        new ListOf(either(weight, new ValueKind.Tuple(weight, 2))),
                        "The amplitudes of the harmonics, or pairs of a ratio and an amplitude"),
                new Row(Key.FILE, TEXT, "The sound file to play"),
                new Row(Key.NOISE, fixed(Unit.GAIN), "The level of white noise that is added to the source"),
                new Row(Key.LEVEL, fixed(Unit.GAIN), "The level of a note, at most 0 dB"),
                new Row(Key.ENVELOPE, new Keys(ENVELOPE), "The amplitude envelope of each note"),
                new Row(Key.PITCH, new Keys(MODULATION), "How the pitch moves in a note"),
                new Row(Key.CONTROLS, new Named(new Keys(MODULATION)), "How notes move the filter's controls, by name"),
                new Row(Key.LENGTH, fixed(Unit.MILLISECONDS), "The length of a note that gives none"),
                new Row(
                        Key.NOTES,
                        new ListOf(either(new Keys(NOTE), pitch())),
                        "The phrase: pitches, chords, rests, or notes with keys of their own"));
    }

    private static List<Row> envelope() {
        ValueKind time = fixed(Unit.MILLISECONDS);
        return List.of(
                new Row(Key.ATTACK, time, "The time to rise to the peak"),
                new Row(Key.DECAY, time, "The time to fall to the sustain level"),
                new Row(Key.SUSTAIN, fixed(Unit.WEIGHT), "The level while the note lasts, from 0 to 1"),
                new Row(Key.RELEASE, time, "The time to fall to 0 once the note ends"),
                new Row(Key.CURVE, fixed(Unit.RATIO), "The power to which the straight lines are raised, 0.25 to 8"));
    }

    private static List<Row> modulation() {
        Row amount = new Row(
                Key.AMOUNT,
                AMOUNT,
                "How far the envelope moves the value: in octaves or semitones, or for a gain or a weight in its unit");
        Row tracking = new Row(Key.TRACKING, AMOUNT, "How far the value moves for each octave above middle C");
        return Stream.of(List.of(amount), envelope(), List.of(tracking))
                .flatMap(List::stream)
                .toList();
    }

    private static List<Row> note() {
        return List.of(
                new Row(Key.PITCH, pitch(), "A note such as `F#2`, a frequency, a list for a chord, or `rest`"),
                new Row(Key.START, fixed(Unit.MILLISECONDS), "When it starts, if not where the note before it ends"),
                new Row(Key.LENGTH, fixed(Unit.MILLISECONDS), "How long it lasts"),
                new Row(Key.LEVEL, fixed(Unit.GAIN), "An accent, added to the instrument's level"),
                new Row(Key.SET, new Named(AMOUNT), "Values of controls for this note, by name"),
                new Row(Key.OUTPUT, TEXT, "Which of the spec's outputs is heard"));
    }

    private static ValueKind pitch() {
        return either(choice(Word.REST), TEXT, new ListOf(TEXT));
    }
}
