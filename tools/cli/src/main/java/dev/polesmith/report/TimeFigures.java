package dev.polesmith.report;

import dev.polesmith.plot.Axis;
import dev.polesmith.plot.AxisRanges;
import dev.polesmith.plot.TimeResponse;
import dev.polesmith.plot.Trace;
import dev.polesmith.report.ReportedDesign.Outlet;
import java.util.ArrayList;
import java.util.List;

/** The figures of the impulse and step responses. Outputs differ too much in size and speed to share one. */
record TimeFigures(ReportedDesign subject) {
    /** Up to so many samples are drawn one by one. */
    private static final int FEW = 100;

    Report.Chapter chapter() {
        boolean sings = subject.singsAt(subject.setting());
        List<Figure> figures = new ArrayList<>();
        for (Outlet outlet : subject.outlets()) {
            TimeResponse response = sings
                    ? TimeResponse.singing(subject.design(), subject.setting(), outlet.index())
                    : TimeResponse.decaying(subject.design(), subject.setting(), outlet.index());
            FigureBuilder impulse = sketch(response.impulse(), outlet.pen(), true);
            if (response.isCutShort()) {
                impulse.note("The filter takes longer to settle than these plots can show.");
            }
            figures.add(impulse.figure(outlet.id("impulse"), "Impulse response" + outlet.suffix()));
            figures.add(sketch(response.step(), outlet.pen(), false)
                    .figure(outlet.id("step"), "Step response" + outlet.suffix()));
        }
        List<String> notes = sings
                ? List.of("The filter oscillates, so these are its true, saturated outputs for inputs of 1.")
                : List.of();
        return new Report.Chapter("time", "Impulse and step", notes, figures);
    }

    private static FigureBuilder sketch(Trace trace, Stroke pen, boolean stems) {
        double span = trace.last().x();
        // A margin keeps the first sample off the frame.
        FigureBuilder sketch =
                FigureBuilder.wide(Axis.exact("Time (ms)", -span / 80, span * 1.01, 10), AxisRanges.amplitude(trace));
        return trace.points().size() <= FEW ? sketch.samples(pen, trace, stems) : sketch.line("", pen, trace);
    }
}
