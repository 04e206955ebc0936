package dev.polesmith.design;

import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Stage;
import dev.polesmith.spec.Tuning;
import dev.polesmith.text.Lists;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * A stage whose sections are formulas.
 *
 * @param shared what several sections need
 * @param gain all that it is, if it has no sections
 * @param tuning where it lies, if it is made from a prototype
 * @param curve the magnitude that it follows. One with none is bilinear.
 * @param raised how generated code runs it, if its own sections would burst
 */
public record FormulaDesign(
        Stage stage,
        String describe,
        List<Coefficient> shared,
        List<SectionFormula> formulas,
        double gain,
        Optional<Tuning> tuning,
        Optional<Function<Setting, WantedCurve>> curve,
        Optional<RaisedBand> raised)
        implements StageDesign {
    FormulaDesign(
            Stage stage,
            String describe,
            List<Coefficient> shared,
            List<SectionFormula> formulas,
            double gain,
            Optional<Tuning> tuning,
            Optional<Function<Setting, WantedCurve>> curve) {
        this(stage, describe, shared, formulas, gain, tuning, curve, Optional.empty());
    }

    /** A stage that follows a curve, with the gain in its last section. */
    static FormulaDesign of(
            Stage stage, String description, List<SectionFormula> formulas, double gain, WantedCurve curve) {
        List<SectionFormula> scaled =
                Lists.generate(formulas.size(), i -> formulas.get(i).amplified(i == formulas.size() - 1 ? gain : 1));
        return new FormulaDesign(
                stage,
                description,
                List.of(),
                scaled,
                formulas.isEmpty() ? gain : 1,
                Optional.empty(),
                Optional.of(setting -> curve));
    }

    /** The same for sections, or for one gain. */
    static FormulaDesign of(Stage stage, String description, List<Part> parts, WantedCurve curve) {
        return of(
                stage,
                description,
                Lists.map(Lists.only(Section.class, parts), SectionFormula::of),
                gainOf(parts),
                curve);
    }

    static double gainOf(List<? extends Part> parts) {
        return parts.get(0) instanceof Fir fir ? fir.taps().get(0) : 1;
    }

    FormulaDesign following(Function<Setting, WantedCurve> wanted) {
        return new FormulaDesign(stage, describe, shared, formulas, gain, tuning, Optional.of(wanted));
    }

    FormulaDesign runAs(Optional<RaisedBand> other) {
        return new FormulaDesign(stage, describe, shared, formulas, gain, tuning, curve, other);
    }

    FormulaDesign described(String description) {
        return new FormulaDesign(stage, description, shared, formulas, gain, tuning, curve);
    }

    @Override
    public List<Part> parts(Setting setting) {
        ToDoubleFunction<Coefficient> values = Coefficient.at(setting);
        return formulas.isEmpty() ? List.of(Fir.gain(gain)) : Lists.map(formulas, formula -> formula.at(values));
    }

    @Override
    public Optional<WantedCurve> wanted(Setting setting) {
        return curve.map(wanted -> wanted.apply(setting));
    }

    @Override
    public boolean edgesMeet(Setting setting) {
        return tuning.filter(band -> band.edgesMeet(setting)).isPresent();
    }

    @Override
    public Optional<String> pastTheTop(Setting setting) {
        return tuning.filter(band -> curve.isEmpty())
                .flatMap(band -> StageDesign.clamped(Collections.max(band.frequencies(setting)), setting));
    }

    /** The most that it strays from its curve at any of these rates, in dB. */
    double error(List<Double> rates) {
        return rates.stream()
                .map(Setting::defaults)
                .mapToDouble(setting -> wanted(setting).orElseThrow().error(parts(setting), setting.rate()))
                .max()
                .orElseThrow();
    }
}
