package dev.polesmith.design;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;

/**
 * A delay at one setting: a line, read through taps and perhaps an all-pass, and parts in its feedback.
 *
 * @param samples the length of the line
 * @param longest the most that it can be
 * @param pitch the warped frequency at which a fixed fraction is exact, or 0 for DC
 */
public record DelayPart(Build build, double samples, int longest, double pitch, double feedback, List<Part> loop)
        implements VirtualAnalogPart {
    /** A first-order all-pass strays least from a true delay if it takes from this to one sample more. */
    public static final double LEAST_FRACTION = 0.1547;

    /** A count of samples that lies this near a whole one is whole. */
    public static final double WHOLE = 1e-9;

    /** What a loop that can grow may return. Not every saturating stage bounds its output. */
    public static final double LIMIT = 4;

    /**
     * What is the same at every setting.
     *
     * @param grows whether the gain around the loop can reach 1
     * @param direct whether a section in the loop is other than trapezoidal
     */
    public record Build(boolean moves, boolean feedsBack, boolean grows, boolean direct, DelayCount count) {}

    private boolean hasFraction() {
        return Math.abs(samples - Math.rint(samples)) > WHOLE;
    }

    /** The age of the first tap. */
    public int first() {
        if (build.moves()) {
            return Math.max(0, (int) samples - 1);
        }
        return hasFraction() ? (int) Math.max(0, samples - LEAST_FRACTION) : (int) Math.rint(samples);
    }

    /** The weights from that age on: four-point Lagrange interpolation if the delay moves. */
    public double[] taps() {
        double[] taps = new double[build.moves() ? 4 : 1];
        double at = samples - first();
        for (int tap = 0; tap < taps.length; tap++) {
            taps[tap] = 1;
            for (int other = 0; other < taps.length; other++) {
                taps[tap] *= other == tap ? 1 : (at - other) / (tap - other);
            }
        }
        return taps;
    }

    /** The all-pass that makes up a fixed delay's fraction, if it has one. */
    public List<Section> fraction() {
        if (build.moves() || !hasFraction()) {
            return List.of();
        }
        double rest = samples - first();
        double exactAt = Math.min(pitch, 1);
        double g = pitch == 0 ? 1 / rest : exactAt / StrictMath.tan(rest * StrictMath.atan(exactAt));
        return List.of(Section.onePole(g, 1, -1));
    }

    /** The response of the line alone. */
    public Complex delayed(double w) {
        return LoopLag.late(first(), w).multiply(series(reading(), w));
    }

    private List<Part> reading() {
        return build.moves() ? List.of(new Fir(DoubleStream.of(taps()).boxed().toList())) : List.copyOf(fraction());
    }

    /** The response from the output back to the line. */
    public Complex returned(double w) {
        return series(loop, w).multiply(feedback);
    }

    private static Complex series(List<Part> parts, double w) {
        return parts.stream().map(part -> part.response(w)).reduce(Complex.ONE, Complex::multiply);
    }

    @Override
    public Complex response(double w) {
        Complex delayed = delayed(w);
        return delayed.divide(Complex.ONE.subtract(delayed.multiply(returned(w))));
    }

    /** A long line turns too fast for a difference, so only the rest is differenced. */
    @Override
    public double groupDelay(double w) {
        double line = first()
                + reading().stream().mapToDouble(part -> part.groupDelay(w)).sum();
        if (feedback == 0) {
            return line;
        }
        double half = StrictMath.atan(w);
        double step = 1e-6 * Math.max(half, 1e-4);
        DoubleFunction<Complex> rest = at -> returned(at).multiply(series(reading(), at));
        Complex slope = rest.apply(StrictMath.tan(half + step))
                .subtract(rest.apply(StrictMath.tan(half - step)))
                .divide(4 * step);
        Complex late = LoopLag.late(first(), w);
        Complex turning =
                slope.subtract(rest.apply(w).multiplyPlusI().multiply(first())).multiply(late);
        return line
                - turning.divide(Complex.ONE.subtract(rest.apply(w).multiply(late)))
                        .getImaginary();
    }

    /** The highest gain that a tooth of its comb can have near this frequency. */
    public double toothHeight(double w) {
        return LoopGain.height(this, w);
    }

    @Override
    public Stream<Part> leaves() {
        return Stream.concat(loop.stream().flatMap(Part::leaves), Stream.of(this));
    }

    @Override
    public List<Section> landmarks() {
        return Part.landmarks(loop.stream()
                .flatMap(Part::leaves)
                .filter(part -> !(part instanceof DelayPart))
                .toList());
    }

    @Override
    public List<Double> delays() {
        return List.of(samples);
    }
}
