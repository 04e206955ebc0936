package dev.polesmith.report;

import dev.polesmith.design.Branches;
import dev.polesmith.design.Design;
import dev.polesmith.design.Part;
import dev.polesmith.design.StageDesign;
import dev.polesmith.design.WantedCurve;
import dev.polesmith.plot.Axis;
import dev.polesmith.plot.AxisRanges;
import dev.polesmith.plot.Magnitude;
import dev.polesmith.plot.PassBand;
import dev.polesmith.plot.Point;
import dev.polesmith.plot.Spectrum;
import dev.polesmith.plot.Trace;
import dev.polesmith.report.ReportedDesign.Outlet;
import dev.polesmith.spec.Filter;
import dev.polesmith.spec.Unit;
import dev.polesmith.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/** The figures of magnitude, phase and group delay. */
record FrequencyFigures(ReportedDesign subject) {
    /** In dB. */
    private static final double FLAT = 0.01;

    /** A mask binds one stage. So it is drawn on the filter's curve if that is the only stage, and else apart. */
    List<Figure> magnitude() {
        List<Design.Listed> stages = subject.design().stages();
        if (stages.size() == 1
                && subject.outlets().size() == 1
                && stages.get(0).design().stage().filter() instanceof Filter.Masked mask) {
            return masked(stages.get(0), new Mask(mask), "", "");
        }
        Axis level = AxisRanges.level(traces(Spectrum::level));
        List<Figure> figures =
                new ArrayList<>(List.of(all(level, Spectrum::level).figure("magnitude", "Magnitude")));
        if (subject.design().routes().size() > 1) {
            figures.add(sum());
        }
        for (Outlet outlet : subject.outlets()) {
            PassBand.of(outlet.magnitude(), outlet.spectrum().level(), 0)
                    .ifPresent(band -> figures.add(FigureBuilder.wide(band.x(), band.y())
                            .line("", outlet.pen(), band.trace())
                            .figure(
                                    outlet.id("pass-band"),
                                    (band.ripples() ? "Pass band" : "Peak") + " in detail" + outlet.suffix())));
        }
        for (Design.Listed stage : stages) {
            if (stage.design().stage().filter() instanceof Filter.Masked mask) {
                figures.addAll(
                        masked(stage, new Mask(mask), "-" + stage.letter(), ", stage " + stage.letter() + " alone"));
            }
            stage.design()
                    .wanted(subject.setting())
                    .filter(curve -> curve.from() < curve.top(subject.rate()))
                    .ifPresent(curve -> figures.add(
                            beside(stage, curve, stages.size() > 1 ? ", stage " + stage.letter() + " alone" : "")));
        }
        return figures;
    }

    /** A stage beside the curve that it should follow. */
    private Figure beside(Design.Listed stage, WantedCurve curve, String suffix) {
        List<Part> parts = stage.design().parts(subject.setting());
        double top = curve.top(subject.rate());
        Axis x = Axis.frequency(curve.from(), top);
        Trace wanted = new Trace(DoubleStream.of(curve.grid(subject.rate(), 48))
                .mapToObj(hertz -> new Point(hertz, curve.at(hertz)))
                .toList());
        Magnitude magnitude = new Magnitude(parts, subject.rate());
        Trace result = magnitude.closeUp(wanted, x);
        String depth = Double.isFinite(curve.depth())
                ? ", wherever that is within " + Unit.GAIN.show(curve.depth()) + " of its peak"
                : "";
        return FigureBuilder.wide(x, AxisRanges.level(List.of(wanted, result)))
                .line("result", Stroke.number(0), result)
                .line("wanted", Stroke.dashed(1), wanted)
                .note("From " + Unit.HERTZ.show(curve.from()) + " to " + Unit.HERTZ.show(top) + " the result is within "
                        + WantedCurve.show(curve.error(parts, subject.rate())) + " of the wanted curve" + depth + ".")
                .figure("wanted-" + stage.letter(), "Wanted curve and result" + suffix);
    }

    /** The outputs added up, with their phases, as the ways of a loudspeaker are in the air. */
    private Figure sum() {
        List<Trace> traces = subject.design().lanes().stream().map(this::sum).toList();
        FigureBuilder sketch = FigureBuilder.wide(subject.frequencies(), AxisRanges.level(traces));
        for (int i = 0; i < traces.size(); i++) {
            sketch.line(traces.size() > 1 ? "channel " + (i + 1) : "", Stroke.dashed(i), traces.get(i));
        }
        double lowest = traces.stream().mapToDouble(Trace::lowest).min().orElseThrow();
        double highest = traces.stream().mapToDouble(Trace::highest).max().orElseThrow();
        return sketch.note(
                        highest - lowest < FLAT
                                ? "The sum is flat, at " + decibels(highest) + "."
                                : "The sum lies between " + decibels(lowest) + " and " + decibels(highest) + ".")
                .figure("sum", "Sum of the outputs");
    }

    private Trace sum(Design lane) {
        List<Part> path = new ArrayList<>(StageDesign.parts(lane.chain(), subject.setting()));
        path.add(new Branches(lane.routes().stream()
                .map(route -> StageDesign.parts(route, subject.setting()))
                .toList()));
        return new Magnitude(path, subject.rate()).trace(subject.frequencies());
    }

    private static String decibels(double level) {
        return Unit.GAIN.show(Math.round(100 * level) / 100.0);
    }

    private List<Figure> masked(Design.Listed stage, Mask mask, String idSuffix, String suffix) {
        Magnitude magnitude = new Magnitude(stage.design().parts(subject.setting()), subject.rate());
        Trace trace = magnitude.trace(subject.frequencies());
        List<Figure> figures = new ArrayList<>();
        figures.add(
                FigureBuilder.wide(subject.frequencies(), AxisRanges.level(List.of(trace), -mask.attenuation() - 15))
                        .mask(mask, false)
                        .line("", Stroke.number(0), trace)
                        .note(mask.describe())
                        .figure("magnitude" + idSuffix, "Magnitude and mask" + suffix));
        PassBand.of(magnitude, trace, mask.ripple())
                .ifPresent(band -> figures.add(FigureBuilder.wide(band.x(), band.y())
                        .mask(mask, true)
                        .line("", Stroke.number(0), band.trace())
                        .figure("pass-band" + idSuffix, "Pass band in detail" + suffix)));
        return figures;
    }

    List<Figure> phaseAndDelay() {
        FigureBuilder phase = all(AxisRanges.phase(traces(Spectrum::phase)), Spectrum::phase)
                .note("Unwrapped. Each zero on the unit circle makes a step of 180 degrees.");
        Axis delays = AxisRanges.delay(
                subject.outlets().stream().map(Outlet::spectrum).toList());
        FigureBuilder delay =
                all(delays, Spectrum::delay).note("1 ms is " + Numbers.brief(subject.rate() / 1000) + " samples.");
        if (traces(Spectrum::delay).stream()
                .anyMatch(trace -> trace.lowest() < delays.min() - delays.step()
                        || trace.highest() > delays.max() + delays.step())) {
            delay.note("Where little passes, as in a notch, the curve leaves the plot.");
        }
        return List.of(phase.figure("phase", "Phase"), delay.figure("group-delay", "Group delay"));
    }

    private List<Trace> traces(Function<Spectrum, Trace> kind) {
        return subject.outlets().stream().map(Outlet::spectrum).map(kind).toList();
    }

    private FigureBuilder all(Axis y, Function<Spectrum, Trace> kind) {
        FigureBuilder sketch = FigureBuilder.wide(subject.frequencies(), y);
        subject.outlets()
                .forEach(outlet ->
                        sketch.line(outlet.name(), Stroke.dashed(outlet.index()), kind.apply(outlet.spectrum())));
        return sketch;
    }
}
