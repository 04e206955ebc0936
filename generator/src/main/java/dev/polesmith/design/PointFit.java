package dev.polesmith.design;

import dev.polesmith.spec.Tuning;
import dev.polesmith.spec.Warp;
import dev.polesmith.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Fits matched peaks and shelves, which keep their shapes at any rate, to a curve through points. Each new one is the one that explains most of what is left, and then all move. */
final class PointFit {

    /** Beyond the points their end values count a little, so that nothing wild is fitted there. */
    private static final double OUTSIDE = 0.03;

    private static final double MOST_DECIBELS = 40;
    private static final double TRIAL_DECIBELS = 3;
    private static final int TRIALS_AN_OCTAVE = 4;
    private static final List<Double> TRIAL_DAMPINGS = List.of(0.15, 0.4, 1.0, 2.5);

    private final WantedCurve wanted;
    private final List<Double> rates;
    private final double top;

    /** For each rate, the squares of the places of the fit's points on the matched axis. */
    private final List<double[]> squares = new ArrayList<>();

    private final double[] weights;
    private final LevelFit fit;
    private final List<Trial> trials = new ArrayList<>();
    private final List<Band> bands = new ArrayList<>();

    /** The fit serves all these rates, the lowest of which comes first. */
    PointFit(WantedCurve wanted, List<Double> rates) {
        this.wanted = wanted;
        this.rates = rates;
        this.top = wanted.top(rates.get(0));
        double ceiling = Tuning.CEILING * rates.get(0);
        DoubleStream outside = IntStream.rangeClosed(1, 8)
                .boxed()
                .flatMapToDouble(i -> DoubleStream.of(
                        wanted.from() / StrictMath.pow(2, i / 2.0), top * StrictMath.pow(ceiling / top, i / 8.0)));
        double[] hertz = DoubleStream.concat(outside, DoubleStream.of(wanted.grid(rates.get(0), 16)))
                .toArray();
        rates.forEach(rate -> squares.add(
                DoubleStream.of(hertz).map(frequency -> square(frequency, rate)).toArray()));
        double[] all =
                rates.stream().flatMapToDouble(rate -> DoubleStream.of(hertz)).toArray();
        this.weights = DoubleStream.of(all)
                .map(frequency -> frequency < wanted.from() || frequency > top ? OUTSIDE : 1)
                .toArray();
        this.fit = new LevelFit(DoubleStream.of(all).map(wanted::at).toArray(), weights);
        fit.refine(2);
        fit.refine(6);
        listTrials();
    }

    private static double square(double hertz, double rate) {
        double w = Warp.g(hertz, rate);
        return w * w / (1 + MatchedAxis.EVEN_BEND * w * w);
    }

    private void listTrials() {
        double middle = Math.sqrt(wanted.from() * top);
        for (double hertz = wanted.from(); hertz <= top; hertz *= StrictMath.pow(2, 1.0 / TRIALS_AN_OCTAVE)) {
            for (double damping : TRIAL_DAMPINGS) {
                trials.add(new Trial(new Band(Kind.PEAK), hertz, damping));
            }
            trials.add(new Trial(new Band(hertz < middle ? Kind.LOW_SHELF : Kind.HIGH_SHELF), hertz, Math.sqrt(2)));
        }
    }

    /** The worst error at the points of the fit, in dB. */
    double error() {
        return fit.worst();
    }

    int size() {
        return bands.size();
    }

    void addSection() {
        double[] left = fit.errors();
        Trial best = Collections.max(
                trials, Comparator.comparingDouble(trial -> Math.abs(LevelFit.dot(trial.shape, left)) / trial.size));
        double decibels = TRIAL_DECIBELS * LevelFit.dot(best.shape, left) / (best.size * best.size);
        bands.add(best.band);
        fit.add(
                best.band,
                StrictMath.log(best.hertz),
                best.band.clamp(1, decibels * AnalogFormulas.NEPERS),
                StrictMath.log(best.damping));
        fit.refine(2);
        fit.refine(6);
    }

    double gain() {
        return StrictMath.pow(10, fit.offset() / 20);
    }

    /** From low to high. */
    List<SectionFormula> sections(Coefficient rate) {
        MatchedAxis axis = MatchedAxis.even(rate);
        return IntStream.range(0, bands.size())
                .boxed()
                .sorted(Comparator.comparingDouble(n -> fit.parameters(n)[0]))
                .map(n -> {
                    // Six digits hide nothing that can be heard, and read better.
                    List<Coefficient> values = DoubleStream.of(fit.parameters(n))
                            .mapToObj(
                                    log -> Coefficient.of(Double.parseDouble(Numbers.rounded(StrictMath.exp(log), 6))))
                            .toList();
                    Coefficient gain = values.get(1);
                    Kind kind = bands.get(n).kind;
                    SectionFormula shape = kind == Kind.PEAK
                            ? SectionFormula.peak(gain, values.get(2).over(gain.sqrt()))
                            : SectionFormula.shelf(kind == Kind.LOW_SHELF, gain, values.get(2));
                    return axis.match(shape.shifted(axis.place(values.get(0), "tuning")));
                })
                .toList();
    }

    private enum Kind {
        PEAK,
        LOW_SHELF,
        HIGH_SHELF
    }

    /** A peak or a shelf, by the logarithms of its frequency, its gain and its damping. */
    private final class Band implements LevelFit.Family {
        private final Kind kind;

        Band(Kind kind) {
            this.kind = kind;
        }

        @Override
        public double[] levels(double[] logs) {
            double gain = StrictMath.exp(logs[1]);
            double width = StrictMath.exp(2 * logs[2]);
            double[] levels = new double[weights.length];
            int next = 0;
            for (int r = 0; r < rates.size(); r++) {
                double centre = square(StrictMath.exp(logs[0]), rates.get(r));
                for (double square : squares.get(r)) {
                    levels[next++] = 10 * StrictMath.log10(power(square / centre, gain, width));
                }
            }
            return levels;
        }

        /** The squared magnitude, at the square of a frequency over the band's own. */
        private double power(double x, double gain, double width) {
            if (kind == Kind.PEAK) {
                return ((1 - x) * (1 - x) + width * gain * x) / ((1 - x) * (1 - x) + width / gain * x);
            }
            double root = Math.sqrt(gain);
            double y = kind == Kind.LOW_SHELF ? x : 1 / x;
            return gain
                    * ((root - y) * (root - y) + width * root * y)
                    / ((1 - root * y) * (1 - root * y) + width * root * y);
        }

        @Override
        public double clamp(int index, double value) {
            double most = MOST_DECIBELS * AnalogFormulas.NEPERS;
            return switch (index) {
                case 0 ->
                    Math.max(
                            StrictMath.log(wanted.from() / 2),
                            Math.min(StrictMath.log(Math.min(2 * top, 0.48 * rates.get(0))), value));
                case 1 -> Math.max(-most, Math.min(most, value));
                default -> Math.max(kind == Kind.PEAK ? -3.5 : -0.5, Math.min(1.8, value));
            };
        }
    }

    /** A section that may be added, with its weighted levels less what an offset would do. */
    private final class Trial {
        private final Band band;
        private final double hertz;
        private final double damping;
        private final double[] shape;
        private final double size;

        Trial(Band band, double hertz, double damping) {
            this.band = band;
            this.hertz = hertz;
            this.damping = damping;
            double[] levels = band.levels(
                    new double[] {StrictMath.log(hertz), TRIAL_DECIBELS * AnalogFormulas.NEPERS, StrictMath.log(damping)
                    });
            Arrays.setAll(levels, i -> levels[i] * weights[i]);
            double mean = LevelFit.dot(levels, weights) / LevelFit.dot(weights, weights);
            Arrays.setAll(levels, i -> levels[i] - mean * weights[i]);
            this.shape = levels;
            this.size = Math.sqrt(LevelFit.dot(levels, levels));
        }
    }
}
