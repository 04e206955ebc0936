package dev.polesmith.spec;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * What the generated orchestra, SynthDefs and help patch play: a source, through the filter, under an envelope.
 *
 * @param noise the peak of the noise that is added to the source, or 0
 * @param level a note's amplitude, or empty to choose one that leaves room for the filter's gain
 * @param controls how notes move the filter's controls
 * @param length of a note that gives none, in seconds, or empty for the default
 * @param notes by their start; empty for the default phrase
 */
public record Instrument(
        Source source,
        double noise,
        OptionalDouble level,
        Envelope envelope,
        Modulation pitch,
        Map<Control, Modulation> controls,
        OptionalDouble length,
        List<Note> notes) {

    /** In Hz. Key tracking leaves a value as it is at this pitch. */
    public static final double MIDDLE_C = Pitches.hertz(60);

    /** The noise gives every band something to filter. */
    public static final Instrument DEFAULT = new Instrument(
            new Source.Plain(Source.Kind.SAW),
            0.25,
            OptionalDouble.empty(),
            Envelope.AMPLITUDE,
            Modulation.NONE,
            Map.of(),
            OptionalDouble.empty(),
            List.of());

    /**
     * Straight lines from 0 up to 1, down to the sustain level and, once the note ends, to 0, all raised to the power
     * {@code curve}. Times are in seconds, and {@code sustain} is the level after that power.
     */
    public record Envelope(double attack, double decay, double sustain, double release, double curve) {
        static final Envelope AMPLITUDE = new Envelope(0.005, 0, 1, 0.1, 1);

        /** The level at which the straight lines rest. */
        public double straightSustain() {
            return StrictMath.pow(sustain, 1 / curve);
        }
    }

    /**
     * Moves a value by {@code amount} times the envelope, and by {@code tracking} for each octave above middle C. Both
     * are in octaves on a logarithmic scale, and else in the value's own unit.
     */
    public record Modulation(double amount, Envelope envelope, double tracking) {
        public static final Modulation NONE = new Modulation(0, Envelope.AMPLITUDE, 0);

        public boolean moves() {
            return amount != 0 || tracking != 0;
        }

        /** How far the value is moved in a note of this pitch, at this level of the envelope. */
        public double shift(double pitch, double level) {
            return amount * level + tracking * StrictMath.log(pitch / MIDDLE_C) / StrictMath.log(2);
        }
    }

    /**
     * Times are in seconds, and the pitch in Hz.
     *
     * @param gain a factor on the instrument's level
     * @param output the index of the output that is heard
     * @param settings the controls that this note does not leave at their defaults
     */
    public record Note(
            double start, double length, double pitch, double gain, int output, Map<Control, Double> settings) {

        public double end() {
            return start + length;
        }

        public double valueOf(Control control) {
            return settings.getOrDefault(control, control.initial());
        }
    }

    public Modulation modulationOf(Control control) {
        return controls.getOrDefault(control, Modulation.NONE);
    }
}
