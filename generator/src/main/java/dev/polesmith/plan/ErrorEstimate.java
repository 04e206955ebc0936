package dev.polesmith.plan;

import dev.polesmith.design.DelayPart;
import dev.polesmith.design.DiagramPart;
import dev.polesmith.design.Section;
import dev.polesmith.kernel.Convolution;
import dev.polesmith.kernel.Dialect;
import dev.polesmith.kernel.Effect;
import dev.polesmith.kernel.Element;
import dev.polesmith.kernel.LinearSection;
import dev.polesmith.kernel.SolvedDiagram;
import dev.polesmith.kernel.Var;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/**
 * Predicts a host's error at one output, on white noise, at one setting. It has two parts: the response that rounded
 * coefficients give, and the noise of each rounded operation, carried to the output by the rest of the filter.
 */
record ErrorEstimate(
        HostProfile rules, Map<Var, Double> numbers, SignalPaths paths, Spectra spectra, double outputPower) {
    /** About how many roundings each output of a convolution goes through, by FFT or by a sum. */
    private static final double CONVOLUTION_ROUNDINGS = 40;

    /** The low-passes around an oversampled stage, as measured in Pd: in roundings for each third power of the factor. */
    private static final double GUARD_SHAPE = 40;

    private static final double GUARD_NOISE = 2.5;

    /** Trapezoidal ones have this noise at any factor, and lose their shape only with its first power. */
    private static final double FINE_GUARD_NOISE = 100;

    /** What one form adds to the error: a spectrum, which adds up with the others', and a noise power. */
    record Share(Spectrum deviation, double noise) {
        /** A stable form's noise stays finite, since infinity stands for instability. */
        static Share stable(Spectrum deviation, double noise) {
            return new Share(deviation, Math.min(noise, Double.MAX_VALUE / 1e6));
        }

        Share plus(double more) {
            return new Share(deviation, noise + more);
        }

        /** The sum takes over this share's spectrum. */
        Share absorb(Share other) {
            return new Share(deviation.add(other.deviation), noise + other.noise);
        }
    }

    /** The numbers are the circuit's variables as the host has them. */
    ErrorEstimate(HostProfile rules, Map<Var, Double> numbers, SignalPaths paths, Var output) {
        this(rules, numbers, paths, paths.spectra(), paths.spectra().power(paths.fromInput(output)));
    }

    /** A share that is noise alone. */
    private Share noise(double power) {
        return new Share(spectra.flat(0), power);
    }

    /** The noise is infinite if the form's rounded poles are unstable. */
    Share share(SignalPaths.Passage passage, Candidate form) {
        return rounding(passage, form).plus(outOfRange(passage));
    }

    /** Whether a signal is so far from the sizes that hosts clear that this cannot matter. */
    boolean isInRange(Spectrum signal) {
        double power = spectra.power(signal);
        return power > rules.precision().floor()
                && power < 1 / rules.precision().floor();
    }

    /** Hosts clear a state that is tiny or huge. */
    private double outOfRange(SignalPaths.Passage passage) {
        double floor = rules.precision().floor();
        double entering = spectra.power(passage.before());
        if (entering > 1 / (floor * floor)) {
            return outputPower;
        }
        return entering == 0 ? 0 : Math.min(outputPower, floor * floor / entering * outputPower);
    }

    private Share rounding(SignalPaths.Passage passage, Candidate form) {
        Element structure = passage.structure();
        Spectrum before = passage.before();
        Spectrum exact = passage.exact();
        Spectrum after = passage.after();
        if (structure instanceof Convolution) {
            double byTaps = rules.tapError() * rules.tapError() * spectra.power(before.times(after));
            double byRounding =
                    CONVOLUTION_ROUNDINGS * rules.precision().noise() * spectra.power(before) * spectra.power(after);
            return noise(spectra.power(exact) * (byTaps + byRounding));
        }
        if (structure instanceof Effect && paths.effect(structure) instanceof DelayPart delay) {
            return noise(new DelayError(spectra, rules, delay, form).power(before, after));
        }
        if (structure instanceof LinearSection section) {
            Section figures = paths.section(section);
            double decay = Math.min(1, 2 * figures.g() / Math.max(1, figures.damping()));
            return form.system(structure, rules.precision(), numbers)
                    .map(system -> system.share(spectra.grid(), passage, decay))
                    .orElseGet(() -> noise(Double.POSITIVE_INFINITY));
        }
        int factor = structure instanceof SolvedDiagram solved ? solved.factor() : ((Effect) structure).factor();
        double core = paths.effect(structure) instanceof DiagramPart drawn
                ? new DiagramError(drawn, spectra.grid())
                        .noise(
                                passage,
                                spectra.grid(),
                                rules.precision(),
                                form,
                                hostTunings((SolvedDiagram) structure, drawn))
                : 0;
        return noise(factor * core + (factor == 1 ? 0 : guards(passage, form, factor)));
    }

    /** The low-passes around an oversampled stage are a little out of shape, and each adds noise at the level of its input. */
    private double guards(SignalPaths.Passage passage, Candidate form, int factor) {
        Spectrum entering = passage.before();
        Spectrum leaving = entering.times(passage.exact());
        double cube = factor * factor * factor;
        double shape = GUARD_SHAPE
                * (form.takes(Dialect.Care.GUARDS) ? factor : cube)
                * spectra.power(leaving.times(passage.after()));
        double carried = spectra.power(entering) * spectra.power(passage.exact().times(passage.after()))
                + spectra.power(leaving) * spectra.power(passage.after());
        return rules.precision().noise()
                * (shape + (form.takes(Dialect.Care.GUARDS) ? FINE_GUARD_NOISE : GUARD_NOISE * cube) * carried);
    }

    /** An oversampled diagram is judged at the host's rate, but is tuned for a higher one, and so never near its top. */
    private IntToDoubleFunction hostTunings(SolvedDiagram solved, DiagramPart drawn) {
        return solved.factor() > 1
                ? drawn.lines()::tuning
                : index -> rules.precision().evaluate(solved.tuning(index), numbers);
    }

    /** The noise of rounding the output as it leaves the filter. */
    double atOutput() {
        return rules.wires().noise() * outputPower;
    }

    /** The RMS of the output over that of the input. */
    double level() {
        return Math.sqrt(outputPower);
    }

    /** The error that a share makes, as a ratio of RMS values. Where it overflows it counts as 1. */
    double error(Share share) {
        if (Double.isInfinite(share.noise())) {
            return share.noise();
        }
        double power = spectra.power(share.deviation()) + share.noise();
        double error = power == 0 || outputPower == 0 ? 0 : Math.sqrt(power / outputPower);
        return Double.isFinite(error) ? error : 1;
    }
}
