package dev.polesmith.plan;

import dev.polesmith.design.DelayPart;
import dev.polesmith.design.Section;
import dev.polesmith.design.VirtualAnalogPart;
import org.hipparchus.complex.Complex;

/**
 * The error of a virtual analog stage. A ladder or a state-variable filter is judged by its kernel without the
 * saturators, and a phaser by one of its all-passes. The teeth of a comb are too many to sample, so its loop is
 * averaged over all phases.
 *
 * @param folded whether the coefficients are known beforehand, so that the host rounds each only once
 */
record VirtualAnalogError(Spectra spectra, Precision precision, SignalPaths.Passage passage, boolean folded) {
    /** A saturator's solver, and the last steps of a comb, in roundings. */
    private static final double SOLVER_ROUNDINGS = 8;

    private static final double COMB_ROUNDINGS = 5;

    /** The low-passes around an oversampled stage, in roundings for each third power of the factor. */
    private static final double GUARD_ROUNDINGS = 40;

    /** The share of an effect's model in a passage, for a state that changes by this much a sample. */
    interface Model {
        ErrorEstimate.Share share(SignalPaths.Passage passage, double decay);
    }

    /** The response, with a flanger's loop at its RMS gain. */
    static Complex response(VirtualAnalogPart part, double w) {
        if (part instanceof DelayPart delay) {
            return DelayError.response(delay, w);
        }
        if (!(part instanceof VirtualAnalogPart.Flanger flanger)) {
            return part.response(w);
        }
        Complex delayed = flanger.delayed(w);
        VirtualAnalogPart.Blend blend = flanger.blend();
        return delayed.multiply(blend.returned() * Math.sqrt(meanSquare(blend.feedback() * delayed.norm())))
                .add(blend.dry());
    }

    /** Of 1 / (1 - gain z) around the unit circle. */
    private static double meanSquare(double gain) {
        return 1 / ((1 - gain) * (1 + gain));
    }

    private static double meanFourthPower(double gain) {
        double square = meanSquare(gain);
        return (1 + gain * gain) * square * square * square;
    }

    ErrorEstimate.Share share(VirtualAnalogPart part, int factor, Model model) {
        ErrorEstimate.Share core;
        if (part instanceof VirtualAnalogPart.Flanger flanger) {
            core = noise(flanger(flanger));
        } else if (part instanceof VirtualAnalogPart.Phaser phaser) {
            core = phaser(phaser, model);
        } else if (part instanceof VirtualAnalogPart.Oversampled) {
            core = noise(0);
        } else {
            double solver = spectra.power(passage.before())
                    * spectra.power(passage.exact().times(passage.after()));
            core = model.share(passage, decay(part.landmarks().get(0)) / factor)
                    .plus(SOLVER_ROUNDINGS * precision.noise() * solver);
        }
        double heard = spectra.power(passage.before().times(passage.exact()).times(passage.after()));
        double guards = factor == 1 ? 0 : GUARD_ROUNDINGS * factor * factor * factor * precision.noise() * heard;
        return new ErrorEstimate.Share(core.deviation(), factor * core.noise() + guards);
    }

    private ErrorEstimate.Share noise(double power) {
        return new ErrorEstimate.Share(spectra.flat(0), power);
    }

    static double decay(Section section) {
        return Math.min(1, 2 * section.g() / Math.max(1, section.damping()));
    }

    private ErrorEstimate.Share phaser(VirtualAnalogPart.Phaser phaser, Model model) {
        VirtualAnalogPart.Blend blend = phaser.blend();
        double loop = Math.sqrt(meanSquare(blend.feedback()));
        Spectrum before = passage.before().times(spectra.flat(loop));
        Spectrum after = passage.after().times(spectra.flat(loop * blend.returned()));
        Spectrum allpass = spectra.of(phaser.allpass());
        ErrorEstimate.Share one = model.share(
                new SignalPaths.Passage(passage.structure(), before, allpass, after), decay(phaser.allpass()));
        double peaks = Math.sqrt(meanFourthPower(blend.feedback())) / (loop * loop);
        // Far from the notches the all-passes have one phase, and the loop amplifies the rounding of their joint gain.
        Spectrum circling = spectra.of(w -> Complex.ONE
                .subtract(phaser.allpass().response(w).pow(phaser.stages()).multiply(blend.feedback()))
                .reciprocal());
        double direct = (COMB_ROUNDINGS + phaser.stages()) * spectra.power(passage.after());
        double circled =
                folded ? 0 : phaser.stages() * spectra.power(passage.after().times(circling));
        double weights = blend.returned() * blend.returned() + blend.dry() * blend.dry();
        double white =
                precision.noise() * spectra.power(passage.before().times(circling)) * weights * (direct + circled);
        return new ErrorEstimate.Share(
                one.deviation().times(spectra.flat(phaser.stages() * peaks)), phaser.stages() * one.noise() + white);
    }

    private double flanger(VirtualAnalogPart.Flanger flanger) {
        // A delay that moves is rounded as a count of samples. A fixed one keeps its fraction, while that count is
        // exact.
        double slip = flanger.moves() || flanger.delay() > 0x1p17 ? 2 * flanger.delay() * flanger.delay() : 0;
        VirtualAnalogPart.Blend blend = flanger.blend();
        double returned = blend.returned() * blend.returned();
        double[] points = spectra.grid().points();
        double entering = 0;
        double leaving = 0;
        double turned = 0;
        for (int i = 0; i < points.length; i++) {
            double share = spectra.grid().shares()[i];
            double gain = blend.feedback() * flanger.delayed(points[i]).norm();
            double slopeSquared = 4 * points[i] * points[i] / (1 + points[i] * points[i]);
            double before = passage.before().power(i);
            double after = passage.after().power(i);
            entering += share * before * meanSquare(gain);
            leaving += share * after * (blend.dry() * blend.dry() + returned * meanSquare(gain));
            turned += share * before * after * returned * meanFourthPower(gain) * (1 + slip * slopeSquared);
        }
        return precision.noise() * (COMB_ROUNDINGS * entering * leaving + turned);
    }
}
