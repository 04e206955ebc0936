package dev.polesmith.report;

import dev.polesmith.plot.Axis;
import dev.polesmith.plot.Frame;
import dev.polesmith.plot.Point;
import dev.polesmith.plot.PolesAndZeros;
import dev.polesmith.plot.PolesAndZeros.Root;
import dev.polesmith.plot.Trace;
import dev.polesmith.report.ReportedDesign.Outlet;
import dev.polesmith.spec.Unit;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The figures of poles and zeros in the z-plane. */
record PlaneFigures(ReportedDesign subject) {
    /** A root further from the origin is off the plot. */
    private static final double REACH = 4;

    /** Poles this close to z = 1, where the low frequencies lie, get a close-up. */
    private static final double NEAR = 0.35;

    Report.Chapter chapter() {
        List<Figure> figures = new ArrayList<>();
        Set<String> notes = new LinkedHashSet<>();
        for (Outlet outlet : subject.outlets()) {
            ReportedDesign.byFactor(outlet.path()).forEach((factor, parts) -> {
                PolesAndZeros roots = new PolesAndZeros(parts);
                roots.omissions().forEach(omission -> notes.add(describe(omission)));
                String id = outlet.id(factor == 1 ? "z-plane" : "z-plane-x" + factor);
                String rate = factor == 1 ? "" : ", oversampled to " + Unit.HERTZ.show(factor * subject.rate());
                if (factor > 1) {
                    notes.add("An oversampled stage is shown at its own rate, without the low-passes around it.");
                }
                figures.addAll(figures(roots, id, rate + outlet.suffix()));
            });
        }
        if (figures.isEmpty() && notes.isEmpty()) {
            notes.add("The filter has no poles or zeros away from the origin.");
        }
        return new Report.Chapter("roots", "Poles and zeros", List.copyOf(notes), figures);
    }

    private static String describe(PolesAndZeros.Omission omission) {
        return switch (omission) {
            case ZEROS_OF_A_SUM ->
                "Parallel branches show their poles only: the zeros of their sum are not those of their sections.";
            case TOO_MANY ->
                "The roots of a convolution or a delay longer than " + PolesAndZeros.MOST_TAPS
                        + " samples are left out.";
            case NESTED_LOOP -> "A delay is left out if its loop has branches or feedback of its own.";
            case ON_THE_THRESHOLD ->
                "A stage that is silent, or exactly at the edge of oscillation, shows its poles only.";
        };
    }

    private static List<Figure> figures(PolesAndZeros roots, String id, String suffix) {
        List<Root> poles = roots.poles();
        List<Root> zeros = roots.zeros();
        List<Root> all = Stream.concat(poles.stream(), zeros.stream()).toList();
        if (all.isEmpty()) {
            return List.of();
        }
        double half = 1.15 * Math.max(1, furthest(all, 0, REACH));
        FigureBuilder whole = sketch(poles, zeros, 0, half);
        Stream<Root> hidden = all.stream().filter(root -> !whole.frame().holds(root.place()));
        int outside = hidden.mapToInt(Root::count).sum();
        if (outside > 0) {
            whole.note("Off the plot: " + Words.count(outside, "root") + ".");
        }
        List<Figure> figures = new ArrayList<>(List.of(whole.figure(id, "The z-plane" + suffix)));
        double near = furthest(poles, 1, NEAR);
        // Roots spread evenly around the circle, as a comb's are, need no close-up.
        long crowd = poles.stream().filter(root -> distance(root, 1) <= NEAR).count();
        if (near > 1e-9 && 3 * crowd > poles.size()) {
            figures.add(sketch(poles, zeros, 1 - near / 2, 1.2 * near).figure(id + "-near", "Near z = 1" + suffix));
        }
        return figures;
    }

    private static double distance(Root root, double centre) {
        return Math.max(
                Math.abs(root.place().x() - centre), Math.abs(root.place().y()));
    }

    private static double furthest(List<Root> roots, double centre, double limit) {
        DoubleStream distances = roots.stream().mapToDouble(root -> distance(root, centre));
        return distances.filter(distance -> distance <= limit).max().orElse(0);
    }

    private static FigureBuilder sketch(List<Root> poles, List<Root> zeros, double centre, double half) {
        FigureBuilder sketch = FigureBuilder.square(
                Axis.exact("Real part", centre - half, centre + half, half < 1e-3 ? 5 : 6),
                Axis.exact("Imaginary part", -half, half, half < 1e-3 ? 5 : 6));
        Frame frame = sketch.frame();
        sketch.circle(frame.line(arc(frame, 1)) + frame.line(arc(frame, -1)));
        zeros.forEach(root -> mark(sketch, root, false));
        poles.forEach(root -> mark(sketch, root, true));
        return sketch;
    }

    /** The upper or the lower half of the unit circle, as far as the frame reaches. */
    private static Trace arc(Frame frame, int sign) {
        double widest =
                frame.x().min() < 0 ? Math.PI : StrictMath.asin(frame.y().max());
        return new Trace(IntStream.rangeClosed(0, 200)
                .mapToDouble(i -> widest * (200 - i) / 200)
                .mapToObj(angle -> new Point(StrictMath.cos(angle), sign * StrictMath.sin(angle)))
                .toList());
    }

    private static void mark(FigureBuilder sketch, Root root, boolean pole) {
        Frame frame = sketch.frame();
        if (frame.holds(root.place())) {
            Point at = new Point(
                    frame.across(root.place().x()), frame.down(root.place().y()));
            String count = root.count() == 1 ? "" : Integer.toString(root.count());
            sketch.mark(new Figure.Mark(pole, Frame.text(at.x()), Frame.text(at.y()), count));
        }
    }
}
