package dev.polesmith.design;

import dev.polesmith.source.Messages;
import dev.polesmith.source.Place;
import dev.polesmith.spec.Coefficients;
import dev.polesmith.spec.Discretisation;
import dev.polesmith.spec.Filter;
import dev.polesmith.spec.Mode;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Spec;
import dev.polesmith.spec.Stage;
import dev.polesmith.spec.Structure;
import dev.polesmith.spec.Tuning;
import dev.polesmith.spec.Unit;
import dev.polesmith.spec.Value;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hipparchus.complex.Complex;

/** Factors the filters that users bring into parts. */
record GivenDesigner(Stage stage, Messages messages) {
    /** A longer numerator stays a convolution. */
    private static final int MAX_FACTORED = 65;

    /** Where the poles lie that a rising filter is given, in hertz. */
    static final double FAR = 1e9;

    Optional<StageDesign> analog(Filter.Analog filter, Spec spec) {
        return prototype(filter, spec.nominal()).flatMap(shape -> {
            boolean bilinear = filter.method() == Discretisation.BILINEAR;
            if (bilinear && filter.tuning() instanceof Tuning.Cutoff cutoff) {
                return Optional.of(new GivenDesign(stage, describe(filter), shape, cutoff.frequency(), true));
            }
            AnalogFormulas formulas = new AnalogFormulas(spec, stage, filter.method());
            FormulaDesign design = formulas.transformed(describe(filter), shape, filter.tuning());
            if (bilinear) {
                return Optional.of(design.runAs(RaisedBand.of(
                        Lists.only(Section.class, shape),
                        filter.tuning(),
                        prototype -> formulas.transformed(describe(filter), prototype, filter.tuning()))));
            }
            double radians = 2 * Math.PI / spec.nominal().rate();
            List<Part> analog = Lists.map(
                    design.parts(spec.nominal()),
                    part -> part instanceof Section section ? section.shifted(radians) : part);
            return SampledResponse.design(stage, describe(filter), analog, filter.method(), messages);
        });
    }

    static String describe(Filter.Analog filter) {
        String poles =
                Words.count((filter.denominator().size() - 1) * (filter.mode().isBand() ? 2 : 1), "pole");
        return filter.mode() == Mode.LOWPASS && filter.tuning() instanceof Tuning.Cutoff cutoff
                ? "Analog filter, " + poles + ", s = 1 at " + cutoff.frequency().show(Unit.HERTZ)
                : "Analog filter as a " + filter.mode().title() + ", " + poles + ", "
                        + filter.tuning().describe();
    }

    /** Its parts around s = 1, turned into a high-pass for the inverted modes. */
    Optional<List<Part>> prototype(Filter.Analog filter, Setting nominal) {
        List<Complex> poles = Polynomial.of(filter.denominator()).roots();
        Optional<Complex> unstable = Lists.find(poles, pole -> pole.getReal() >= -1e-15 * pole.norm());
        if (unstable.isPresent()) {
            return messages.refuse(
                    stage.place(),
                    "the denominator is unstable: its pole at s = " + Numbers.complex(unstable.get())
                            + " is not in the left half-plane",
                    "check the signs, and that the powers of s fall");
        }
        Polynomial numerator = Polynomial.of(filter.numerator());
        Polynomial denominator = Polynomial.of(filter.denominator());
        List<Part> shape = filter.numerator().size() > filter.denominator().size()
                ? Cascade.rising(
                        numerator,
                        denominator,
                        FAR / filter.tuning().frequencies(nominal).get(0))
                : Cascade.analog(numerator, denominator, 1);
        return Optional.of(Lists.map(
                        shape,
                        part -> filter.mode().isInverted() && part instanceof Section section
                                ? section.inverted()
                                : part))
                .filter(this::checkGain);
    }

    Optional<StageDesign> digital(Filter.Given filter) {
        boolean shifts = !filter.shift().equals(new Value.Fixed(1));
        int errors = messages.errorCount();
        List<Part> shape = new ArrayList<>();
        if (filter.coefficients() instanceof Coefficients.Factors factors) {
            if (isStable(factors.poles(), factors.place())) {
                shape.addAll(cascade(factors.zeros(), 0, factors.poles(), new BigDecimal(factors.scale())));
            }
        } else if (filter.coefficients() instanceof Coefficients.Rows rows) {
            rows.rows().forEach(row -> shape.addAll(ratio(row, true)));
        } else {
            boolean sectioned =
                    Set.of(Structure.SVF, Structure.ALLPASS, Structure.RAW).contains(stage.structure());
            shape.addAll(ratio((Coefficients.Ratio) filter.coefficients(), shifts || sectioned));
        }
        checkGain(shape);
        String description = "Given coefficients"
                + (shifts ? ", shifted by " + filter.shift().show(Unit.RATIO) : "");
        return messages.errorCount() == errors
                ? Optional.of(new GivenDesign(stage, description, List.copyOf(shape), filter.shift(), false))
                : Optional.empty();
    }

    /** Whether every part's gain is a number. */
    private boolean checkGain(List<Part> shape) {
        boolean finite = shape.stream()
                .allMatch(part ->
                        !(part instanceof Fir fir) || fir.taps().stream().allMatch(Double::isFinite));
        if (!finite) {
            messages.error(
                    stage.place(),
                    "the gain of these coefficients is too large for any number",
                    "check their exponents, and above all that of the denominator's first");
        }
        return finite;
    }

    private List<Part> ratio(Coefficients.Ratio ratio, boolean needsSections) {
        List<Double> b = ratio.b();
        double a0 = ratio.a().get(0);
        if (needsSections && b.size() > MAX_FACTORED) {
            messages.error(
                    stage.place(),
                    "`shift` and this `structure` work on sections, and `b` is too long to factor: " + b.size()
                            + " numbers",
                    "shorten `b` to " + MAX_FACTORED + " numbers, or remove `shift` and `structure`");
            return List.of();
        }
        List<Complex> poles = rootsInZ(ratio.a());
        if (!isStable(poles, ratio.place())) {
            return List.of();
        }
        if (b.size() > MAX_FACTORED || (poles.isEmpty() && !needsSections)) {
            List<Part> feedback = poles.isEmpty() ? List.of() : cascade(List.of(), 0, poles, BigDecimal.ONE);
            return Lists.concat(List.of(new Fir(Lists.map(b, tap -> tap / a0))), feedback);
        }
        int delay = (int) b.stream().takeWhile(value -> value == 0).count();
        return cascade(rootsInZ(b.subList(delay, b.size())), delay, poles, quotient(b.get(delay), a0));
    }

    private static List<Complex> rootsInZ(List<Double> inversePowers) {
        return Polynomial.of(inversePowers).reversed().roots();
    }

    static List<Part> cascade(List<Complex> zeros, int delay, List<Complex> poles, BigDecimal gain) {
        List<Factor> numerator = new ArrayList<>(Factor.of(zeros, Factor::digital));
        numerator.addAll(Collections.nCopies(delay, Factor.DELAY));
        return Cascade.of(numerator, Factor.of(poles, Factor::digital), Factor.digital(Complex.ZERO), gain);
    }

    private boolean isStable(List<Complex> poles, Place place) {
        Optional<Complex> worst =
                poles.stream().max(Comparator.comparingDouble(Complex::norm)).filter(pole -> pole.norm() >= 1 - 1e-15);
        worst.ifPresent(
                pole -> messages.error(
                        place,
                        "the filter is unstable: its pole at z = " + Numbers.complex(pole) + " has a radius of "
                                + Numbers.rounded(pole.norm(), 10) + ", which is not below 1",
                        "check the signs (a1, a2, ... are subtracted) and give every digit; at high orders, `sos` is safer than `a`"));
        return worst.isEmpty();
    }

    private static BigDecimal quotient(double numerator, double denominator) {
        return new BigDecimal(numerator).divide(new BigDecimal(denominator), MathContext.DECIMAL128);
    }
}
