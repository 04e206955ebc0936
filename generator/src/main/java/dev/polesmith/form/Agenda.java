package dev.polesmith.form;

import dev.polesmith.design.Circuitry;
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
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * The settings at which a plan is judged. Each costs every section at every output on a whole grid, so a very large
 * filter is judged at fewer.
 *
 * @param ends the defaults, and one control at an end
 * @param atLowRates the same, where no accuracy is predicted
 * @param stride at one setting, the stages that the outputs share are judged at every so many of them
 */
record Agenda(List<Setting> ends, List<Setting> atLowRates, List<Setting> corners, int stride) {
    /** Forms are chosen to stand these, since they clamp high frequencies. */
    private static final List<Double> LOW_RATES = List.of(22_050.0, 32_000.0);

    /** The most settings times sections times grid points that are judged in full. */
    private static final long FULL_WORK = 30_000_000;

    /** What a larger filter spends on its controls' ends. */
    private static final long THINNED_WORK = 4_000_000;

    /** What a section costs apart from the grid, in grid points. */
    private static final int OVERHEAD = 100;

    private static final int FEWEST_ENDS = 2;

    static Agenda of(Design design) {
        Spec spec = design.spec();
        List<Double> rates = Settings.rates(spec);
        List<Double> lowRates = spec.sampleRate().isPresent() ? List.of() : LOW_RATES;
        Agenda full = new Agenda(
                at(spec, rates, Settings::ends),
                at(spec, lowRates, Settings::ends),
                at(spec, rates, Settings::corners),
                1);
        long cost = cost(design);
        if (cost * full.all().size() <= FULL_WORK) {
            return full;
        }
        List<Double> outer = rates.size() == 1 ? rates : List.of(rates.get(0), rates.get(rates.size() - 1));
        int count = (int) Math.max(FEWEST_ENDS, THINNED_WORK / cost / outer.size());
        List<Setting> ends = new ArrayList<>();
        for (double rate : rates) {
            ends.add(Setting.defaults(rate));
            ends.addAll(outer.contains(rate) ? hardestEnds(design, rate, count) : List.of());
        }
        List<Setting> corners = at(spec, outer, Settings::corners);
        // Every output is still judged in full at one of the ends at least.
        int stride = (int) Math.min(ends.size(), 1 + cost * (ends.size() + corners.size()) / THINNED_WORK);
        return new Agenda(ends, lowRates.stream().map(Setting::defaults).toList(), corners, stride);
    }

    List<Setting> all() {
        List<Setting> all = new ArrayList<>(ends);
        all.addAll(atLowRates);
        all.addAll(corners);
        return all;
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
        List<Section> landmarks = new ArrayList<>();
        for (Part part : design.leaves(setting)) {
            if (part instanceof Section section) {
                landmarks.add(section);
            } else if (part instanceof Circuitry circuitry) {
                landmarks.addAll(circuitry.landmarks());
            }
        }
        return landmarks;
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
