package dev.polesmith.plot;

import dev.polesmith.text.Lists;
import dev.polesmith.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/**
 * A range of values and its ticks.
 *
 * @param step the distance between ticks, or 0 on a logarithmic axis
 */
public record Axis(String title, double min, double max, double step) {
    /** A tick without a label is only a grid line. A minor one's label may go where there is no room. */
    public record Tick(double value, String label, boolean major) {}

    private static final double SLACK = 1e-6;

    public static Axis frequency(double min, double max) {
        return new Axis("Frequency (Hz)", min, max, 0);
    }

    /** Exactly this range, with about so many steps of 1, 2 or 5 times a power of ten. */
    public static Axis exact(String title, double min, double max, int steps) {
        return new Axis(title, min, max, roundUp((max - min) / steps));
    }

    /** The same, widened so that it starts and ends at a tick. */
    public static Axis around(String title, double min, double max, int steps) {
        return exact(title, min, max, steps).widened();
    }

    /** An axis of angles, whose larger steps are simple parts or multiples of a turn. */
    public static Axis degrees(String title, double min, double max) {
        double least = (max - min) / 7;
        Optional<Double> angle = Lists.find(List.of(30.0, 45.0, 90.0, 180.0), each -> each >= least);
        double step = least <= 20 ? roundUp(least) : angle.orElse(360 * roundUp(Math.max(1, least / 360)));
        return new Axis(title, min, max, step).widened();
    }

    private Axis widened() {
        return new Axis(title, step * Math.floor(min / step + SLACK), step * Math.ceil(max / step - SLACK), step);
    }

    /** The least of 1, 2 and 5 times a power of ten that is no smaller than the value. */
    static double roundUp(double value) {
        double power = decade(value);
        return DoubleStream.of(1, 2, 5)
                        .filter(digit -> digit * power >= value * (1 - SLACK))
                        .findFirst()
                        .orElse(10)
                * power;
    }

    /** The greatest power of ten that is no larger than the value. */
    static double decade(double value) {
        return StrictMath.pow(10, Math.floor(StrictMath.log10(value)));
    }

    /** Where a value lies: 0 at the start of the axis and 1 at its end. */
    public double share(double value) {
        return step == 0 ? StrictMath.log(value / min) / StrictMath.log(max / min) : (value - min) / (max - min);
    }

    /** The value that lies at this share of the axis. */
    public double at(double share) {
        return step == 0 ? min * StrictMath.pow(max / min, share) : min + share * (max - min);
    }

    public List<Tick> ticks() {
        return step == 0 ? logarithmicTicks() : linearTicks();
    }

    private List<Tick> linearTicks() {
        return LongStream.rangeClosed((long) Math.ceil(min / step - SLACK), (long) Math.floor(max / step + SLACK))
                .mapToObj(n -> new Tick(n * step, Numbers.rounded(n * step, 12), n % 2 == 0))
                .toList();
    }

    private List<Tick> logarithmicTicks() {
        List<Tick> ticks = new ArrayList<>();
        boolean roomy = max / min < 1e5;
        for (double power = decade(min); power <= max; power *= 10) {
            for (int digit = 1; digit < 10; digit++) {
                double value = digit * power;
                boolean labelled = digit == 1 || (roomy && (digit == 2 || digit == 5));
                if (value >= min * (1 - SLACK) && value <= max * (1 + SLACK)) {
                    ticks.add(new Tick(value, labelled ? inThousands(value) : "", digit == 1));
                }
            }
        }
        return ticks;
    }

    private static String inThousands(double value) {
        return value < 999.5 ? Numbers.brief(value) : Numbers.brief(value / 1000) + "k";
    }
}
