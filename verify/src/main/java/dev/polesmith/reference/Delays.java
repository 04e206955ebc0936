package dev.polesmith.reference;

import dev.polesmith.design.DelayPart;

/** One sample through a delay. */
final class Delays {
    private Delays() {}

    static double run(DelayPart delay, Memory memory, double x) {
        int size = delay.longest() + 5;
        boolean feedsBack = delay.build().feedsBack();
        if (!feedsBack) {
            memory.push(size, x);
        }
        double[] taps = delay.taps();
        double read = 0;
        for (int i = 0; i < taps.length; i++) {
            read += taps[i] * memory.past(size, delay.first() + i + (feedsBack ? 0 : 1));
        }
        double y = Parts.run(delay.fraction(), memory.child(0), read);
        if (feedsBack) {
            double returned = delay.feedback() * Parts.run(delay.loop(), memory.child(1), y);
            double limit = delay.build().grows() ? DelayPart.LIMIT : Double.POSITIVE_INFINITY;
            memory.push(size, Memory.withoutDenormals(x + Math.max(-limit, Math.min(limit, returned))));
        }
        return y;
    }
}
