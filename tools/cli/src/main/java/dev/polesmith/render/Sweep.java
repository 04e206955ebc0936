package dev.polesmith.render;

import dev.polesmith.spec.Control;
import java.util.List;

/** A control's course over a sound: values at even steps from its first frame to its last. One value is held. */
public record Sweep(Control control, List<Double> points) {
    public Sweep {
        if (points.isEmpty()) {
            throw new IllegalArgumentException("A sweep needs a value");
        }
        points = points.stream().map(control::clamp).toList();
    }

    boolean moves() {
        return points.size() > 1;
    }

    /** The value at a frame of a sound that has {@code frames}. After the sound, the last value is held. */
    double at(long frame, long frames) {
        int last = points.size() - 1;
        if (last == 0 || frame >= frames - 1) {
            return points.get(last);
        }
        double position = (double) frame / (double) (frames - 1) * last;
        int leg = Math.min((int) position, last - 1);
        double from = points.get(leg);
        double to = points.get(leg + 1);
        double part = position - leg;
        return setsAPitch() && from > 0 && to > 0 ? from * Math.pow(to / from, part) : from + (to - from) * part;
    }

    /** Such a control moves by equal musical intervals. */
    private boolean setsAPitch() {
        return switch (control.unit()) {
            case HERTZ, RATIO, OHMS, FARADS -> true;
            default -> false;
        };
    }
}
