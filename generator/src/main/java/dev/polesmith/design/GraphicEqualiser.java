package dev.polesmith.design;

import static dev.polesmith.design.Coefficient.ONE;

import dev.polesmith.spec.Filter;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Spec;
import dev.polesmith.spec.Stage;
import dev.polesmith.spec.Tuning;
import dev.polesmith.spec.Unit;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * A peak for each slider. Neighbouring peaks overlap, so each one's gain is a weighted sum of the sliders around it. The peaks
 * narrow as their gains grow and follow the rate, which keeps the overlap the same share of a gain, and the weights fixed. The
 * numbers were searched for the least error at 44.1 to 96 kHz with the sliders at 12 dB either way.
 *
 * @param ratio from one centre to the next
 * @param reach how many sliders to each side go into a peak's gain
 * @param narrowing how fast the square of a width falls with the square of a gain in nepers
 * @param bend that of the matched axis at low frequencies
 * @param fall how fast the bend falls
 */
record GraphicEqualiser(int bands, double lowest, double ratio, int reach, double narrowing, double bend, double fall) {
    private static final GraphicEqualiser OCTAVES =
            new GraphicEqualiser(Filter.GraphicEq.OCTAVES, 31.25, 2, 3, 0.078, 0.637, 2);
    private static final GraphicEqualiser THIRDS =
            new GraphicEqualiser(Filter.GraphicEq.THIRDS, 20, StrictMath.pow(10, 0.1), 5, 0.07, 0.703, 4.05);

    /** The share of a peak's gain in dB that it has at the next centre. */
    private static final double OVERLAP = 0.277;

    /** How much the level between two centres counts, beside theirs. */
    private static final double BETWEEN = 0.8;

    /** The gain in nepers at which the weights are worked out. */
    private static final double TYPICAL = 0.7;

    /** A band below so many hertz needs no matching. */
    private static final double LOW_BAND = 900;

    private static final double LEAST_BEND = 0.1;
    private static final int TERMS_A_LINE = 4;

    static FormulaDesign design(Spec spec, Stage stage, Filter.GraphicEq filter) {
        GraphicEqualiser layout = filter.gains().size() == OCTAVES.bands ? OCTAVES : THIRDS;
        List<Coefficient> sliders = Lists.map(filter.gains(), Coefficient::of);
        double[][] weights = layout.weights();
        List<Double> centres = Lists.generate(layout.bands, layout::centre);
        String description = "Graphic equaliser, " + layout.bands
                + (layout.bands == OCTAVES.bands ? " octaves" : " thirds") + " from " + Unit.HERTZ.show(layout.lowest)
                + ", gains " + Lists.join(", ", filter.gains(), gain -> gain.show(Unit.GAIN));
        List<SectionFormula> peaks = Lists.generate(
                layout.bands, band -> layout.peak(band, sum(weights[band], sliders), Coefficient.rate(spec)));
        return new FormulaDesign(
                stage,
                description,
                List.of(),
                peaks,
                1,
                Optional.empty(),
                Optional.of(setting -> WantedCurve.through(
                        centres, Lists.map(filter.gains(), gain -> gain.at(setting)), WantedCurve.HIGHEST)));
    }

    private double centre(int band) {
        return Double.parseDouble(Numbers.rounded(lowest * StrictMath.pow(ratio, band), 5));
    }

    private static Coefficient sum(double[] weights, List<Coefficient> sliders) {
        Coefficient sum = Coefficient.ZERO;
        int terms = 0;
        for (int i = 0; i < weights.length; i++) {
            Coefficient term = sliders.get(i).times(weights[i]);
            if (!term.is(0)) {
                sum = (terms > 0 && terms % TERMS_A_LINE == 0
                                ? sum.named("peakGainPart" + (char) ('A' + terms / TERMS_A_LINE - 1))
                                : sum)
                        .plus(term);
                terms++;
            }
        }
        return sum.named("peakGain");
    }

    private SectionFormula peak(int band, Coefficient decibels, Coefficient rate) {
        Coefficient hertz = Coefficient.of(centre(band));
        if (centre(band) < LOW_BAND) {
            return shape(decibels, Coefficient.of(1 / ratio))
                    .shifted(hertz.over(rate)
                            .min(Coefficient.of(Tuning.CEILING))
                            .times(Math.PI)
                            .tan()
                            .named("tuning"));
        }
        MatchedAxis axis = MatchedAxis.around(hertz, rate, bend, fall, LEAST_BEND);
        Coefficient place = axis.place(hertz, "tuning");
        Coefficient neighbour = axis.place(Coefficient.of(centre(band - 1)), "neighbour")
                .over(place)
                .named("spacing");
        return axis.match(shape(decibels, neighbour).shifted(place));
    }

    /** A peak at 1, whose lower neighbour lies at this frequency. */
    private SectionFormula shape(Coefficient decibels, Coefficient neighbour) {
        Coefficient width = neighbour
                .inverse()
                .minus(neighbour)
                .times(Math.sqrt(OVERLAP / (1 - OVERLAP)))
                .named("width");
        Coefficient gain = decibels.times(AnalogFormulas.NEPERS).exp().named("amplitude");
        Coefficient narrowed =
                ONE.plus(decibels.squared().times(narrowing * AnalogFormulas.NEPERS * AnalogFormulas.NEPERS));
        return SectionFormula.peak(gain, width.over(gain.times(narrowed).sqrt()));
    }

    /** By peak, then by slider. Each slider's weights give the least squares of the errors at the centres and between them. */
    private double[][] weights() {
        double decibels = TYPICAL / AnalogFormulas.NEPERS;
        List<Section> typical = List.of(shape(Coefficient.of(decibels), Coefficient.of(1 / ratio))
                .at(Coefficient.at(Setting.defaults(Spec.DEFAULT_RATE))));
        int points = 2 * bands - 1;
        double[] overlaps = IntStream.range(0, points)
                .mapToDouble(step -> WantedCurve.level(typical, StrictMath.pow(ratio, step / 2.0)) / decibels)
                .toArray();
        double[][] weights = new double[bands][bands];
        for (int slider = 0; slider < bands; slider++) {
            int first = Math.max(0, slider - reach);
            int count = Math.min(bands - 1, slider + reach) - first + 1;
            RealMatrix levels = new Array2DRowRealMatrix(points, count);
            RealVector goal = new ArrayRealVector(points);
            for (int point = 0; point < points; point++) {
                double stress = point % 2 == 0 ? 1 : BETWEEN;
                goal.setEntry(point, stress * Math.max(0, 1 - Math.abs(point / 2.0 - slider)));
                for (int n = 0; n < count; n++) {
                    levels.setEntry(point, n, stress * overlaps[Math.abs(point - 2 * (first + n))]);
                }
            }
            RealVector solved = new QRDecomposition(levels).getSolver().solve(goal);
            for (int n = 0; n < count; n++) {
                weights[first + n][slider] = Math.rint(1e4 * solved.getEntry(n)) / 1e4;
            }
        }
        return weights;
    }
}
