package dev.polesmith.spec;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A sample rate and values for controls. A control that is left out has its default. */
public record Setting(double rate, Map<Control, Double> values) {
    public static Setting defaults(double rate) {
        return new Setting(rate, Map.of());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Setting that && Double.compare(rate, that.rate) == 0 && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return 31 * Double.hashCode(rate) + values.hashCode();
    }

    public double of(Control control) {
        return control.clamp(values.getOrDefault(control, control.initial()));
    }

    public Setting with(Control control, double value) {
        Map<Control, Double> changed = new LinkedHashMap<>(values);
        changed.put(control, value);
        return new Setting(rate, Collections.unmodifiableMap(changed));
    }

    /** The setting that lies a share of the way to another. */
    public Setting toward(Setting goal, double share) {
        Map<Control, Double> between = new LinkedHashMap<>(values);
        between.putAll(goal.values);
        between.replaceAll((control, value) -> of(control) + share * (goal.of(control) - of(control)));
        return new Setting(rate + share * (goal.rate - rate), Collections.unmodifiableMap(between));
    }

    /** As in "48000 Hz, freq = 20 Hz". */
    public String describe() {
        StringBuilder text = new StringBuilder(Unit.HERTZ.show(rate));
        values.forEach((control, value) ->
                text.append(", " + control.name() + " = " + control.unit().show(value)));
        return text.toString();
    }
}
