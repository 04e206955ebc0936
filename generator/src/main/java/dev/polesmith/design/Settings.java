package dev.polesmith.design;

import dev.polesmith.spec.Control;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Spec;
import dev.polesmith.spec.Unit;
import dev.polesmith.spec.Value;
import dev.polesmith.text.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The settings at which a design is judged. */
public final class Settings {
    /** The lowest rate at which music is usually made. */
    public static final double LOWEST_USUAL_RATE = 44_100;

    private static final List<Double> RATES = List.of(
            8_000.0, 11_025.0, 16_000.0, 22_050.0, 32_000.0, 44_100.0, 48_000.0, 88_200.0, 96_000.0, 176_400.0,
            192_000.0);

    /** Accuracy is promised for moving frequencies from so many hertz to this share of the rate. */
    private static final double LOWEST_FREQUENCY = 10;

    /** Below the rates of audio, the promise starts at the same share of the rate as it does at 8 kHz. */
    private static final double LOWEST_SHARE = 1.0 / 800;

    private static final double HIGHEST_SHARE = 0.46;
    /** Keeps an expression within those limits when its controls are rounded to 32 bits. */
    private static final double INSIDE = 1.001;

    private static final int ALL_CORNERS_UP_TO = 3;

    private Settings() {}

    /** The spec's rate, or those from 8 to 192 kHz where it follows the host's. */
    public static List<Double> rates(Spec spec) {
        return spec.sampleRate().isPresent() ? List.of(spec.sampleRate().getAsDouble()) : RATES;
    }

    /**
     * The defaults, then each control at each end of its range while the others keep their defaults, and then the settings
     * at which an expression is least or most.
     */
    public static List<Setting> ends(Spec spec, double rate) {
        List<Setting> settings = new ArrayList<>(List.of(Setting.defaults(rate)));
        for (Control control : spec.movers()) {
            settings.add(Setting.defaults(rate).with(control, control.min()));
            settings.add(Setting.defaults(rate).with(control, control.max()));
        }
        spec.expressions().stream()
                .flatMap(expression -> Stream.of(expression.lowest(), expression.highest()))
                .map(extreme -> extreme.over(Setting.defaults(rate)))
                .filter(setting -> !settings.contains(setting))
                .forEachOrdered(settings::add);
        return settings;
    }

    /** These controls all at the bottom and all at the top, and then where they make each expression least and most. */
    public static List<Setting> extremes(Spec spec, Setting held, List<Control> moving) {
        Setting bottom = held;
        Setting top = held;
        for (Control control : moving) {
            bottom = bottom.with(control, control.min());
            top = top.with(control, control.max());
        }
        return Stream.concat(
                        Stream.of(bottom, top),
                        spec.expressions().stream().flatMap(expression -> expression.extremes(held, moving).stream()))
                .distinct()
                .toList();
    }

    /**
     * Up to three controls at their ends, their defaults and 0, in every combination; or more of them, each at its ends
     * alone. Then their {@link #extremes}.
     */
    public static List<Setting> grid(Spec spec, Setting held, List<Control> moving) {
        List<Setting> settings = new ArrayList<>(List.of(held));
        for (Control control : moving) {
            boolean few = moving.size() <= ALL_CORNERS_UP_TO;
            for (Setting other : few ? List.copyOf(settings) : List.of(held)) {
                settings.add(other.with(control, control.min()));
                settings.add(other.with(control, control.max()));
                if (few && control.min() < 0 && control.max() > 0) {
                    settings.add(other.with(control, 0));
                }
            }
        }
        return Lists.concat(settings, extremes(spec, held, moving));
    }

    /** All controls at an end together: every combination of a few controls, and four patterns of many. */
    public static List<Setting> corners(Spec spec, double rate) {
        List<Control> controls = spec.movers();
        if (controls.size() < 2) {
            return List.of();
        }
        int period = controls.size() <= ALL_CORNERS_UP_TO ? controls.size() : 2;
        List<Setting> settings = new ArrayList<>();
        for (int pattern = 0; pattern < 1 << period; pattern++) {
            Setting setting = Setting.defaults(rate);
            for (int i = 0; i < controls.size(); i++) {
                Control control = controls.get(i);
                setting = setting.with(control, ((pattern >> (i % period)) & 1) == 0 ? control.min() : control.max());
            }
            settings.add(setting);
        }
        return settings;
    }

    /** The nearest setting with each moving frequency where accuracy is promised, as far as the controls allow. */
    public static Setting promised(Spec spec, Setting setting) {
        Map<Control, Double> values = new LinkedHashMap<>(setting.values());
        Setting moved = new Setting(setting.rate(), Collections.unmodifiableMap(values));
        for (Value frequency : frequencies(spec)) {
            if (frequency instanceof Value.Controlled alone) {
                Control control = alone.control();
                double value = control.clamp(Math.min(
                        Math.max(moved.of(control), lowestPromised(setting.rate())), highestPromised(setting.rate())));
                if (value != moved.of(control)) {
                    values.put(control, value);
                }
            } else if (!isPromised(frequency, moved)) {
                values.putAll(promised((Value.Computed) frequency, moved).values());
            }
        }
        return moved;
    }

    /** The lowest moving frequency whose accuracy is promised. A 32-bit float holds it. */
    public static double lowestPromised(double rate) {
        return Math.min(LOWEST_FREQUENCY, (float) (LOWEST_SHARE * rate));
    }

    /** The highest, rounded down to what a 32-bit float holds: to whole hertz at the rates of audio. */
    private static double highestPromised(double rate) {
        double step = rate < RATES.get(0) ? 0x1p-10 : 1;
        return step * Math.floor(HIGHEST_SHARE * rate / step);
    }

    /** Takes an expression's controls toward their defaults, or else toward its other extreme, until it is in range. */
    private static Setting promised(Value.Computed frequency, Setting setting) {
        boolean low = frequency.at(setting) < lowestPromised(setting.rate());
        Setting goal = setting;
        for (Control control : frequency.term().movers()) {
            goal = goal.of(control) == control.initial() ? goal : goal.with(control, control.initial());
        }
        goal = isPromised(frequency, goal) ? goal : (low ? frequency.highest() : frequency.lowest()).over(setting);
        Setting reached = frequency.toward(
                setting, goal, low ? lowestPromised(setting.rate()) * INSIDE : HIGHEST_SHARE * setting.rate() / INSIDE);
        return isPromised(frequency, reached) ? reached : setting;
    }

    private static boolean isPromised(Value frequency, Setting setting) {
        double hertz = frequency.at(setting);
        return hertz >= lowestPromised(setting.rate()) && hertz <= HIGHEST_SHARE * setting.rate();
    }

    /** Whether accuracy is promised at a setting. At any other, code need only stay bounded. */
    public static boolean isPromised(Design design, Setting setting) {
        return frequencies(design.spec()).stream().allMatch(frequency -> isPromised(frequency, setting))
                && design.stages().stream().noneMatch(stage -> stage.design().edgesMeet(setting));
    }

    /** The stages' frequencies that controls move: first the controls that stand alone, in their order, then the expressions. */
    public static List<Value> frequencies(Spec spec) {
        Set<Control> alone = new HashSet<>();
        for (Value value : spec.moving()) {
            if (value instanceof Value.Controlled controlled) {
                alone.add(controlled.control());
            }
        }
        return Stream.<Value>concat(
                        spec.movers().stream()
                                .filter(control -> control.unit() == Unit.HERTZ && alone.contains(control))
                                .map(Value.Controlled::new),
                        spec.expressions().stream()
                                .filter(expression -> expression.unit() == Unit.HERTZ && expression.moves()))
                .toList();
    }
}
