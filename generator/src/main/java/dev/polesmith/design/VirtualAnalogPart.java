package dev.polesmith.design;

import dev.polesmith.spec.ClassicalStage;
import dev.polesmith.spec.Filter;
import dev.polesmith.spec.Saturation;
import dev.polesmith.text.Lists;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;

/** A part with feedback of its own, which may saturate. Its response is the one for small signals. */
public sealed interface VirtualAnalogPart extends Part
        permits DelayPart,
                VirtualAnalogPart.Ladder,
                VirtualAnalogPart.SaturatedSvf,
                VirtualAnalogPart.Phaser,
                VirtualAnalogPart.Flanger,
                VirtualAnalogPart.Oversampled {
    /** Sections that stand roughly where the response peaks, and are as sharp. */
    List<Section> landmarks();

    /** The small-signal response as parts in series, where it has such a form at the host's rate. */
    default List<Part> factored() {
        return List.of();
    }

    /**
     * Four one-poles in a loop.
     *
     * @param blocker the warped cutoff of the high-pass in the feedback, or 0
     * @param mix the weights of the feedback point and the four stages
     */
    record Ladder(Filter.Ladder filter, double g, double feedback, double blocker, List<Double> mix)
            implements VirtualAnalogPart {
        /** Each tap over the last, in rising powers of 1 + s. */
        private List<List<Double>> taps() {
            return filter.diode()
                    ? List.of(
                            List.of(1.0, 0.0, -8.0, 0.0, 8.0),
                            List.of(0.0, -4.0, 0.0, 8.0),
                            List.of(-1.0, 0.0, 4.0),
                            List.of(0.0, 2.0),
                            List.of(1.0))
                    : Lists.generate(5, tap -> Lists.generate(5 - tap, power -> tap + power == 4 ? 1.0 : 0.0));
        }

        private double inputGain() {
            return filter.compensate() ? 1 + feedback : 1;
        }

        @Override
        public Complex response(double w) {
            Complex x = new Complex(1, w / g);
            List<Complex> taps = Lists.map(taps(), tap -> Polynomial.value(tap, x));
            Complex passed =
                    blocker == 0 ? Complex.ONE : Section.onePole(blocker, 0, 1).response(w);
            Complex sum = IntStream.rangeClosed(0, 4)
                    .mapToObj(i -> taps.get(i).multiply(mix.get(i)))
                    .reduce(Complex.ZERO, Complex::add);
            return sum.multiply(inputGain()).divide(taps.get(0).add(passed.multiply(feedback)));
        }

        @Override
        public List<Section> landmarks() {
            double margin = Math.abs(1 - feedback / Filter.Ladder.threshold(filter.diode()));
            double least = filter.saturation() == Saturation.NONE ? 1e-7 : 0.02;
            return List.of(
                    Section.twoPole(filter.diode() ? g / Math.sqrt(2) : g, Math.max(least, margin / 3), 1, 0, 0));
        }

        @Override
        public List<Part> factored() {
            Polynomial onePlusS = Polynomial.of(List.of(1.0, 1.0));
            List<Polynomial> taps = Lists.map(taps(), tap -> Polynomial.of(tap).at(onePlusS));
            Polynomial numerator = IntStream.rangeClosed(0, 4)
                    .mapToObj(i -> taps.get(i).times(mix.get(i) * inputGain()))
                    .reduce(Polynomial.of(List.of(0.0)), Polynomial::plus);
            Polynomial below = Polynomial.of(blocker == 0 ? List.of(1.0) : List.of(blocker / g, 1.0));
            Polynomial above = Polynomial.of(blocker == 0 ? List.of(feedback) : List.of(0.0, feedback));
            return Cascade.analog(
                    numerator.times(below), taps.get(0).times(below).plus(above), g);
        }
    }

    /** A state-variable filter with a saturator in its damping or after its integrators. */
    record SaturatedSvf(Section section, Saturation saturation) implements VirtualAnalogPart {
        @Override
        public Complex response(double w) {
            return section.response(w);
        }

        @Override
        public List<Section> landmarks() {
            return List.of(section);
        }

        @Override
        public List<Part> factored() {
            return List.of(section);
        }
    }

    /** With u = x + feedback w, and w the effect's output for u, the result is dry u + wet w. */
    record Blend(double feedback, double dry, double wet) {
        Complex around(Complex effect) {
            return effect.multiply(wet).add(dry).divide(Complex.ONE.subtract(effect.multiply(feedback)));
        }

        /** How much of w reaches the output, directly and through u. */
        public double returned() {
            return wet + feedback * dry;
        }

        /** How many times the loop may amplify an error. */
        public double ringing() {
            return 1 / (1 - Math.abs(feedback));
        }
    }

    record Phaser(int stages, Section allpass, Blend blend) implements VirtualAnalogPart {
        @Override
        public Complex response(double w) {
            return blend.around(allpass.response(w).pow(stages));
        }

        @Override
        public List<Section> landmarks() {
            return List.of(Section.twoPole(allpass.g(), 1 / (allpass.q() * stages * blend.ringing()), 1, 0, 0));
        }

        @Override
        public List<Part> factored() {
            double k = allpass.damping();
            Polynomial above = Polynomial.of(List.of(1.0));
            Polynomial below = above;
            for (int i = 0; i < stages; i++) {
                above = above.times(Polynomial.of(allpass.poles() == 1 ? List.of(1.0, -1.0) : List.of(1.0, -k, 1.0)));
                below = below.times(Polynomial.of(allpass.poles() == 1 ? List.of(1.0, 1.0) : List.of(1.0, k, 1.0)));
            }
            return Cascade.analog(
                    below.times(blend.dry()).plus(above.times(blend.wet())),
                    below.plus(above.times(-blend.feedback())),
                    allpass.g());
        }
    }

    /** The delay and the longest that it can be are in samples. */
    record Flanger(double delay, int longest, boolean moves, Blend blend) implements VirtualAnalogPart {
        /** The weight of the sample that is {@code tap} samples old: four-point Lagrange interpolation. */
        public double weight(int tap) {
            int first = (int) delay - 1;
            double weight = 1;
            for (int other = first; other < first + 4; other++) {
                weight *= other == tap ? 1 : (delay - other) / (tap - other);
            }
            return weight;
        }

        @Override
        public Complex response(double w) {
            return blend.around(delayed(w));
        }

        /** The response of the delay alone. */
        public Complex delayed(double w) {
            double omega = 2 * StrictMath.atan(w);
            return IntStream.range((int) delay - 1, (int) delay + 3)
                    .mapToObj(tap -> new Complex(0, -omega * tap).exp().multiply(weight(tap)))
                    .reduce(Complex.ZERO, Complex::add);
        }

        @Override
        public List<Section> landmarks() {
            return List.of(Section.twoPole(1, 1 / blend.ringing(), 1, 0, 0));
        }
    }

    /**
     * Parts that run at a multiple of the rate, between two copies of a low-pass. With no parts it only delays, as an
     * oversampled stage in a parallel branch does.
     */
    record Oversampled(int factor, List<Part> inside) implements VirtualAnalogPart {
        private static final Map<Integer, List<Section>> GUARDS = new ConcurrentHashMap<>();

        /** Elliptic, flat within 0.01 dB to 0.42 of the host's rate, and 80 dB down where aliases would fold back below that. */
        public static List<Section> guard(int factor) {
            Filter.Family family = new Filter.Family(ClassicalStage.Kind.ELLIPTIC, 0.01, 80);
            return GUARDS.computeIfAbsent(factor, key -> {
                List<Section> prototype = SectionOrder.quietest(new Elliptic(9, family).sections());
                return Lists.map(prototype, section -> section.shifted(Warp.g(0.42, factor)));
            });
        }

        /** In samples of the host's rate, at low frequencies. */
        public static double latency(int factor) {
            return guard(factor).stream()
                            .mapToDouble(each -> 2 * each.groupDelay(0))
                            .sum()
                    / factor;
        }

        /** The sum over the frequencies of the higher rate that fold onto this one. */
        @Override
        public Complex response(double w) {
            Complex sum = Complex.ZERO;
            for (int image = 0; image < factor; image++) {
                double high = StrictMath.tan((StrictMath.atan(w) + Math.PI * image) / factor);
                sum = sum.add(Stream.of(guard(factor), inside, guard(factor))
                        .<Part>flatMap(List::stream)
                        .map(part -> part.response(high))
                        .reduce(Complex.ONE, Complex::multiply));
            }
            return sum;
        }

        @Override
        public List<Section> landmarks() {
            return inside.stream()
                    .flatMap(part -> ((VirtualAnalogPart) part).landmarks().stream())
                    .map(section -> section.shifted(factor))
                    .toList();
        }
    }
}
