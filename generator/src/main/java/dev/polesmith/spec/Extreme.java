package dev.polesmith.spec;

import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A value of an expression, and a setting that gives it. The setting lists the controls that the expression follows. */
public record Extreme(double value, Setting setting, boolean followsTheRate) {
    /** As in " at freq = 20 Hz and a sample rate of 8000 Hz", or empty where nothing moves. */
    public String where() {
        List<String> parts = new ArrayList<>();
        setting.values()
                .forEach((control, at) ->
                        parts.add(control.name() + " = " + control.unit().show(at)));
        if (followsTheRate) {
            parts.add("a sample rate of " + Unit.HERTZ.show(setting.rate()));
        }
        return parts.isEmpty() ? "" : " at " + Words.series(parts, "and");
    }

    /** Another setting, with these values of the controls. */
    public Setting over(Setting other) {
        Setting result = other;
        for (Map.Entry<Control, Double> entry : setting.values().entrySet()) {
            result = other.of(entry.getKey()) == entry.getValue()
                    ? result
                    : result.with(entry.getKey(), entry.getValue());
        }
        return result;
    }
}
