package dev.polesmith.target;

import dev.polesmith.spec.Control;
import dev.polesmith.text.Numbers;

/** How the demo that comes with a filter moves a control: from its default to a second value and back. */
public record DemoSweep(double start, double turn, boolean exponential) {
    public static DemoSweep of(Control control) {
        double start = control.initial();
        boolean exponential = control.min() > 0;
        double step = (control.max() - control.min()) / 4;
        double up = control.clamp(exponential ? start * 3 : start + step);
        double down = control.clamp(exponential ? start / 3 : start - step);
        boolean rises = exponential ? up / start >= 0.999 * start / down : up - start >= start - down;
        return new DemoSweep(start, Double.parseDouble(Numbers.rounded(rises ? up : down, 4)), exponential);
    }

    /** A round value, a share of the way from the start to the turn. */
    public double at(double share) {
        double value = exponential ? start * StrictMath.pow(turn / start, share) : start + share * (turn - start);
        double round = Double.parseDouble(Numbers.rounded(value, 3));
        return share == 0 ? start : Math.max(Math.min(start, turn), Math.min(Math.max(start, turn), round));
    }
}
