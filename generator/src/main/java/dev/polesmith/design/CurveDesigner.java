package dev.polesmith.design;

import dev.polesmith.source.Messages;
import dev.polesmith.spec.CurveStage;
import dev.polesmith.spec.Discretisation;
import dev.polesmith.spec.Filter;
import dev.polesmith.spec.Spec;
import dev.polesmith.spec.Stage;
import dev.polesmith.spec.Standard;
import dev.polesmith.spec.Tuning;
import dev.polesmith.spec.Unit;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/** Designs the stages that follow a wanted magnitude, and refuses a fit that misses its tolerance. */
record CurveDesigner(Spec spec, Stage stage, Messages messages) {
    /** Points are fitted at these rates at once where the spec has none. The rates above lie close to the second. */
    private static final List<Double> FITTED_RATES = List.of(Settings.LOWEST_USUAL_RATE, 96_000.0);

    /** How many times greater than the prototype's the gains of a band's sections may be, before they cancel. */
    private static final double MOST_CANCELLED = 16;

    Optional<StageDesign> design(Filter.TrueCurve filter) {
        if (filter instanceof Filter.Matched matched) {
            return formulas(matched.analog(), Discretisation.MATCHED)
                    .flatMap(digital -> formulas(matched.analog(), Discretisation.FIT)
                            .map(analog -> digital.described(digital.describe() + ", matched")
                                    .following(setting -> WantedCurve.analog(analog.parts(setting), setting.rate()))));
        }
        if (filter instanceof Filter.Fitted fitted) {
            return formulas(fitted.analog(), Discretisation.FIT).flatMap(analog -> {
                List<Part> parts = analog.parts(spec.nominal());
                return fit(
                        analog.describe() + ", fitted", parts, WantedCurve.analog(parts, rate()), fitted.tolerance());
            });
        }
        if (filter instanceof Filter.StandardCurve standard) {
            return standard(new StandardCurves(standard), standard.tolerance());
        }
        return filter instanceof Filter.PointCurve points
                ? points(points)
                : Optional.of(GraphicEqualiser.design(spec, stage, (Filter.GraphicEq) filter));
    }

    private double rate() {
        return spec.nominal().rate();
    }

    private Optional<FormulaDesign> formulas(Filter filter, Discretisation method) {
        AnalogFormulas formulas = new AnalogFormulas(spec, stage, method);
        if (filter instanceof Filter.Classical classical) {
            ClassicalDesign design = ClassicalDesign.of(stage, classical);
            return Optional.of(formulas.transformed(design.describe(), design.prototype(), classical.tuning()));
        }
        if (filter instanceof Filter.Analog analog) {
            return new GivenDesigner(stage, messages)
                    .prototype(analog, spec.nominal())
                    .flatMap(shape -> {
                        FormulaDesign design =
                                formulas.transformed(GivenDesigner.describe(analog), shape, analog.tuning());
                        return method == Discretisation.MATCHED && wouldBurst(design, shape, analog.tuning())
                                ? messages.refuse(
                                        stage.place(),
                                        "this prototype mixes real and complex roots, so with `method: matched` its band would burst as a control makes it wide",
                                        "remove `method`, or keep the band within about two octaves")
                                : Optional.of(design);
                    });
        }
        return Optional.of(formulas.simple((Filter.Simple) filter));
    }

    /** A {@link RaisedBand} cannot be matched, since only its magnitude would be kept. */
    private boolean wouldBurst(FormulaDesign design, List<Part> shape, Tuning tuning) {
        List<Section> prototype = Lists.only(Section.class, shape);
        ToDoubleFunction<List<Section>> gains = sections -> sections.stream()
                .mapToDouble(section -> Math.max(1, section.plateau()))
                .reduce(1, (product, each) -> product * each);
        return RaisedBand.isNeeded(prototype, tuning)
                && Lists.concat(Settings.ends(spec, rate()), Settings.corners(spec, rate())).stream()
                        .anyMatch(setting -> gains.applyAsDouble(design.sections(setting))
                                > MOST_CANCELLED * gains.applyAsDouble(prototype));
    }

    private Optional<StageDesign> fit(String description, List<Part> analog, WantedCurve wanted, double tolerance) {
        FormulaDesign design =
                FormulaDesign.of(stage, description, new AnalogFit(analog, wanted, rate()).within(tolerance), wanted);
        return judged(design, List.of(rate()), tolerance, "raise `sample-rate`");
    }

    private Optional<StageDesign> standard(StandardCurves curve, double tolerance) {
        WantedCurve wanted = curve.wanted(rate());
        FormulaDesign design =
                FormulaDesign.of(stage, curve.describe(), curve.formulas(Coefficient.rate(spec)), 1, wanted);
        List<Double> rates = Settings.rates(spec);
        boolean asDefined = curve.filter().standard() == Standard.K_WEIGHTING && design.error(rates) <= tolerance;
        return spec.sampleRate().isEmpty() || asDefined
                ? judged(design, rates, tolerance, "give `sample-rate`")
                : fit(curve.describe(), curve.analog(), wanted, tolerance);
    }

    private Optional<StageDesign> points(Filter.PointCurve curve) {
        boolean fixed = spec.sampleRate().isPresent();
        List<Double> rates = Lists.filter(Settings.rates(spec), rate -> fixed || rate >= Settings.LOWEST_USUAL_RATE);
        WantedCurve wanted = WantedCurve.through(curve.hertz(), curve.decibels(), fixed ? rate() : WantedCurve.HIGHEST);
        if (wanted.from() >= wanted.top(rates.get(0))) {
            return messages.refuse(
                    stage.place(),
                    "the points start at " + Unit.HERTZ.show(wanted.from()) + ", and a curve ends at "
                            + Unit.HERTZ.show(wanted.top(rates.get(0))),
                    "check that they are in Hz, or give a higher `sample-rate`");
        }
        PointFit fit = new PointFit(wanted, fixed ? rates : FITTED_RATES);
        Supplier<FormulaDesign> design = () -> FormulaDesign.of(
                stage,
                "Curve through " + curve.hertz().size() + " points, in " + Words.count(fit.size(), "section"),
                fit.sections(Coefficient.rate(spec)),
                fit.gain(),
                wanted);
        FormulaDesign fitted = design.get();
        double least = fit.error();
        while (fit.size() < curve.sections()
                && (least > curve.tolerance() || fitted.error(rates) > curve.tolerance())) {
            fit.addSection();
            if (fit.error() < least) {
                fitted = design.get();
                least = fit.error();
            }
        }
        String more = curve.sections() < CurveStage.MOST_SECTIONS ? "allow more `sections`, " : "";
        String cure = more + (fixed ? "" : "give `sample-rate`, ") + "smooth the points";
        if (!curve.binding() && fitted.error(rates) > curve.tolerance()) {
            messages.note(
                    stage.place(),
                    "with all its `sections` this curve comes within " + WantedCurve.show(fitted.error(rates))
                            + " of its points",
                    "to come closer, " + cure.replace(", smooth", " or smooth"));
        }
        return judged(fitted, rates, curve.binding() ? curve.tolerance() : Double.POSITIVE_INFINITY, cure);
    }

    /** The design with its error in its description. The cure is what may help, other than a wider tolerance. */
    private Optional<StageDesign> judged(FormulaDesign design, List<Double> rates, double tolerance, String cure) {
        double error = design.error(rates);
        if (!(error <= tolerance)) {
            return messages.refuse(
                    stage.place(),
                    "this " + stage.type().title() + " comes within " + WantedCurve.show(error)
                            + " of the wanted curve with "
                            + Words.count(design.formulas().size(), "section") + ", and its tolerance is "
                            + Unit.GAIN.show(tolerance),
                    cure + ", or accept `tolerance: " + WantedCurve.show(error) + "`");
        }
        WantedCurve wanted = design.wanted(spec.nominal()).orElseThrow();
        double highest = rates.get(rates.size() - 1);
        String band = " from " + Unit.HERTZ.show(wanted.from()) + " to " + Unit.HERTZ.show(wanted.top(highest))
                + (wanted.top(rates.get(0)) < wanted.top(highest) ? " or 0.46 of the rate" : "");
        String where = rates.size() > 1
                ? ", at rates from " + Unit.HERTZ.show(rates.get(0)) + " to " + Unit.HERTZ.show(highest)
                : "";
        return Optional.of(design.described(design.describe() + ", within " + WantedCurve.show(error) + band + where));
    }
}
