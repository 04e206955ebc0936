package dev.polesmith.spec;

/**
 * A sine that stages use like an audio-rate control. It starts at the control's default, which is the middle of its
 * range, and rises.
 */
public record Lfo(Control control, Value frequency, boolean logarithmic) {
    /** The value at a point of the sine, from -1 to 1. */
    public double at(double sine) {
        return logarithmic ? control.initial() * StrictMath.exp(sine * reach()) : control.initial() + sine * reach();
    }

    /** Half the range, on the LFO's scale. */
    public double reach() {
        return (logarithmic ? StrictMath.log(control.max() / control.min()) : control.max() - control.min()) / 2;
    }
}
