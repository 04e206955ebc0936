package dev.polesmith.verify;

import dev.polesmith.design.Design;
import dev.polesmith.design.Port;
import dev.polesmith.design.Roots;
import dev.polesmith.spec.Setting;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** How many samples a trial needs, which is more for a slower filter. */
final class TrialLength {
    static final int SHORTEST = 1 << 14;
    static final int LONGEST = 1 << 20;

    /** Shares of an impulse response's energy: one that may come late for a slow filter to be heard, and none. */
    private static final double HEARD = 0.1;

    private static final double RUNG_OUT = 1e-18;

    private TrialLength() {}

    static int toBeHeard(Design design, Setting setting) {
        return holding(design, setting, HEARD);
    }

    /** Long enough to forget a jump, also in a section that is flat at rest and so does not show how long it rings. */
    static int toRingOut(Design design, Setting setting) {
        double ringing = Math.min(2 * slowestFade(design, setting), LONGEST);
        int samples = holding(design, setting, RUNG_OUT);
        while (samples < ringing) {
            samples *= 2;
        }
        return samples;
    }

    /** The samples that the slowest pole takes to ring out. An equaliser past the top is not heard at all. */
    private static double slowestFade(Design design, Setting setting) {
        return design.stages().stream()
                .map(Design.Listed::design)
                .filter(stage -> stage.pastTheTop(setting).isEmpty())
                .flatMap(stage -> stage.sections(setting).stream())
                .flatMap(section -> Roots.poles(section).stream())
                .mapToDouble(pole -> Math.log(RUNG_OUT) / (2 * Math.log(pole.norm())))
                .max()
                .orElse(0);
    }

    /** Long enough that the second half holds no more than the given share of any impulse response's energy. */
    private static int holding(Design design, Setting setting, double late) {
        Setting playing = Trials.underNoise(design.spec(), setting);
        int least = Math.max(SHORTEST, DelayTrials.leastLength(design, playing));
        int longest = least;
        for (Port port : Trials.isComparable(design, setting) ? design.ports() : List.<Port>of()) {
            IntToDoubleFunction response = DiagramTrials.impulseResponse(design, playing, port);
            double total = 0;
            double secondHalf = 0;
            int samples = least;
            for (int n = 0; n < samples; n++) {
                double y = response.applyAsDouble(n);
                total += y * y;
                secondHalf = n < samples / 2 ? 0 : secondHalf + y * y;
                if (n == samples - 1
                        && samples < LONGEST
                        && !(secondHalf < late * total)
                        && (total > 0 || design.drawings().isEmpty())) {
                    samples = Math.min(LONGEST, 4 * samples);
                }
            }
            longest = Math.max(longest, samples);
        }
        return longest;
    }
}
