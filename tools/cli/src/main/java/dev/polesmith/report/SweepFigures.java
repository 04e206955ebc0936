package dev.polesmith.report;

import dev.polesmith.design.Part;
import dev.polesmith.plot.Axis;
import dev.polesmith.plot.AxisRanges;
import dev.polesmith.plot.Frequencies;
import dev.polesmith.plot.Trace;
import dev.polesmith.report.ReportedDesign.Outlet;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Lfo;
import dev.polesmith.spec.Spec;
import dev.polesmith.spec.Unit;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** For each control and LFO, the magnitude at values across its range. */
record SweepFigures(ReportedDesign subject) {
    /** With more figures than this, each has fewer curves. */
    private static final int MANY = 16;

    /** With more than this, each control is shown at one output only. */
    private static final int TOO_MANY = 100;

    /** A control's values, each output's parts at each, and the outputs that it moves. */
    private record Sweep(Control control, List<Double> values, List<List<List<Part>>> paths, List<Outlet> moved) {}

    Report.Chapter chapter() {
        Spec spec = subject.design().spec();
        int curves = spec.movers().size() * subject.outlets().size() > MANY ? 3 : 5;
        List<Sweep> sweeps = Lists.map(spec.movers(), control -> sweep(control, curves));
        boolean crowded =
                sweeps.stream().mapToInt(sweep -> sweep.moved().size()).sum() > TOO_MANY
                        && subject.outlets().size() > 1;
        List<Figure> figures = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        for (int i = 0; i < sweeps.size(); i++) {
            Sweep sweep = sweeps.get(i);
            String id = "range-" + (i + 1);
            sweep.moved().stream()
                    .limit(crowded ? 1 : subject.outlets().size())
                    .forEach(outlet -> figures.add(figure(outlet.id(id), sweep, outlet)));
        }
        if (!figures.isEmpty()) {
            notes.add("Each plot moves one of these and holds the rest. The black curve is this page's setting.");
        }
        if (crowded) {
            notes.add("Each is shown only at the first output that it moves.");
        }
        List<Sweep> still = Lists.filter(sweeps, sweep -> sweep.moved().isEmpty());
        List<String> idle = Lists.map(still, sweep -> sweep.control().name());
        if (!idle.isEmpty()) {
            notes.add("The response at any one instant does not depend on " + Words.series(idle, "or") + ".");
        }
        return new Report.Chapter(
                "ranges",
                "Controls" + (spec.lfos().isEmpty() ? "" : spec.followers().isEmpty() ? " and LFOs" : ", LFOs")
                        + (spec.followers().isEmpty() ? "" : " and followers"),
                notes,
                figures);
    }

    private Optional<Lfo> lfo(Control control) {
        return Lists.find(subject.design().spec().lfos(), lfo -> lfo.control().equals(control));
    }

    private Sweep sweep(Control control, int curves) {
        boolean logarithmic = lfo(control)
                .map(Lfo::logarithmic)
                .orElse(control.min() > 0 && control.unit() != Unit.GAIN && control.unit() != Unit.WEIGHT);
        Axis range = new Axis("", control.min(), control.max(), logarithmic ? 0 : 1);
        List<Double> values = new ArrayList<>(List.of(control.min(), control.max()));
        // Round values read better, where the range is wide enough to keep them apart.
        int digits = control.max() - control.min() > 0.3 * Math.abs(control.max()) ? 2 : 6;
        double shown = range.share(subject.setting().of(control));
        IntStream.range(1, curves - 1)
                .mapToDouble(i -> Double.parseDouble(Numbers.rounded(range.at(i / (curves - 1.0)), digits)))
                .filter(value -> Math.abs(range.share(value) - shown) > 0.04)
                .forEach(values::add);
        values.add(subject.setting().of(control));
        List<Double> rising =
                values.stream().map(value -> value + 0.0).distinct().sorted().toList();
        List<List<List<Part>>> paths = Lists.map(
                rising, value -> subject.design().paths(subject.setting().with(control, value)));
        Predicate<Outlet> moves =
                each -> paths.stream().anyMatch(all -> !all.get(each.index()).equals(each.path()));
        return new Sweep(control, rising, paths, Lists.filter(subject.outlets(), moves));
    }

    private Figure figure(String id, Sweep sweep, Outlet outlet) {
        Control control = sweep.control();
        List<List<Part>> paths = Lists.map(sweep.paths(), all -> all.get(outlet.index()));
        Axis x = Frequencies.axis(paths, subject.rate());
        List<Trace> traces = Lists.map(paths, path -> outlet.magnitude().trace(x, path));
        FigureBuilder sketch = FigureBuilder.wide(x, AxisRanges.level(traces));
        int pens = 0;
        for (int i = 0; i < traces.size(); i++) {
            double value = sweep.values().get(i);
            String label = control.unit().show(value)
                    + (subject.singsAt(subject.setting().with(control, value)) ? " (oscillates)" : "");
            sketch.line(
                    label, value == subject.setting().of(control) ? Stroke.BOLD : Stroke.number(pens++), traces.get(i));
        }
        String kind = Report.kind(control, subject.design().spec())
                .map(word -> word + " ")
                .orElse("");
        return sketch.figure(id, "Magnitude across the range of " + kind + control.name() + outlet.suffix());
    }
}
