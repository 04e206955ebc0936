package dev.polesmith.spec;

import java.util.Optional;

/**
 * A wave that stages use like an audio-rate control. The control's default is the middle of its range.
 *
 * @param control what the wave moves: the LFO's value, or with {@code ends} its place between them, from 0 to 1
 * @param ends present if they follow controls or the rate
 */
public record Lfo(Control control, Value frequency, boolean logarithmic, Wave wave, Optional<Ends> ends) {

    /** A shape with its start, and the step of that from one channel to the next, in degrees. */
    public record Wave(Waveform shape, double phase, double spread) {

        /** Where in its cycle it starts in a channel, from 0 to 1. */
        public double start(int channel) {
            double cycles = (phase + channel * spread) / 360;
            return cycles - Math.floor(cycles);
        }
    }

    /** The ends of a range that moves, and the LFO's value between them, under the LFO's name. */
    public record Ends(Value min, Value max, Unit unit, Term.Named value) {}

    /** As the user wrote it. */
    public String name() {
        return ends.map(moving -> moving.value().name()).orElse(control.name());
    }

    /** Whether each channel has a wave of its own. */
    public boolean isSpread() {
        return wave.spread() % 360 != 0;
    }

    /** The control's value at a point of the wave, from -1 to 1. */
    public double at(double swing) {
        return logarithmic ? control.initial() * StrictMath.exp(swing * reach()) : control.initial() + swing * reach();
    }

    /** Half the control's range, on its scale. */
    public double reach() {
        return (logarithmic ? StrictMath.log(control.max() / control.min()) : control.max() - control.min()) / 2;
    }

    /** As in "a sine at 2 Hz, from 200 Hz to 900 Hz". */
    public String describe() {
        Unit unit = ends.map(Ends::unit).orElse(control.unit());
        return "a " + wave.shape().word() + " at " + frequency.show(Unit.HERTZ)
                + ", from "
                + ends.map(Ends::min).orElse(new Value.Fixed(control.min())).show(unit)
                + " to "
                + ends.map(Ends::max).orElse(new Value.Fixed(control.max())).show(unit)
                + (wave.phase() == 0 ? "" : ", starting at " + Unit.ANGLE.show(wave.phase()))
                + (isSpread()
                        ? ", with a spread of " + Unit.ANGLE.show(wave.spread()) + " from one channel to the next"
                        : "");
    }
}
