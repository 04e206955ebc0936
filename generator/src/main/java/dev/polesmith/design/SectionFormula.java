package dev.polesmith.design;

import java.util.function.ToDoubleFunction;

/** A {@link Section} whose parameters are formulas. */
public record SectionFormula(
        int poles,
        Coefficient g,
        Coefficient damping,
        Coefficient drive,
        Coefficient low,
        Coefficient band,
        Coefficient high) {
    static SectionFormula of(Section section) {
        return new SectionFormula(
                section.poles(),
                Coefficient.of(section.g()),
                Coefficient.of(section.damping()),
                Coefficient.of(section.drive()),
                Coefficient.of(section.low()),
                Coefficient.of(section.band()),
                Coefficient.of(section.high()));
    }

    static SectionFormula onePole(Coefficient g, Coefficient low, Coefficient high) {
        return new SectionFormula(1, g, Coefficient.ZERO, Coefficient.ONE, low, Coefficient.ZERO, high);
    }

    static SectionFormula twoPole(
            Coefficient g, Coefficient damping, Coefficient low, Coefficient band, Coefficient high) {
        return new SectionFormula(2, g, damping, Coefficient.ONE, low, band, high);
    }

    /** A peak at 1, whose poles have this damping. */
    static SectionFormula peak(Coefficient gain, Coefficient damping) {
        return twoPole(Coefficient.ONE, damping, Coefficient.ONE, gain, Coefficient.ONE);
    }

    /** The two-pole shelf that has half its gain in dB at 1. */
    static SectionFormula shelf(boolean low, Coefficient gain, Coefficient damping) {
        Coefficient middle = gain.sqrt().named("rootGain");
        return low
                ? twoPole(middle.sqrt().inverse(), damping, gain, middle, Coefficient.ONE)
                : twoPole(middle.sqrt(), damping, Coefficient.ONE, middle, gain);
    }

    SectionFormula shifted(Coefficient ratio) {
        return new SectionFormula(poles, g.times(ratio), damping, drive, low, band, high);
    }

    SectionFormula amplified(double gain) {
        return new SectionFormula(poles, g, damping, drive, low.times(gain), band.times(gain), high.times(gain));
    }

    /** The same response, with {@code gain} of it moved before the state. */
    SectionFormula driven(Coefficient gain) {
        return new SectionFormula(
                poles, g, damping, drive.times(gain), low.over(gain), band.over(gain), high.over(gain));
    }

    Section at(ToDoubleFunction<Coefficient> values) {
        return new Section(
                poles,
                values.applyAsDouble(g),
                values.applyAsDouble(damping),
                values.applyAsDouble(drive),
                values.applyAsDouble(low),
                values.applyAsDouble(band),
                values.applyAsDouble(high));
    }
}
