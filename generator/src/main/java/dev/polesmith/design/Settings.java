package dev.polesmith.design;

import dev.polesmith.spec.Control;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Spec;
import java.util.ArrayList;
import java.util.List;

/** The settings at which a design is judged. */
public final class Settings {
    private static final List<Double> USUAL_RATES =
            List.of(44_100.0, 48_000.0, 88_200.0, 96_000.0, 176_400.0, 192_000.0);
    private static final int ALL_CORNERS_UP_TO = 3;

    private Settings() {}

    /** The spec's rate, or the usual ones where it follows the host's. */
    public static List<Double> rates(Spec spec) {
        return spec.sampleRate().isPresent() ? List.of(spec.sampleRate().getAsDouble()) : USUAL_RATES;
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
}
