package dev.polesmith.plan;

import dev.polesmith.design.Biquad;
import dev.polesmith.design.DelayCount;
import dev.polesmith.design.DelayDesign;
import dev.polesmith.design.DelayPart;
import dev.polesmith.design.Fir;
import dev.polesmith.design.LoopLag;
import dev.polesmith.design.Part;
import dev.polesmith.design.Section;
import dev.polesmith.kernel.Dialect;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hipparchus.complex.Complex;

/**
 * The error of a delay. The teeth of its comb are too many to sample, so its loop is averaged over all phases. An error
 * that is made on one pass is made again on each.
 */
record DelayError(Spectra spectra, HostProfile rules, DelayPart delay, Candidate form) {
    /** The line, its interpolation and the sum at its input, in roundings. */
    private static final double LINE_ROUNDINGS = 16;

    private static final double SECTION_ROUNDINGS = 8;

    /** The share of a lead's rounding that is left in two floats. */
    private static final double LEFT_OF_LEADS = 0x1p-6;

    /** A pole near half the rate is off by about this many roundings times g, and a tooth of the comb may lie just there. */
    private static final double AT_THE_TOP = 10;

    /** A saturator keeps the gain around a loop that would grow near this. */
    private static final double SATURATED_GAIN = 0.98;

    /** The response, with the loop at its RMS gain. */
    static Complex response(DelayPart delay, double w) {
        return delay.delayed(w).divide(Math.sqrt(kept(gain(delay, w))));
    }

    private static double gain(DelayPart delay, double w) {
        double gain = delay.returned(w).norm() * delay.delayed(w).norm();
        double most = delay.build().grows() ? SATURATED_GAIN : 1 - 1e-9;
        return gain < most ? gain : most;
    }

    /** The share of the power that leaves the loop on a pass. */
    private static double kept(double gain) {
        return (1 - gain) * (1 + gain);
    }

    /** The power of the error at the output. */
    double power(Spectrum before, Spectrum after) {
        double[] points = spectra.grid().points();
        List<Section> sections = delay.landmarks();
        double fraction = delay.fraction().stream()
                .mapToDouble(allpass -> allpass.g() / 4)
                .sum();

        double entering = 0;
        double leaving = 0;
        double turned = 0;
        double slipped = 0;
        double slopes = 0;
        double heard = 0;
        for (int i = 0; i < points.length; i++) {
            double w = points[i];
            double share = spectra.grid().shares()[i];
            double gain = gain(delay, w);
            double ringing = 1 / kept(gain);
            double inLoop = sections.stream()
                    .mapToDouble(section -> roundings(section, w))
                    .sum();
            double white = delay.build().direct() ? inLoop : SECTION_ROUNDINGS * sections.size();
            double omega = 2 * StrictMath.atan(w);
            entering += share * before.power(i) * ringing;
            leaving += share * after.power(i) * ringing * (LINE_ROUNDINGS + fraction + white);
            double passes = share * before.power(i) * after.power(i) * (1 + gain * gain) * ringing * ringing * ringing;
            turned += passes * (LINE_ROUNDINGS + gain * gain * inLoop);
            slipped += passes * omega * omega;
            slopes += share * before.power(i) * ringing * omega * omega;
            heard += share * after.power(i) * ringing;
        }
        // A count that is rounded anew on every sample spreads the treble over the whole spectrum.
        double jitter = delay.build().count().swept() ? slopes * heard : 0;
        return rules.precision().noise() * (entering * leaving + turned + slip() * Math.max(slipped, jitter));
    }

    /** The square of the error in the count of samples, in roundings. */
    private double slip() {
        double samples = delay.samples();
        double left = StrictMath.pow(delay.build().count().rounding(isInPieces()), 2);
        if (rules.precision() == Precision.SINGLE && form.isFolded()) {
            return LINE_ROUNDINGS;
        }
        if (delay.pitch() == 0) {
            return LINE_ROUNDINGS + 3 * left * samples * samples;
        }
        double period = Math.PI / StrictMath.atan(delay.pitch());
        Map<Boolean, List<Part>> byFine = delay.loop().stream()
                .collect(Collectors.partitioningBy(part ->
                        form.takes(Dialect.Care.LEADS) && part instanceof Section section && LoopLag.leads(section)));
        return lagRoundings(byFine.getOrDefault(false, List.of()), period)
                + LEFT_OF_LEADS * LEFT_OF_LEADS * lagRoundings(byFine.getOrDefault(true, List.of()), period)
                + LINE_ROUNDINGS
                + 5 * left * period * period;
    }

    /** The same for the lag of some parts of the loop. */
    private double lagRoundings(List<Part> parts, double period) {
        double lag = period * Math.max(-DelayDesign.MOST_LEAD, LoopLag.of(parts, delay.pitch()) / (2 * Math.PI));
        return LINE_ROUNDINGS * lag * lag
                + parts.stream()
                        .flatMap(Part::leaves)
                        .mapToDouble(part -> angleRoundings(part, period))
                        .sum();
    }

    /** A stepped count is in pieces unasked, but a host that reads by time rounds that of a pitch which glides. */
    private boolean isInPieces() {
        DelayCount count = delay.build().count();
        boolean byHost = count.glides() && delay.pitch() != 0 && rules.has(HostProfile.Skill.READS_DELAYS);
        return form.takes(Dialect.Care.DELAYS)
                || (rules.precision() == Precision.SINGLE && count.isStepped() && !byHost);
    }

    /** The same for a part's phase, in samples. It is rounded by the size of the angles that make it up, and by its slope. */
    private double angleRoundings(Part part, double period) {
        double w = delay.pitch();
        double turns = Part.landmarks(List.of(part)).stream()
                        .mapToDouble(poles -> LoopLag.largestAngle(poles, w))
                        .sum()
                / (2 * Math.PI);
        // Taps that nearly cancel magnify their roundings.
        double slope = part instanceof Fir fir
                ? (fir.taps().size() - 1)
                        * fir.taps().stream().mapToDouble(Math::abs).sum()
                        / Math.max(fir.response(w).norm(), 1e-9)
                : part.groupDelay(w);
        return LINE_ROUNDINGS * (turns * turns * period * period + slope * slope);
    }

    /** How many roundings a section's response is off by, squared. A direct form's poles magnify them. */
    private double roundings(Section section, double w) {
        double trapezoidal = SECTION_ROUNDINGS * (1 + section.q() * section.q())
                + 1 / Math.min(1, 2 * section.g() / Math.max(1, section.damping()));
        if (section.g() > 1 && rules.precision() == Precision.SINGLE && !form.takes(Dialect.Care.POLES)) {
            double u = w / section.g();
            trapezoidal += StrictMath.pow(AT_THE_TOP * section.poles() * (section.g() - 1) * u / (1 + u * u), 2);
        }
        if (!delay.build().direct()) {
            return trapezoidal;
        }
        Biquad c = Biquad.of(section);
        return trapezoidal
                + SECTION_ROUNDINGS
                        / Math.max(
                                1e-60,
                                StrictMath.pow(
                                        new Fir(List.of(1.0, c.a1(), c.a2()))
                                                .response(w)
                                                .norm(),
                                        2));
    }
}
