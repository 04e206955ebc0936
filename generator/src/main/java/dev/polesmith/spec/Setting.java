package dev.polesmith.spec;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** A sample rate and values for controls. A control that is left out has its default. */
public record Setting(double rate, Map<Control, Double> values) {
    public static Setting defaults(double rate) {
        return new Setting(rate, Map.of());
    }

    public double of(Control control) {
        return control.clamp(values.getOrDefault(control, control.initial()));
    }

    public Setting with(Control control, double value) {
        Map<Control, Double> changed = new LinkedHashMap<>(values);
        changed.put(control, value);
        return new Setting(rate, Collections.unmodifiableMap(changed));
    }

    /** As in "48000 Hz, freq = 20 Hz". */
    public String describe() {
        StringBuilder text = new StringBuilder(Unit.HERTZ.show(rate));
        values.forEach((control, value) ->
                text.append(", " + control.name() + " = " + control.unit().show(value)));
        return text.toString();
    }
}
