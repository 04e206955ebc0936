package dev.polesmith.design;

import dev.polesmith.spec.Control;
import dev.polesmith.spec.Lfo;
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

/** The settings at which a design is judged. */
public final class Settings {
    /** The lowest rate at which music is usually made. */
    public static final double LOWEST_USUAL_RATE = 44_100;

    private static final List<Double> RATES = List.of(
            8_000.0, 11_025.0, 16_000.0, 22_050.0, 32_000.0, 44_100.0, 48_000.0, 88_200.0, 96_000.0, 176_400.0,
            192_000.0);

    /** Accuracy is promised for moving frequencies from so many hertz to this share of the rate. */
    private static final double LOWEST_FREQUENCY = 10;

    private static final double HIGHEST_SHARE = 0.46;
    private static final int ALL_CORNERS_UP_TO = 3;

    private Settings() {}

    /** The spec's rate, or those from 8 to 192 kHz where it follows the host's. */
    public static List<Double> rates(Spec spec) {
        return spec.sampleRate().isPresent() ? List.of(spec.sampleRate().getAsDouble()) : RATES;
    }

    /** The defaults, then each control at each end of its range while the others keep their defaults. */
    public static List<Setting> ends(Spec spec, double rate) {
        List<Setting> settings = new ArrayList<>(List.of(Setting.defaults(rate)));
        for (Control control : spec.movers()) {
            settings.add(Setting.defaults(rate).with(control, control.min()));
            settings.add(Setting.defaults(rate).with(control, control.max()));
        }
        return settings;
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

    /** The nearest value of a control at which accuracy is promised, as far as its range allows. */
    private static double promised(Control control, double value, double rate) {
        return control.clamp(
                control.unit() == Unit.HERTZ
                        ? Math.min(Math.max(value, LOWEST_FREQUENCY), Math.floor(HIGHEST_SHARE * rate))
                        : value);
    }

    /** The setting with each moving frequency at that value. */
    public static Setting promised(Spec spec, Setting setting) {
        Map<Control, Double> values = new LinkedHashMap<>(setting.values());
        for (Control control : tuners(spec)) {
            double value = promised(control, setting.of(control), setting.rate());
            if (value != setting.of(control)) {
                values.put(control, value);
            }
        }
        return new Setting(setting.rate(), Collections.unmodifiableMap(values));
    }

    /** Whether accuracy is promised at a setting. At any other, code need only stay bounded. */
    public static boolean isPromised(Design design, Setting setting) {
        return tuners(design.spec()).stream()
                        .mapToDouble(setting::of)
                        .allMatch(hertz -> hertz >= LOWEST_FREQUENCY && hertz <= HIGHEST_SHARE * setting.rate())
                && design.stages().stream()
                        .noneMatch(stage -> stage.design() instanceof ClassicalDesign band && band.edgesMeet(setting));
    }

    /** The controls and LFOs that are frequencies, other than an LFO's speed. */
    private static List<Control> tuners(Spec spec) {
        Set<Control> speeds = new HashSet<>();
        for (Lfo lfo : spec.lfos()) {
            if (lfo.frequency() instanceof Value.Controlled speed) {
                speeds.add(speed.control());
            }
        }
        return Lists.filter(spec.movers(), control -> control.unit() == Unit.HERTZ && !speeds.contains(control));
    }
}
