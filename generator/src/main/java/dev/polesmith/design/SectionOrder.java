package dev.polesmith.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;

/** Orders a cascade so that little of the rounding noise made inside it reaches its output. */
final class SectionOrder {
    private SectionOrder() {}

    /**
     * Noise made between two sections follows the peak gain before that point and is amplified by the peak gain after
     * it. Each step takes the section that keeps the product least, which interleaves high and low Q.
     */
    static List<Section> quietest(List<Section> sections) {
        double[] grid = grid(sections);
        List<Section> left = new ArrayList<>(sections);
        left.sort(Comparator.comparingDouble(Section::q));
        List<double[]> levels = new ArrayList<>();
        double[] before = new double[grid.length];
        double[] after = new double[grid.length];
        for (Section section : left) {
            double[] level = DoubleStream.of(grid)
                    .map(w -> StrictMath.log(section.response(w).norm() + 1e-30))
                    .toArray();
            levels.add(level);
            Arrays.setAll(after, i -> after[i] + level[i]);
        }
        List<Section> ordered = new ArrayList<>();
        while (!left.isEmpty()) {
            int best = 0;
            for (int i = 1; i < left.size(); i++) {
                if (cost(before, after, levels.get(i)) < cost(before, after, levels.get(best)) - 1e-6) {
                    best = i;
                }
            }
            double[] level = levels.remove(best);
            Arrays.setAll(before, i -> before[i] + level[i]);
            Arrays.setAll(after, i -> after[i] - level[i]);
            ordered.add(left.remove(best));
        }
        return List.copyOf(ordered);
    }

    private static double cost(double[] before, double[] after, double[] level) {
        double peakBefore = Double.NEGATIVE_INFINITY;
        double peakAfter = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < level.length; i++) {
            peakBefore = Math.max(peakBefore, before[i] + level[i]);
            peakAfter = Math.max(peakAfter, after[i] - level[i]);
        }
        return peakBefore + peakAfter;
    }

    /** Peaks lie near the poles or at the ends of the spectrum. */
    static double[] grid(List<Section> sections) {
        return sections.stream()
                .flatMapToDouble(section -> DoubleStream.of(-12, -1, -0.25, 0, 0.25, 1, 12)
                        .map(step -> section.g()
                                * StrictMath.exp(
                                        Math.abs(step) > 1 ? step : step * Math.min(1, 1 / Math.abs(section.q())))))
                .toArray();
    }
}
