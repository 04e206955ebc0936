package dev.polesmith.design;

import static dev.polesmith.design.Coefficient.ONE;

import dev.polesmith.spec.Filter;
import dev.polesmith.spec.Tuning;
import dev.polesmith.spec.Warp;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Numbers;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** The standard curves as analog sections in hertz, and as formulas that follow any rate. */
record StandardCurves(Filter.StandardCurve filter) {
    private static final double REFERENCE = 1000;

    /** BS.1770 gives K-weighting as two biquads for this rate. */
    private static final double K_RATE = 48_000;

    private static final List<Section> K_SECTIONS = List.of(
            atKRate(1.53512485958697, -2.69169618940638, 1.19839281085285, -1.69065929318241, 0.73248077421585),
            atKRate(1, -2, 1, -1.99004745483398, 0.99007225036621));

    /** Below this corner, in hertz, the bilinear transform leaves a section true at any rate. */
    private static final double LOW_CORNER = 200;

    /** With y = tan(x)^2, x^2 is (y + B y^2) / (1 + C y + D y^2) within 0.02 dB, for x up to 0.46 pi. */
    private static final double B = 0.14558;

    private static final double C = 0.78706;
    private static final double D = 0.06488;

    private static Section atKRate(double b0, double b1, double b2, double a1, double a2) {
        return Section.of(2, new double[] {b0 + b1 + b2, 2 * (b0 - b2), b0 - b1 + b2}, new double[] {
            1 + a1 + a2, 2 * (1 - a2), 1 - a1 + a2
        });
    }

    List<Part> analog() {
        return List.copyOf(sections());
    }

    private List<Section> sections() {
        double microseconds = 1000 * filter.time();
        return switch (filter.standard()) {
            case A_WEIGHTING ->
                atZeroDecibels(List.of(
                        highpass(20.598997),
                        highpass(20.598997),
                        highpass(107.65265),
                        highpass(737.86223),
                        lowpass(12194.217),
                        lowpass(12194.217)));
            case C_WEIGHTING ->
                atZeroDecibels(
                        List.of(highpass(20.598997), highpass(20.598997), lowpass(12194.217), lowpass(12194.217)));
            case K_WEIGHTING ->
                Lists.map(K_SECTIONS, section -> section.shifted(section.frequency(K_RATE) / section.g()));
            case RIAA -> atZeroDecibels(List.of(shelf(corner(318), corner(3180)), lowpass(corner(75))));
            case INVERSE_RIAA ->
                atZeroDecibels(List.of(shelf(corner(3180), corner(318)), shelf(corner(75), GivenDesigner.FAR)));
            // Poles and zeros that alternate evenly give half the slope of one pole.
            case PINK ->
                atZeroDecibels(Lists.generate(
                        7, i -> shelf(2.5 * StrictMath.pow(5, i + 0.5), 2.5 * StrictMath.pow(5, i))));
            case CD_DE_EMPHASIS -> List.of(shelf(corner(15), corner(50)));
            case DE_EMPHASIS -> List.of(lowpass(corner(microseconds)));
            case PRE_EMPHASIS -> List.of(shelf(corner(microseconds), GivenDesigner.FAR));
        };
    }

    private static double corner(double microseconds) {
        return 1e6 / (2 * Math.PI * microseconds);
    }

    private static Section lowpass(double pole) {
        return Section.onePole(pole, 1, 0);
    }

    private static Section highpass(double pole) {
        return Section.onePole(pole, 0, 1);
    }

    private static Section shelf(double zero, double pole) {
        return Section.onePole(pole, 1, pole / zero);
    }

    /** Each section has 0 dB at 1 kHz, so that the level stays even along the chain. */
    private static List<Section> atZeroDecibels(List<Section> sections) {
        return Lists.map(
                sections,
                section -> section.amplified(1 / section.response(REFERENCE).norm()));
    }

    WantedCurve wanted(double rate) {
        List<Section> sections = sections();
        DoubleUnaryOperator level =
                switch (filter.standard()) {
                    case PINK -> hertz -> -10 * StrictMath.log10(hertz / REFERENCE);
                    case K_WEIGHTING -> hertz -> WantedCurve.level(K_SECTIONS, Warp.g(hertz, K_RATE));
                    default -> hertz -> WantedCurve.level(sections, hertz);
                };
        return new WantedCurve(
                WantedCurve.lowest(rate), WantedCurve.HIGHEST, level, List.of(), Double.POSITIVE_INFINITY);
    }

    /** K-weighting is bilinear by its definition, and is exactly the standard's at its rate. */
    List<SectionFormula> formulas(Coefficient rate) {
        return Lists.map(
                sections(),
                section -> section.poles() == 1 && section.g() > LOW_CORNER
                        ? doubled(section, rate)
                        : SectionFormula.of(section.shifted(1 / section.g()))
                                .shifted(Coefficient.of(section.g())
                                        .over(rate)
                                        .min(Coefficient.of(Tuning.CEILING))
                                        .times(Math.PI)
                                        .tan()));
    }

    /** Two digital poles with the magnitude of one analog pole: the quotient for x^2 goes into its squared magnitude. */
    private static SectionFormula doubled(Section section, Coefficient rate) {
        Coefficient time = rate.times(1 / (Math.PI * section.g())).named("timeConstant");
        List<Coefficient> poles = factored(1, time, "pole");
        List<Coefficient> zeros =
                factored(section.low(), time.times(section.high()).named("zeroTime"), "zero");
        Coefficient root = poles.get(1).sqrt().named("poleRoot");
        return SectionFormula.twoPole(
                ONE.over(root),
                poles.get(0).over(root),
                Coefficient.of(section.low()),
                zeros.get(0).over(poles.get(0)),
                zeros.get(1).over(poles.get(1)));
    }

    /** The coefficients of p and of p^2 that stand for c0 + c1 s. */
    private static List<Coefficient> factored(double c0, Coefficient c1, String name) {
        Coefficient top =
                c1.squared().times(B).plus(Coefficient.of(D * c0 * c0)).sqrt().named(name + "Top");
        return List.of(
                c1.squared()
                        .plus(top.times(2 * c0))
                        .plus(Coefficient.of(C * c0 * c0))
                        .sqrt()
                        .named(name + "Middle"),
                top);
    }

    String describe() {
        return filter.standard().title()
                + (filter.time() > 0 ? ", " + Numbers.brief(1000 * filter.time()) + " us" : "");
    }
}
