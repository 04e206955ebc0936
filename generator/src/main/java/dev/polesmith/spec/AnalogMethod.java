package dev.polesmith.spec;

import dev.polesmith.text.Lists;
import java.util.List;
import java.util.Optional;

/** The methods that keep a stage's analog magnitude toward half the rate: {@code matched} and {@code fit}. */
final class AnalogMethod {
    /** In dB. */
    static final double USUAL_TOLERANCE = 0.1;

    static final Row ROW = Key.METHOD.choice(
            "How it is made digital; the last two keep its analog shape in the top octave",
            Discretisation.BILINEAR,
            Discretisation.MATCHED,
            Discretisation.FIT);
    static final Row TOLERANCE = Key.TOLERANCE.fixed(Unit.LOSS, "How far `method: fit` may stray; 0.1 dB if left out");

    private static final double LEAST_TOLERANCE = 0.001;
    private static final double MOST_TOLERANCE = 20;

    private AnalogMethod() {}

    /** The starter's variant, in which these lines give numbers in place of controls. */
    static Starter.Variant variant(Starter.Line... fixed) {
        return new Starter.Variant(
                "the analog curve",
                Lists.map(List.of(fixed), Starter.Line::key),
                true,
                Lists.concat(List.of(fixed), List.of(Key.METHOD.line("fit"), Key.TOLERANCE.line())));
    }

    static Optional<Double> tolerance(StageFields fields) {
        return fields.number(Key.TOLERANCE, Unit.LOSS, LEAST_TOLERANCE, MOST_TOLERANCE);
    }

    /** The filter as the stage's method makes it. All its values have been read. */
    static Filter apply(StageFields fields, Filter analog) {
        Discretisation method = fields.wordOrFirst(Key.METHOD, Discretisation.class);
        if (method != Discretisation.FIT) {
            fields.refuse("applies only to `method: fit`", "remove it, or use that method", Key.TOLERANCE);
        }
        if (method != Discretisation.FIT && method != Discretisation.MATCHED) {
            return analog;
        }
        String reason = "cannot be `" + method.word() + "` for ";
        if (analog instanceof Filter.Drawn) {
            fields.refuse(reason + "a stage that saturates", "remove it, or remove `saturation`", Key.METHOD);
        } else if (isAllpass(analog)) {
            fields.refuse(reason + "an all-pass, whose level is true already", "remove it", Key.METHOD);
        }
        if (method == Discretisation.FIT) {
            fields.requireRate(Key.METHOD, "`method: fit`");
            fields.requireStill("`method: fit`", "give a number, or use `method: matched`");
            return new Filter.Fitted(analog, tolerance(fields).orElse(USUAL_TOLERANCE));
        }
        if (analog instanceof Filter.StateVariable svf
                && svf.mix().stream().anyMatch(weight -> weight.least() < 0 && weight.most() > 0)) {
            fields.error(
                    Key.MIX,
                    "`method: matched` cannot follow a weight that changes its sign",
                    "keep each weight to one side of 0, or remove `method`");
        }
        return new Filter.Matched(analog);
    }

    private static boolean isAllpass(Filter filter) {
        return (filter instanceof Filter.OnePole onePole && onePole.shape() == Shape.ALLPASS)
                || (filter instanceof Filter.StateVariable svf && svf.shape().equals(Optional.of(Shape.ALLPASS)));
    }
}
