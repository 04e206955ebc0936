package dev.polesmith.plan;

import dev.polesmith.design.Section;
import dev.polesmith.kernel.Var;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Adds up the errors of some structures. A tally that is to be kept also notes which frequencies its noise depends on,
 * so that it can stand for those structures when the filter around them has changed.
 */
final class Tally {
    /** A power below this has underflowed, or soon will. */
    private static final double TINY = 1e-280;

    private final Spectra spectra;

    /** The noise, spread over the frequencies that cause it, and over those at which it is heard. Empty if not kept. */
    private final double[] entering;

    private final double[] leaving;
    private ErrorEstimate.Share total;
    private double largest;
    private @Nullable Var culprit;

    Tally(Spectra spectra, boolean kept) {
        this.spectra = spectra;
        this.entering = new double[kept ? spectra.grid().points().length : 0];
        this.leaving = entering.clone();
        this.total = new ErrorEstimate.Share(spectra.flat(0), 0);
    }

    boolean isKept() {
        return entering.length > 0;
    }

    ErrorEstimate.Share total() {
        return total;
    }

    /** The output of the structure that adds most. Of equal errors it is the one added last. */
    @Nullable
    Var culprit() {
        return culprit;
    }

    private void add(ErrorEstimate.Share share, double error, @Nullable Var source) {
        total = total.absorb(share);
        if (error > 0 && error >= largest) {
            largest = error;
            culprit = source;
        }
    }

    /** Half of a structure's noise is put down to the whole spectrum, and half to where it resonates. */
    void add(SignalPaths.Passage passage, List<Section> landmarks, ErrorEstimate.Share share, double error) {
        add(share, error, passage.structure().output());
        if (isKept()) {
            Spectrum resonance = spectra.flat(1);
            for (Section at : landmarks) {
                resonance.scaleBy(spectra.of(
                        new Section(at.poles(), at.g(), at.damping(), 1, at.g() < 1 ? 1 : 0, 0, at.g() < 1 ? 0 : 1)));
            }
            spread(entering, passage.before(), share.noise() / 2);
            spread(leaving, passage.after(), share.noise() / 2);
            spread(entering, passage.before().times(resonance), share.noise() / 2);
            spread(leaving, resonance.scaleBy(passage.after()), share.noise() / 2);
        }
    }

    private void spread(double[] over, Spectrum spectrum, double noise) {
        double scale = noise / Math.max(TINY, spectra.power(spectrum));
        double[] shares = spectra.grid().shares();
        for (int i = 0; i < over.length; i++) {
            over[i] += scale * shares[i] * spectrum.power(i);
        }
    }

    /** The other tally must be kept if this one is. */
    void add(Tally other) {
        add(other.total, other.largest, other.culprit);
        for (int i = 0; i < entering.length; i++) {
            entering[i] += other.entering[i];
            leaving[i] += other.leaving[i];
        }
    }

    /** Turns this tally into a summary of the block that lies between these responses, and has this error there. */
    Summary summary(Spectrum before, Spectrum after, double error) {
        Spectrum off = before.times(after);
        for (int i = 0; i < entering.length; i++) {
            entering[i] /= Math.max(TINY, before.power(i)) * total.noise();
            leaving[i] /= Math.max(TINY, after.power(i)) * total.noise();
            double power = Math.max(TINY, off.power(i));
            off.re()[i] /= power;
            off.im()[i] /= -power;
        }
        total = new ErrorEstimate.Share(off.scaleBy(total.deviation()), total.noise());
        return new Summary(this, error);
    }

    /** A block's error apart from its surroundings: exact for the response, and scaled for the noise. */
    record Summary(Tally unit, double error) {
        /** The noise is trusted while neither side scales its power by more than this. */
        private static final double MILD = 3;

        /** The forms are trusted while the error grows by no more than this. */
        private static final double GROWTH = 1.4;

        /** An error this far below the allowance need not be known well. */
        private static final double NEGLIGIBLE = 0.03;

        /** Adds the block's error in new surroundings, unless they differ so much that it must be judged anew. */
        boolean addTo(Tally tally, Spectrum before, Spectrum after, ErrorEstimate probe, double allowance) {
            double in = before.power(unit.entering);
            double out = after.power(unit.leaving);
            double noise = unit.total.noise();
            ErrorEstimate.Share share =
                    new ErrorEstimate.Share(before.times(after).scaleBy(unit.total.deviation()), noise * in * out);
            double now = probe.error(share);
            boolean mild = Math.max(in, out) < MILD && Math.min(in, out) > 1 / MILD;
            boolean trusted = mild
                    ? now < Math.max(allowance, GROWTH * error)
                    : now < NEGLIGIBLE * allowance && probe.isInRange(before);
            if (trusted) {
                tally.add(share, unit.largest * now / error, unit.culprit);
                for (int i = 0; i < tally.entering.length; i++) {
                    tally.entering[i] += noise * out * unit.entering[i] * before.power(i);
                    tally.leaving[i] += noise * in * unit.leaving[i] * after.power(i);
                }
            }
            return trusted;
        }
    }
}
