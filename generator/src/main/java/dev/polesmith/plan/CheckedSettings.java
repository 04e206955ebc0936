package dev.polesmith.plan;

import dev.polesmith.design.Accuracy;
import dev.polesmith.design.Design;
import dev.polesmith.design.Fir;
import dev.polesmith.design.Part;
import dev.polesmith.design.Section;
import dev.polesmith.design.Settings;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Spec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * The settings at which a plan is judged. Each costs every section at every output on a whole grid, so a very large
 * filter is judged at fewer.
 *
 * @param stride at one setting, the stages that the outputs share are judged at every so many of them
 */
record CheckedSettings(List<Item> items, int stride) {
    /** Below this rate, high frequencies are clamped so often that forms are not slowed down for the usual accuracy. */
    private static final double LOW_RATE = 22_050;

    /** The error that forms are chosen for at such a rate, and where code need only stay bounded. */
    private static final double LOW_RATE_AIM = 1e-4;

    private static final double BOUNDED_AIM = 1e-2;

    /** The most settings times sections times grid points that are judged in full. */
    private static final long FULL_WORK = 30_000_000;

    /** What a larger filter spends on its controls' ends. */
    private static final long THINNED_WORK = 4_000_000;

    /** What a section costs apart from the grid, in grid points. */
    private static final int OVERHEAD = 100;

    private static final int FEWEST_ENDS = 2;

    /** A setting, and the error that forms are chosen for there. */
    record Item(Setting setting, Prediction.Kind kind, double aim) {}

    static CheckedSettings of(Design design, double usual) {
        Spec spec = design.spec();
        List<Double> rates = Settings.rates(spec);
        List<Item> items = items(design, usual, at(spec, rates, Settings::ends), at(spec, rates, Settings::corners));
        long cost = cost(design);
        if (cost * items.size() <= FULL_WORK) {
            return new CheckedSettings(items, 1);
        }
        List<Double> outer = rates.size() == 1 ? rates : List.of(rates.get(0), rates.get(rates.size() - 1));
        int count = (int) Math.max(FEWEST_ENDS, THINNED_WORK / cost / outer.size());
        List<Setting> ends = new ArrayList<>();
        for (double rate : rates) {
            ends.add(Setting.defaults(rate));
            ends.addAll(outer.contains(rate) ? hardestEnds(design, rate, count) : List.of());
        }
        items = items(design, usual, ends, at(spec, outer, Settings::corners));
        // Every output is still judged in full at one of the ends at least.
        return new CheckedSettings(items, (int) Math.min(ends.size(), 1 + cost * items.size() / THINNED_WORK));
    }

    /** A setting for which no accuracy is promised is joined by the nearest one for which it is. */
    private static List<Item> items(Design design, double usual, List<Setting> ends, List<Setting> corners) {
        Spec spec = design.spec();
        double required = Accuracy.required(spec);
        Map<Setting, Item> items = new LinkedHashMap<>();
        for (List<Setting> settings : List.of(ends, corners)) {
            Prediction.Kind kind = settings.equals(ends) ? Prediction.Kind.END : Prediction.Kind.CORNER;
            for (Setting given : settings) {
                boolean low = spec.sampleRate().isEmpty() && given.rate() < LOW_RATE;
                for (Setting setting : List.of(Settings.promised(spec, given), given)) {
                    items.putIfAbsent(
                            setting,
                            Settings.isPromised(design, setting)
                                    ? new Item(
                                            setting,
                                            kind,
                                            Math.min(required, low ? Math.max(usual, LOW_RATE_AIM) : usual))
                                    : new Item(setting, Prediction.Kind.BEYOND, BOUNDED_AIM));
                }
            }
        }
        return List.copyOf(items.values());
    }

    private static List<Setting> at(Spec spec, List<Double> rates, BiFunction<Spec, Double, List<Setting>> settings) {
        return rates.stream()
                .flatMap(rate -> settings.apply(spec, rate).stream())
                .toList();
    }

    /** Of one setting. */
    private static long cost(Design design) {
        Setting nominal = design.spec().nominal();
        int taps = 0;
        long passages = 1;
        for (List<Part> path : design.paths(nominal)) {
            for (Part part : path.stream().flatMap(Part::leaves).toList()) {
                passages++;
                taps = part instanceof Fir fir ? Math.max(taps, fir.taps().size()) : taps;
            }
        }
        return passages
                * (OVERHEAD
                        + FrequencyGrid.around(landmarks(design, nominal), taps).points().length);
    }

    private static List<Section> landmarks(Design design, Setting setting) {
        return Part.landmarks(design.leaves(setting));
    }

    /** The ends that take a pole closest to the unit circle, where rounding does the most harm. */
    private static List<Setting> hardestEnds(Design design, double rate, int count) {
        List<Setting> all = Settings.ends(design.spec(), rate);
        Set<Section> atRest = new HashSet<>(landmarks(design, all.get(0)));
        List<Setting> ends = all.subList(1, all.size());
        Map<Setting, Double> margins = new HashMap<>();
        for (Setting end : ends) {
            margins.put(
                    end,
                    landmarks(design, end).stream()
                            .filter(section -> !atRest.contains(section))
                            .mapToDouble(section ->
                                    Math.min(section.g(), 1 / section.g()) / Math.max(section.q(), section.damping()))
                            .min()
                            .orElse(1));
        }
        return ends.stream()
                .sorted(Comparator.comparingDouble(end -> margins.getOrDefault(end, 1.0)))
                .limit(count)
                .toList();
    }
}
