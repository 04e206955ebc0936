package dev.polesmith.design;

import dev.polesmith.spec.Filter;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Stage;
import dev.polesmith.spec.Unit;
import dev.polesmith.spec.Warp;
import java.util.List;
import java.util.Optional;

/**
 * A delay, with the stages in its loop.
 *
 * @param shortest the count of samples at which it is held, should it be asked for fewer
 */
public record DelayDesign(
        Stage stage, Filter.Delay filter, List<StageDesign> loop, DelayPart.Build build, double shortest)
        implements StageDesign {
    /** A loop may lead the phase, as a high-pass does. The line makes up for this many periods of that. */
    public static final double MOST_LEAD = 0.5;

    @Override
    public List<Part> parts(Setting setting) {
        return List.of(part(setting));
    }

    public DelayPart part(Setting setting) {
        List<Part> parts = StageDesign.parts(loop, setting);
        return new DelayPart(
                build,
                Math.max(shortest, asked(filter, parts, setting)),
                (int) Math.ceil(longest(setting.rate())),
                filter.isTuned() ? Warp.g(filter.length().at(setting), setting.rate()) : 0,
                filter.feedback().at(setting),
                parts);
    }

    /** The samples that the line should hold: for a pitch, its period less the loop's phase delay. */
    static double asked(Filter.Delay filter, List<Part> loop, Setting setting) {
        double value = filter.length().at(setting);
        double samples = Math.min(filter.samples(value, setting.rate()), filter.mostSamples(setting.rate()));
        return filter.isTuned()
                ? samples * (1 - Math.max(-MOST_LEAD, LoopLag.of(loop, Warp.g(value, setting.rate())) / (2 * Math.PI)))
                : samples;
    }

    /** The most samples that the line can have to hold. */
    public double longest(double rate) {
        return Math.max(shortest, filter.mostSamples(rate) * (filter.isTuned() && !loop.isEmpty() ? 1 + MOST_LEAD : 1));
    }

    /** Whether it sings by itself at this setting. */
    public boolean oscillates(Setting setting) {
        return build.grows()
                && LoopGain.of(filter.feedback().at(setting), StageDesign.parts(loop, setting))
                        .grows();
    }

    @Override
    public Optional<String> pastTheTop(Setting setting) {
        return filter.isTuned() ? StageDesign.clamped(filter.length().at(setting), setting) : Optional.empty();
    }

    @Override
    public String describe() {
        String length = filter.length().show(filter.unit());
        String counted = filter.unit() != Unit.NUMBER ? "" : length.equals("1") ? " sample" : " samples";
        return (filter.isTuned() ? "Delay tuned to " : "Delay of ")
                + length
                + counted
                + (filter.feedsBack() ? ", feedback " + filter.feedback().show(Unit.WEIGHT) : "");
    }
}
