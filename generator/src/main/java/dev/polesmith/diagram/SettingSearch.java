package dev.polesmith.diagram;

import dev.polesmith.spec.Control;
import dev.polesmith.spec.Diagram;
import dev.polesmith.spec.Extreme;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Spec;
import dev.polesmith.spec.Term;
import dev.polesmith.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Looks through the settings of a diagram's controls, and the sample rates, for the one at which a measure is least. */
public final class SettingSearch {
    private static final int ALL_CORNERS_UP_TO = 5;
    private static final int SCATTERED = 48;
    private static final double FINEST_STEP = 1e-3;

    private final Setting nominal;
    private final boolean anyRate;

    /** The controls, and perhaps {@link Term#RATE}. A point has a share of each one's range. */
    private final List<Control> axes;

    private final List<double[]> points = new ArrayList<>();
    private final List<Setting> known;

    public SettingSearch(Diagram diagram, Spec spec) {
        this.nominal = spec.nominal();
        this.anyRate = spec.sampleRate().isEmpty();
        List<Control> movers = diagram.terms()
                .flatMap(term -> term.movers().stream())
                .distinct()
                .toList();
        this.axes = Stream.concat(movers.stream(), anyRate ? Stream.of(Term.RATE) : Stream.empty())
                .toList();
        this.known = Stream.concat(
                        Stream.of(nominal),
                        spec.expressions().stream()
                                .filter(each -> !diagram.shipped()
                                        && movers.containsAll(each.term().movers()))
                                .flatMap(each -> Stream.of(each.lowest(), each.highest()))
                                .map(extreme -> extreme.over(nominal)))
                .distinct()
                .toList();
        Random random = new Random(1);
        int size = axes.size();
        for (int corner = 0; corner < 1 << Math.min(size, ALL_CORNERS_UP_TO); corner++) {
            int bits = corner;
            points.add(IntStream.range(0, size)
                    .mapToDouble(axis -> axis < ALL_CORNERS_UP_TO
                            ? (bits >> axis) & 1
                            : bits == 0 ? 0 : bits == (1 << ALL_CORNERS_UP_TO) - 1 ? 1 : random.nextInt(2))
                    .toArray());
        }
        for (int i = 0; i < Math.min(SCATTERED, 12 * size); i++) {
            points.add(IntStream.range(0, size)
                    .mapToDouble(axis -> Math.max(0, Math.min(1, 1.6 * random.nextDouble() - 0.3)))
                    .toArray());
        }
    }

    /** The defaults, the expressions' extremes, the corners and a scattering of others. */
    public List<Setting> settings() {
        return Stream.concat(known.stream(), points.stream().map(this::setting)).toList();
    }

    private Setting setting(double[] point) {
        Map<Control, Double> values = new LinkedHashMap<>();
        for (int i = 0; i < point.length; i++) {
            Control axis = axes.get(i);
            double value = axis.isLogarithmic()
                    ? axis.min() * StrictMath.pow(axis.max() / axis.min(), point[i])
                    : axis.min() + point[i] * (axis.max() - axis.min());
            values.put(
                    axis,
                    point[i] == 1
                            ? axis.max()
                            : point[i] == 0 ? axis.min() : axis.clamp(Double.parseDouble(Numbers.rounded(value, 5))));
        }
        Double rate = values.remove(Term.RATE);
        return new Setting(rate == null ? nominal.rate() : Math.rint(rate), values);
    }

    /** The least that is found, or the first that is {@code enough} or below. NaN counts as least. */
    public Extreme least(ToDoubleFunction<Setting> measure, double enough) {
        Function<Setting, Extreme> at = setting -> {
            double value = measure.applyAsDouble(setting);
            return new Extreme(Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value, setting, anyRate);
        };
        Extreme usual = Collections.min(
                known.stream().map(at).toList(), Comparator.comparingDouble(found -> Math.max(found.value(), enough)));
        double[] best = points.get(0);
        Extreme least = new Extreme(Double.POSITIVE_INFINITY, nominal, anyRate);
        for (int i = 0; i < points.size() && Math.min(usual.value(), least.value()) > enough; i++) {
            Extreme found = at.apply(setting(points.get(i)));
            if (found.value() < least.value()) {
                least = found;
                best = points.get(i);
            }
        }
        for (double step = 0.25; step > FINEST_STEP && Math.min(usual.value(), least.value()) > enough; step /= 2) {
            for (int move = 0; move < 2 * best.length; move++) {
                double[] next = best.clone();
                next[move / 2] = Math.max(0, Math.min(1, next[move / 2] + (move % 2 == 0 ? step : -step)));
                Extreme found = Arrays.equals(next, best) ? least : at.apply(setting(next));
                if (found.value() < least.value()) {
                    least = found;
                    best = next;
                }
            }
        }
        return usual.value() <= least.value() ? usual : least;
    }
}
