package dev.polesmith.spec;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What the generated orchestra, SynthDefs and help patch play: a source, through the filter, under an envelope. Its
 * terms may follow {@link #NOTE_PITCH} and {@link #NOTE_VELOCITY}, and those of values and amounts also controls.
 *
 * @param noise the peak of the noise that is added to the source, or 0
 * @param level a note's level in dB, or empty to choose one that leaves room for the filter's gain
 * @param values what notes give to controls, in place of what the player has set
 * @param controls how notes then move the controls
 * @param controllers the number of the MIDI controller that moves a control
 * @param length of a note that gives none, in seconds, or empty for the default
 * @param notes by their start; empty for the default phrase
 */
public record Instrument(
        Source source,
        double noise,
        Optional<Term> level,
        Envelope envelope,
        Modulation pitch,
        Map<Control, Term> values,
        Map<Control, Modulation> controls,
        Map<Control, Integer> controllers,
        OptionalDouble length,
        List<Note> notes) {
    /** In Hz. Key tracking leaves a value as it is at this pitch. */
    public static final double MIDDLE_C = Pitches.hertz(60);

    /** MIDI's velocity of 100, at which a note has the instrument's level. */
    public static final double USUAL_VELOCITY = 100.0 / 127;

    public static final Control NOTE_PITCH =
            new Control("note-pitch", Unit.HERTZ, MIDDLE_C, Pitches.LOWEST, Pitches.HIGHEST, false, 0);
    public static final Control NOTE_VELOCITY =
            new Control("note-velocity", Unit.WEIGHT, USUAL_VELOCITY, 0, 1, false, 0);

    /** The noise gives every band something to filter. */
    public static final Instrument DEFAULT = new Instrument(
            new Source.Plain(Source.Kind.SAW),
            0.25,
            Optional.empty(),
            Envelope.AMPLITUDE,
            Modulation.NONE,
            Map.of(),
            Map.of(),
            Map.of(),
            OptionalDouble.empty(),
            List.of());

    /**
     * Straight lines from 0 up to 1, down to the sustain level and, once the note ends, to 0, all raised to the power
     * {@code curve}. Times are in ms, and {@code sustain} is the level after that power.
     */
    public record Envelope(Term attack, Term decay, double sustain, Term release, double curve) {
        static final Envelope AMPLITUDE = new Envelope(Term.of(5), Term.of(0), 1, Term.of(100), 1);

        /** Whether it starts from 0, and not at its top. */
        public boolean rises() {
            return !attack.equals(Term.of(0));
        }

        public boolean decays() {
            return !decay.equals(Term.of(0));
        }

        /** The level at which the straight lines rest. */
        public double straightSustain() {
            return StrictMath.pow(sustain, 1 / curve);
        }
    }

    /**
     * Moves a value by {@code amount} times the envelope, and by {@code tracking} for each octave above middle C. Both
     * are in octaves on a logarithmic scale, and else in the value's own unit.
     */
    public record Modulation(Term amount, Envelope envelope, double tracking) {
        public static final Modulation NONE = new Modulation(Term.of(0), Envelope.AMPLITUDE, 0);

        public boolean sweeps() {
            return !amount.equals(Term.of(0));
        }

        public boolean moves() {
            return sweeps() || tracking != 0;
        }

        /** How far the value is moved in a note, at this level of the envelope. */
        public double shift(Setting note, double level) {
            return amount.at(note) * level
                    + tracking * StrictMath.log(note.of(NOTE_PITCH) / MIDDLE_C) / StrictMath.log(2);
        }
    }

    /**
     * Times are in seconds, and the pitch in Hz.
     *
     * @param accent a factor on the level that the velocity gives
     * @param output the index of the output that is heard
     * @param settings the controls that this note does not leave at their defaults
     */
    public record Note(
            double start,
            double length,
            double pitch,
            double velocity,
            double accent,
            int output,
            Map<Control, Double> settings) {
        /** A note with no velocity or accent of its own. */
        public Note(double start, double length, double pitch, int output, Map<Control, Double> settings) {
            this(start, length, pitch, USUAL_VELOCITY, 1, output, settings);
        }

        public double end() {
            return start + length;
        }

        /** A factor on the instrument's level. */
        public double gain() {
            return accent * (velocity / USUAL_VELOCITY);
        }

        public double valueOf(Control control) {
            return settings.getOrDefault(control, control.initial());
        }

        /** What the instrument's terms are worked out from. */
        public Setting at(double rate) {
            return new Setting(rate, settings).with(NOTE_PITCH, pitch).with(NOTE_VELOCITY, velocity);
        }
    }

    /** Whether the name stands for something of the note, and not for a control of the filter. */
    public static boolean isOfTheNote(Control name) {
        return name.equals(NOTE_PITCH) || name.equals(NOTE_VELOCITY);
    }

    public Modulation modulationOf(Control control) {
        return controls.getOrDefault(control, Modulation.NONE);
    }

    /** What a note gives to the control, before it moves it. */
    public Term valueOf(Control control) {
        return values.getOrDefault(control, new Term.Mover(control));
    }

    /** Whether the player sets the control. One that follows the note alone has no slider. */
    public boolean offers(Control control) {
        return valueOf(control).movers().contains(control);
    }

    /** Whether a value or an amount follows the control. */
    boolean reads(Control control) {
        return Stream.of(
                        values.values().stream(),
                        controls.values().stream().map(Modulation::amount),
                        Stream.of(pitch.amount()))
                .flatMap(Function.identity())
                .anyMatch(term -> term.movers().contains(control));
    }
}
