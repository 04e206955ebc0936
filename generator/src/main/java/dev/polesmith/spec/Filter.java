package dev.polesmith.spec;

import java.util.List;
import java.util.Optional;

/** What a stage does. */
public sealed interface Filter {
    /** A classical type with its pass-band and stop-band losses in dB, each 0 where it is not given. */
    record Family(ClassicalStage.Kind type, double ripple, double attenuation) {}

    /** A classical response of a given order. */
    record Classical(Family family, Mode mode, int order, Edge edge, Unity unity, Tuning tuning, Discretisation method)
            implements Filter {
        public Classical withOrder(int other) {
            return new Classical(family, mode, other, edge, unity, tuning, method);
        }
    }

    /** A classical response of the lowest order that meets a mask. The edges are in hertz, rising. */
    record Masked(Family family, Mode mode, List<Double> pass, List<Double> stop) implements Filter {}

    /** The filters that are one section or less, given by a formula. */
    sealed interface Simple extends Filter {}

    /** The unit is that of a gain in dB, or of a plain weight. */
    record Gain(Value amount, Unit unit, boolean invert) implements Simple {
        public Gain(Value amount, Unit unit) {
            this(amount, unit, false);
        }
    }

    /** {@code width} is unused at order 1, and {@code corner} at order 2. */
    record Shelf(boolean low, int order, Value cutoff, Value decibels, Width width, boolean corner) implements Simple {}

    /** With {@code corner}, a cut mirrors a boost; otherwise the width is measured at half the gain in dB. */
    record Peak(Value centre, Value decibels, Width width, boolean corner) implements Simple {}

    /** {@code tuning} holds the cutoff, or a resistance and a capacitance. */
    record OnePole(Shape shape, List<Value> tuning, Discretisation method) implements Simple {
        /** The naive filter is unstable from 1 / pi of the rate. */
        public static final double NAIVE_CEILING = 0.3;

        public double ceiling() {
            return method == Discretisation.NAIVE ? NAIVE_CEILING : Tuning.CEILING;
        }

        public double cutoff(Setting setting) {
            double first = tuning.get(0).at(setting);
            return tuning.size() == 1
                    ? first
                    : 1 / (2 * Math.PI * first * tuning.get(1).at(setting));
        }
    }

    /** {@code mix} weighs the low-pass, the band-pass at 0 dB and the high-pass. It is the shape's, if there is one. */
    record StateVariable(Optional<Shape> shape, List<Value> mix, Value cutoff, Width width) implements Simple {
        public boolean isNotch() {
            return shape.equals(Optional.of(Shape.NOTCH));
        }
    }

    /** Polynomials in s with rising powers. They are the mode's low-pass prototype, in which s is 1 at the cutoff. */
    record Analog(List<Double> numerator, List<Double> denominator, Mode mode, Tuning tuning, Discretisation method)
            implements Filter {}

    /** The filters that follow a wanted magnitude up to the top of the spectrum. Tolerances are in dB. */
    sealed interface TrueCurve extends Filter {}

    /** A simple, classical or analog filter with {@code method: matched}. */
    record Matched(Filter analog) implements TrueCurve {}

    /** The same with {@code method: fit}. */
    record Fitted(Filter analog, double tolerance) implements TrueCurve {}

    /** The time is in ms, and 0 for a standard that takes none. */
    record StandardCurve(Standard standard, double time, double tolerance) implements TrueCurve {}

    /**
     * Levels at rising frequencies.
     *
     * @param binding whether a result that misses the tolerance is refused
     */
    record PointCurve(List<Double> hertz, List<Double> decibels, double tolerance, int sections, boolean binding)
            implements TrueCurve {}

    /** The gains in dB of 10 or 31 bands. */
    record GraphicEq(List<Value> gains) implements TrueCurve {
        public static final int OCTAVES = 10;
        public static final int THIRDS = 31;
    }

    /** A digital filter, retuned by a ratio. */
    record Given(Coefficients coefficients, Value shift) implements Filter {}

    /** With {@code blend}, the key {@code wet} has made the branches: the wet one, then the dry one. */
    record Parallel(List<List<Stage>> branches, boolean blend) implements Filter {
        public Parallel(List<List<Stage>> branches) {
            this(branches, false);
        }
    }

    /** y = delayed(x + feedback loop(y)). The unit of the length is ms, a count of samples, or the hertz of a pitch. */
    record Delay(Value length, Unit unit, Value feedback, List<Stage> loop) implements Filter {
        /** In samples, with feedback. The interpolation reads one sample later than this. */
        public static final double SHORTEST = 2;

        public boolean feedsBack() {
            return !feedback.equals(new Value.Fixed(0));
        }

        public boolean isTuned() {
            return unit == Unit.HERTZ;
        }

        /** A length in samples. That of a pitch is its period. */
        public double samples(double value, double rate) {
            return switch (unit) {
                case HERTZ -> 1 / Math.min(value / rate, Tuning.CEILING);
                case MILLISECONDS -> value * rate / 1000;
                default -> value;
            };
        }

        public double fewestSamples(double rate) {
            return samples(isTuned() ? length.most() : length.least(), rate);
        }

        public double mostSamples(double rate) {
            return samples(isTuned() ? length.least() : length.most(), rate);
        }
    }

    /** A chain for each channel. */
    record PerChannel(List<List<Stage>> chains) implements Filter {}

    /** A stage with several outputs, as a chain for each. {@link Ways} moves these into the spec's outputs, so no spec holds one. */
    record Split(List<Spec.Route> ways) implements Filter {}

    /**
     * A diagram, heard at one of its outputs.
     *
     * @param description what follows that of {@code linear}, if there is one
     * @param linear the section that it is for small signals, if it is a saturating state-variable filter
     */
    record Drawn(Diagram diagram, int output, int oversampling, String description, Optional<StateVariable> linear)
            implements Filter {
        Drawn(Diagram diagram, int oversampling, String description) {
            this(diagram, 0, oversampling, description, Optional.empty());
        }
    }
}
