package dev.polesmith.design;

import dev.polesmith.spec.Filter;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Stage;
import dev.polesmith.spec.Unit;
import dev.polesmith.spec.Value;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** A virtual analog stage. */
public record AnalogDesign(Stage stage, Filter.VirtualAnalog filter) implements StageDesign {
    /** The share of the rate up to which a saturating stage keeps its accuracy. */
    public static final double SOLVED_UP_TO = 0.41;

    @Override
    public List<Part> parts(Setting setting) {
        int factor = filter.oversampling();
        VirtualAnalogPart core = core(setting, factor);
        return List.of(factor == 1 ? core : new VirtualAnalogPart.Oversampled(factor, List.of(core)));
    }

    private VirtualAnalogPart core(Setting setting, int factor) {
        double rate = setting.rate();
        if (filter instanceof Filter.Ladder ladder) {
            double g = Warp.g(ladder.cutoff().at(setting), rate, factor);
            double blocker = Warp.g(ladder.blocker().at(setting), rate, factor);
            List<Double> mix = Lists.map(ladder.mix(), weight -> weight.at(setting));
            return new VirtualAnalogPart.Ladder(ladder, g, ladder.feedback().at(setting), blocker, mix);
        }
        if (filter instanceof Filter.SaturatedSvf svf) {
            return svf(svf, setting, factor, 0);
        }
        if (filter instanceof Filter.Phaser phaser) {
            double g = Warp.g(phaser.cutoff().at(setting), rate);
            Section allpass = phaser.poles() == 1
                    ? Section.onePole(g, 1, -1)
                    : Section.twoPole(g, Warp.damping(phaser.width(), g, setting), 1, -1, 1);
            return new VirtualAnalogPart.Phaser(phaser.stages(), allpass, blend(phaser.blend(), setting));
        }
        Filter.Flanger flanger = (Filter.Flanger) filter;
        DoubleUnaryOperator samples = ms -> Math.max(Filter.Flanger.SHORTEST, ms * rate / 1000);
        return new VirtualAnalogPart.Flanger(
                samples.applyAsDouble(
                        Math.min(flanger.delay().at(setting), flanger.delay().most())),
                (int) samples.applyAsDouble(flanger.delay().most()),
                flanger.delay().moves(),
                blend(flanger.blend(), setting));
    }

    private VirtualAnalogPart svf(Filter.SaturatedSvf svf, Setting setting, int factor, double leastDamping) {
        Section linear = new SimpleDesign(stage, svf.linear()).sections(setting).get(0);
        double g = Warp.g(svf.linear().cutoff().at(setting), setting.rate(), factor);
        double damping = Math.max(linear.damping(), leastDamping);
        return new VirtualAnalogPart.SaturatedSvf(
                Section.twoPole(g, damping, linear.low(), linear.band(), linear.high()), svf.saturation());
    }

    private static VirtualAnalogPart.Blend blend(Filter.Blend blend, Setting setting) {
        double mix = blend.mix().at(setting);
        return new VirtualAnalogPart.Blend(blend.feedback().at(setting), 1 - mix, blend.invert() ? -mix : mix);
    }

    /** The cutoff, or 0 for a flanger. */
    private Value cutoff() {
        if (filter instanceof Filter.Ladder ladder) {
            return ladder.cutoff();
        }
        if (filter instanceof Filter.SaturatedSvf svf) {
            return svf.linear().cutoff();
        }
        return filter instanceof Filter.Phaser phaser ? phaser.cutoff() : new Value.Fixed(0);
    }

    @Override
    public Optional<String> pastTheTop(Setting setting) {
        return filter instanceof Filter.SaturatedSvf svf
                ? new SimpleDesign(stage, svf.linear()).pastTheTop(setting)
                : StageDesign.clamped(cutoff().at(setting), setting);
    }

    /** The stage as its error is estimated: at the host's rate, and no sharper than a saturator leaves it on noise. */
    public VirtualAnalogPart estimated(Setting setting) {
        VirtualAnalogPart core = core(setting, 1);
        if (core instanceof VirtualAnalogPart.Ladder ladder) {
            double feedback = Math.min(ladder.feedback(), ladder.filter().mostEffectiveFeedback());
            return new VirtualAnalogPart.Ladder(ladder.filter(), ladder.g(), feedback, ladder.blocker(), ladder.mix());
        }
        return filter instanceof Filter.SaturatedSvf svf
                ? svf(svf, setting, 1, Filter.SaturatedSvf.LEAST_EFFECTIVE_DAMPING)
                : core;
    }

    /** Whether the stage saturates at a cutoff so high that it is only promised to stay bounded. */
    public boolean outrunsItsSolver(Setting setting) {
        return filter.saturates()
                && filter.oversampling() == 1
                && cutoff().at(setting) > SOLVED_UP_TO * setting.rate() * (1 + 1e-6);
    }

    /** Whether the stage sings by itself at this setting. */
    public boolean oscillates(Setting setting) {
        return filter instanceof Filter.Ladder ladder
                && filter.saturates()
                && ladder.feedback().at(setting) >= Filter.Ladder.threshold(ladder.diode());
    }

    @Override
    public String describe() {
        List<String> parts = new ArrayList<>();
        if (filter instanceof Filter.Ladder ladder) {
            parts.add((ladder.diode() ? "Diode ladder " : "Ladder ") + ladder.mode());
            parts.add("cutoff " + ladder.cutoff().show(Unit.HERTZ));
            parts.add(
                    "feedback " + ladder.feedback().show(Unit.WEIGHT) + (ladder.compensate() ? " (compensated)" : ""));
            if (ladder.blocker().most() > 0) {
                parts.add("high-passed at " + ladder.blocker().show(Unit.HERTZ));
            }
        } else if (filter instanceof Filter.SaturatedSvf svf) {
            parts.add(new SimpleDesign(stage, svf.linear()).describe());
        } else if (filter instanceof Filter.Phaser phaser) {
            parts.add("Phaser, " + phaser.stages() + (phaser.poles() == 1 ? " one" : " two") + "-pole all-passes at "
                    + phaser.cutoff().show(Unit.HERTZ));
            parts.add(describe(phaser.blend()));
        } else if (filter instanceof Filter.Flanger flanger) {
            parts.add("Flanger, delay " + flanger.delay().show(Unit.MILLISECONDS));
            parts.add(describe(flanger.blend()));
        }
        if (filter.saturates()) {
            parts.add("saturation " + filter.saturation().word());
        }
        if (filter.oversampling() > 1) {
            parts.add("oversampled " + filter.oversampling() + " times, with a latency of "
                    + Numbers.rounded(VirtualAnalogPart.Oversampled.latency(filter.oversampling()), 3)
                    + " samples at low frequencies");
        }
        return String.join(", ", parts);
    }

    private static String describe(Filter.Blend blend) {
        return "feedback " + blend.feedback().show(Unit.WEIGHT) + ", mix "
                + blend.mix().show(Unit.WEIGHT) + (blend.invert() ? " (inverted)" : "");
    }
}
