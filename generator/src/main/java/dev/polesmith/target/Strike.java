package dev.polesmith.target;

import dev.polesmith.design.Design;
import dev.polesmith.kernel.Circuit;
import dev.polesmith.kernel.Simulation;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Operation;
import dev.polesmith.spec.Range;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Source;
import dev.polesmith.spec.Spec;
import dev.polesmith.spec.Term;
import dev.polesmith.text.Numbers;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * Measures how loudly a filter rings when an impulse or a burst strikes it. A spectrum cannot tell: a string has a vast
 * gain at its harmonics, yet never rises above the click that goes round in it.
 */
final class Strike {
    /** The operations that all the measurements of a spec may take together. */
    private static final long MOST_WORK = 60_000_000;

    /** How long to listen on after twice the time of the loudest moment, in seconds. */
    private static final double PATIENCE = 0.03;

    /** A rise in energy below this ratio is no reason to listen longer. */
    private static final double GROWTH = 1.1;

    /** How far the level may still vary over a control's range, once a power of that control has evened it out. */
    private static final double MOST_UNEVEN = 3;

    private final Spec spec;
    private final Simulation filter;
    private long work;

    Strike(Design design) {
        this.spec = design.spec();
        this.filter = new Simulation(Circuit.of(design));
    }

    /** The peak after an impulse, or the highest RMS after a burst whose own is 1. Empty once the work is used up. */
    OptionalDouble gain(Setting setting) {
        double milliseconds = spec.instrument().source() instanceof Source.Burst burst
                ? burst.length().at(setting)
                : 0;
        int window = Math.max(1, (int) (milliseconds * setting.rate() / 1000));
        long least = filter.tune(setting) + (long) (PATIENCE * setting.rate());
        if (work + least * filter.cost() > MOST_WORK) {
            return OptionalDouble.empty();
        }
        filter.clear();
        double[] samples = new double[filter.outputCount()];
        double[] energies = new double[samples.length];
        double[][] recent = new double[samples.length][window];
        double most = 0;
        double noted = 0;
        long loudest = 0;
        for (long n = 0; n < 2 * loudest + least; n++) {
            work += filter.cost();
            if (work > MOST_WORK) {
                return OptionalDouble.empty();
            }
            filter.run(n == 0 ? 1 : 0, samples);
            int oldest = (int) (n % window);
            for (int i = 0; i < samples.length; i++) {
                energies[i] += samples[i] * samples[i] - recent[i][oldest];
                recent[i][oldest] = samples[i] * samples[i];
                most = Math.max(most, energies[i]);
            }
            if (most > GROWTH * noted) {
                noted = most;
                loudest = n;
            }
        }
        return Double.isFinite(most) ? OptionalDouble.of(Math.sqrt(most)) : OptionalDouble.empty();
    }

    /**
     * A factor that keeps the level even as a control or the pitch moves: a band-pass that rings ten times as long answers
     * ten times as softly. It is a power of that value, in halves, and is empty if the gain follows none.
     *
     * @param tried the values over which the gain is measured. Beyond them the factor does not rise.
     * @param heard the filter's setting at one of them
     */
    Optional<Term> evening(Control name, Range tried, DoubleFunction<Setting> heard) {
        double span = StrictMath.log(tried.most() / tried.least());
        double[] levels = new double[3];
        Arrays.setAll(
                levels,
                i -> StrictMath.log(gain(heard.apply(tried.least() * StrictMath.exp(span * i / 2)))
                        .orElse(Double.NaN)));
        double power = Math.rint(2 * (levels[2] - levels[0]) / span) / 2;
        double left = unevenness(levels, power * span);
        if (!(left < StrictMath.log(MOST_UNEVEN) && left < unevenness(levels, 0) / 2)) {
            return Optional.empty();
        }
        Term value = new Term.Mover(name);
        Term usual = brief(name.initial());
        Term ratio = power < 0
                ? Operation.DIVIDE.of(
                        tried.most() < name.max() ? Operation.MIN.of(value, brief(tried.most())) : value, usual)
                : Operation.DIVIDE.of(
                        usual, tried.least() > name.min() ? Operation.MAX.of(value, brief(tried.least())) : value);
        return Optional.of(Math.abs(power) == 1 ? ratio : Operation.POWER.of(ratio, Term.of(Math.abs(power))));
    }

    /** A number that reads well, where its last digits do not matter. */
    static Term brief(double value) {
        return Term.of(Double.parseDouble(Numbers.rounded(value, 2)));
    }

    private static double unevenness(double[] levels, double rise) {
        DoubleSummaryStatistics rest = IntStream.range(0, levels.length)
                .mapToDouble(i -> levels[i] - rise * i / 2)
                .summaryStatistics();
        return rest.getMax() - rest.getMin();
    }
}
