package dev.polesmith.plan;

import dev.polesmith.design.Accuracy;
import dev.polesmith.design.Design;
import dev.polesmith.design.Settings;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Spec;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** The settings at which a plan is judged: at every rate the defaults, each control's ends, and the corners. */
final class CheckedSettings {
    /** Below this rate, high frequencies are clamped so often that forms are not slowed down for the usual accuracy. */
    private static final double LOW_RATE = 22_050;

    /** The error that forms are chosen for at such a rate, and where code need only stay bounded. */
    private static final double LOW_RATE_AIM = 1e-4;

    private static final double BOUNDED_AIM = 1e-2;

    private CheckedSettings() {}

    /**
     * A setting, and the error that forms are chosen for there.
     *
     * @param rest the setting from which it differs in one control at most
     */
    record Item(Setting setting, Prediction.Kind kind, Aim aim, Setting rest, boolean isCorner) {}

    /** The error beyond which a slower form is chosen, and that beyond which one of the same price is. */
    record Aim(double slower, double samePrice) {
        Aim times(double share) {
            return new Aim(share * slower, share * samePrice);
        }
    }

    /** A setting for which no accuracy is promised is joined by the nearest one for which it is. */
    static List<Item> of(Design design, double usual) {
        Spec spec = design.spec();
        Map<Setting, Item> items = new LinkedHashMap<>();
        for (boolean corner : List.of(false, true)) {
            for (double rate : Settings.rates(spec)) {
                boolean low = spec.sampleRate().isEmpty() && rate < LOW_RATE;
                double required = Accuracy.required(spec);
                Aim aim = new Aim(
                        Math.min(required, low ? Math.max(usual, LOW_RATE_AIM) : usual), Math.min(required, usual));
                Prediction.Kind kind = corner ? Prediction.Kind.CORNER : Prediction.Kind.END;
                BiConsumer<Setting, Setting> add = (setting, rest) -> items.computeIfAbsent(
                        setting,
                        unknown -> Settings.isPromised(design, setting)
                                ? new Item(setting, kind, aim, rest, corner)
                                : new Item(setting, Prediction.Kind.BEYOND, beyond(spec, setting, aim), rest, corner));
                Setting defaults = Setting.defaults(rate);
                Setting nearest = Settings.promised(spec, defaults);
                for (Setting given : corner ? Settings.corners(spec, rate) : Settings.ends(spec, rate)) {
                    Setting promised = Settings.promised(spec, given);
                    add.accept(promised, corner ? promised : restOf(promised, nearest));
                    add.accept(given, corner ? given : restOf(given, defaults));
                }
            }
        }
        return List.copyOf(items.values());
    }

    /** With all controls at their defaults, a filter is worth making accurate even where nothing is promised. */
    private static Aim beyond(Spec spec, Setting setting, Aim promised) {
        boolean untouched = spec.controls().stream().allMatch(control -> setting.of(control) == control.initial());
        return new Aim(BOUNDED_AIM, untouched ? promised.samePrice() : BOUNDED_AIM);
    }

    /** An expression's extreme may lie several controls away from the usual rest, and is then its own. */
    private static Setting restOf(Setting setting, Setting usual) {
        long moved = Stream.concat(setting.values().keySet().stream(), usual.values().keySet().stream())
                .distinct()
                .filter(control -> setting.of(control) != usual.of(control))
                .count();
        return moved > 1 ? setting : usual;
    }
}
