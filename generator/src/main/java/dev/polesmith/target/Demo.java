package dev.polesmith.target;

import dev.polesmith.spec.Control;
import dev.polesmith.text.Numbers;

/** How the demo that comes with a filter moves a control: from its default to a second value and back. */
public record Demo(double start, double turn, boolean exponential) {
    public static Demo of(Control control) {
        double start = control.initial();
        boolean exponential = control.min() > 0;
        double step = (control.max() - control.min()) / 4;
        double up = control.clamp(exponential ? start * 3 : start + step);
        double down = control.clamp(exponential ? start / 3 : start - step);
        boolean rises = exponential ? up / start >= 0.999 * start / down : up - start >= start - down;
        return new Demo(start, Double.parseDouble(Numbers.rounded(rises ? up : down, 4)), exponential);
    }
}
