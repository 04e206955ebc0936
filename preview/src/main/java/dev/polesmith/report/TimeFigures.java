package dev.polesmith.report;

import dev.polesmith.plot.Axis;
import dev.polesmith.plot.Ranges;
import dev.polesmith.plot.TimeResponse;
import dev.polesmith.plot.Trace;
import dev.polesmith.report.Subject.Outlet;
import java.util.List;

/** The figures of the impulse and step responses. */
record TimeFigures(Subject subject) {
    /** Up to so many samples are drawn one by one. */
    private static final int FEW = 100;

    Report.Chapter chapter() {
        boolean sings = subject.singsAt(subject.setting());
        List<TimeResponse> responses = subject.outlets().stream()
                .map(outlet -> sings
                        ? TimeResponse.singing(subject.design(), subject.setting(), outlet.index())
                        : TimeResponse.decaying(subject.design(), subject.setting(), outlet.index()))
                .toList();
        List<String> notes = List.of();
        if (sings) {
            notes = List.of("The filter oscillates, so these are its true, saturated outputs for inputs of 1.");
        } else if (responses.stream().anyMatch(TimeResponse::isCutShort)) {
            notes = List.of("The filter takes longer to settle than these plots can show.");
        }
        return new Report.Chapter(
                "time",
                "Impulse and step",
                notes,
                List.of(
                        sketch(responses, false).figure("impulse", "Impulse response"),
                        sketch(responses, true).figure("step", "Step response")));
    }

    private Sketch sketch(List<TimeResponse> responses, boolean step) {
        int length = responses.stream().mapToInt(each -> each.length(step)).max().orElseThrow();
        List<Trace> traces = responses.stream().map(each -> each.trace(step, length)).toList();
        double span = 1000.0 * (length - 1) / subject.rate();
        // A margin keeps the first sample off the frame.
        Sketch sketch = Sketch.wide(Axis.exact("Time (ms)", -span / 80, span * 1.01, 10), Ranges.amplitude(traces));
        for (Outlet outlet : subject.outlets()) {
            Trace trace = traces.get(outlet.index());
            if (length <= FEW) {
                sketch.samples(outlet.name(), outlet.pen(), trace, !step);
            } else {
                sketch.line(outlet.name(), outlet.pen(), trace);
            }
        }
        return sketch;
    }
}
