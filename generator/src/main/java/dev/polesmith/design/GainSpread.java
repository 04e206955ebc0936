package dev.polesmith.design;

import dev.polesmith.spec.Warp;
import dev.polesmith.text.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Evens out the level between the parts of given filters in series. SciPy puts a whole filter's gain into its first
 * row, where it may be 10^-35, and every host treats a signal so small as silence.
 */
final class GainSpread {
    /** Levels that stay within this factor of the input's, or of the output's, leave the user's numbers as they are. */
    private static final double TOLERATED = 100;

    private GainSpread() {}

    /** The chain, with the gain spread over each run of given filters. */
    static List<StageDesign> over(List<StageDesign> chain) {
        List<StageDesign> result = new ArrayList<>();
        List<GivenDesign> run = new ArrayList<>();
        for (StageDesign stage : chain) {
            if (stage instanceof GivenDesign given && !given.warped()) {
                run.add(given);
            } else {
                result.addAll(spread(run));
                run.clear();
                result.add(stage);
            }
        }
        result.addAll(spread(run));
        return List.copyOf(result);
    }

    private static List<GivenDesign> spread(List<GivenDesign> run) {
        List<Part> parts = run.stream().flatMap(stage -> stage.shape().stream()).toList();
        if (parts.size() < 2) {
            return run;
        }
        double[] peaks = logPeaks(parts);
        int last = peaks.length - 1;
        double least = Math.min(0, peaks[last]) - StrictMath.log(TOLERATED);
        double most = Math.max(0, peaks[last]) + StrictMath.log(TOLERATED);
        if (DoubleStream.of(peaks).allMatch(peak -> peak > least && peak < most)
                || !DoubleStream.of(peaks).allMatch(Double::isFinite)) {
            return run;
        }
        // The cascade then peaks at 1 after every part but the last, which takes the rest of the gain.
        Iterator<Part> scaled = IntStream.rangeClosed(0, last)
                .mapToObj(i -> amplified(
                        parts.get(i), StrictMath.exp((i == 0 ? 0 : peaks[i - 1]) - (i == last ? 0 : peaks[i]))))
                .iterator();
        List<GivenDesign> spread = new ArrayList<>();
        run.forEach(stage -> spread.add(stage.withShape(Lists.map(stage.shape(), part -> scaled.next()))));
        return spread;
    }

    /** The logarithm of the highest gain from the input to the end of each part. */
    private static double[] logPeaks(List<Part> parts) {
        DoubleStream even = IntStream.range(0, 64).mapToDouble(i -> Warp.g(i + 0.5, 128));
        DoubleStream nearPoles = DoubleStream.of(SectionOrder.grid(Part.landmarks(parts)));
        double[] grid = DoubleStream.concat(nearPoles, even).toArray();
        double[] level = new double[grid.length];
        double[] peaks = new double[parts.size()];
        for (int n = 0; n < peaks.length; n++) {
            Part part = parts.get(n);
            Arrays.setAll(
                    level, i -> level[i] + StrictMath.log(part.response(grid[i]).norm()));
            peaks[n] = DoubleStream.of(level).max().orElseThrow();
        }
        return peaks;
    }

    private static Part amplified(Part part, double gain) {
        return part instanceof Section section
                ? section.amplified(gain)
                : new Fir(Lists.map(((Fir) part).taps(), tap -> tap * gain));
    }
}
