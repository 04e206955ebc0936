package dev.polesmith.design;

import dev.polesmith.spec.Discretisation;
import dev.polesmith.spec.Filter;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Shape;
import dev.polesmith.spec.Stage;
import dev.polesmith.spec.Unit;
import dev.polesmith.spec.Value;
import dev.polesmith.spec.Warp;
import dev.polesmith.text.Lists;
import java.util.List;
import java.util.Optional;

/** A stage that a formula gives: a gain, or one section. */
public record SimpleDesign(Stage stage, Filter.Simple filter) implements StageDesign {
    @Override
    public List<Part> parts(Setting setting) {
        Part part = tuned(setting);
        // What is left of an equaliser above the top is its gain at DC.
        return List.of(isOutOfReach(setting) && part instanceof Section section ? section.flattened() : part);
    }

    /** The frequency of a peak, a notch or a shelf, which has no effect above it. */
    private Optional<Value> equalisedAt() {
        if (filter instanceof Filter.Peak peak) {
            return Optional.of(peak.centre());
        }
        if (filter instanceof Filter.Shelf shelf) {
            return Optional.of(shelf.cutoff());
        }
        return filter instanceof Filter.StateVariable svf && svf.isNotch()
                ? Optional.of(svf.cutoff())
                : Optional.empty();
    }

    private boolean isOutOfReach(Setting setting) {
        return equalisedAt().stream().anyMatch(value -> Warp.isPastTheTop(value.at(setting), setting.rate()));
    }

    @Override
    public Optional<String> pastTheTop(Setting setting) {
        if (isOutOfReach(setting)) {
            return Optional.of(
                    filter instanceof Filter.Shelf shelf && shelf.low() ? "it is a plain gain" : "it is flat");
        }
        if (filter instanceof Filter.OnePole onePole && onePole.cutoff(setting) > onePole.ceiling() * setting.rate()) {
            return Optional.of("it is held at " + Unit.HERTZ.show(onePole.ceiling() * setting.rate()));
        }
        return filter instanceof Filter.StateVariable svf
                ? StageDesign.clamped(svf.cutoff().at(setting), setting)
                : Optional.empty();
    }

    private Part tuned(Setting setting) {
        if (filter instanceof Filter.Gain gain) {
            double factor = gain.unit() == Unit.GAIN
                    ? amplitude(gain.amount(), setting)
                    : gain.amount().at(setting);
            return Fir.gain(gain.invert() ? -factor : factor);
        }
        if (filter instanceof Filter.Shelf shelf) {
            return shelf(shelf, setting);
        }
        if (filter instanceof Filter.Peak peak) {
            double g = Warp.g(peak.centre().at(setting), setting.rate());
            double gain = amplitude(peak.decibels(), setting);
            double damping = Warp.damping(peak.width(), g, setting) * poleRatio(gain, peak.corner());
            return Section.twoPole(g, damping, 1, gain, 1);
        }
        if (filter instanceof Filter.OnePole onePole) {
            return onePole(onePole, setting);
        }
        Filter.StateVariable svf = (Filter.StateVariable) filter;
        double g = Warp.g(svf.cutoff().at(setting), setting.rate());
        double damping = Warp.damping(svf.width(), g, setting);
        double band = svf.mix().get(1).at(setting) / (svf.shape().equals(Optional.of(Shape.RESONATOR)) ? damping : 1);
        return Section.twoPole(
                g, damping, svf.mix().get(0).at(setting), band, svf.mix().get(2).at(setting));
    }

    private static double amplitude(Value decibels, Setting setting) {
        return StrictMath.pow(10, decibels.at(setting) / 20);
    }

    /** How far the poles lie from where they are at 0 dB. The zeros lie {@code gain} times as far. */
    private static double poleRatio(double gain, boolean corner) {
        return corner ? Math.max(1, 1 / gain) : 1 / Math.sqrt(gain);
    }

    /** A high shelf is a low one with its frequencies mirrored about the cutoff. */
    private static Section shelf(Filter.Shelf shelf, Setting setting) {
        double g = Warp.g(shelf.cutoff().at(setting), setting.rate());
        double gain = amplitude(shelf.decibels(), setting);
        Section low = shelf.order() == 1
                ? Section.onePole(poleRatio(gain, shelf.corner()), gain, 1)
                : Section.twoPole(
                        StrictMath.pow(gain, -0.25), Warp.damping(shelf.width(), g, setting), gain, Math.sqrt(gain), 1);
        return (shelf.low() ? low : low.inverted()).shifted(g);
    }

    private static Section onePole(Filter.OnePole filter, Setting setting) {
        double angle = Math.PI * Math.min(filter.cutoff(setting) / setting.rate(), filter.ceiling());
        boolean highpass = filter.shape() == Shape.HIGHPASS;
        if (filter.method() == Discretisation.NAIVE) {
            // y += 2 angle (x - y) has the state of a trapezoidal filter at this g, also while the cutoff moves.
            double g = angle / (1 - angle);
            return highpass ? Section.onePole(g, 0, 1 + g) : Section.onePole(g, 1, g);
        }
        double g = filter.method() == Discretisation.UNWARPED ? angle : StrictMath.tan(angle);
        return highpass ? Section.onePole(g, 0, 1) : Section.onePole(g, 1, filter.shape() == Shape.ALLPASS ? -1 : 0);
    }

    @Override
    public String describe() {
        if (filter instanceof Filter.Gain gain) {
            return (gain.unit() == Unit.GAIN ? "Gain " : "Gain factor ")
                    + gain.amount().show(gain.unit())
                    + (gain.invert() ? " (inverted)" : "");
        }
        if (filter instanceof Filter.Shelf shelf) {
            return (shelf.low() ? "Low" : "High") + " shelf, order " + shelf.order() + ", cutoff "
                    + shelf.cutoff().show(Unit.HERTZ) + (shelf.corner() ? " (corner)" : "") + ", gain "
                    + shelf.decibels().show(Unit.GAIN)
                    + (shelf.order() == 2 ? ", " + shelf.width().describe() : "");
        }
        if (filter instanceof Filter.Peak peak) {
            return "Peak, centre " + peak.centre().show(Unit.HERTZ) + ", gain "
                    + peak.decibels().show(Unit.GAIN) + ", " + peak.width().describe()
                    + (peak.corner() ? " (corner)" : "");
        }
        if (filter instanceof Filter.OnePole onePole) {
            List<Value> tuning = onePole.tuning();
            String cutoff = tuning.size() == 1
                    ? "cutoff " + tuning.get(0).show(Unit.HERTZ)
                    : "resistance " + tuning.get(0).show(Unit.OHMS) + ", capacitance "
                            + tuning.get(1).show(Unit.FARADS);
            Discretisation method = onePole.method();
            return "One-pole " + onePole.shape().title() + ", " + cutoff
                    + (method == Discretisation.BILINEAR ? "" : " (" + method.word() + ")");
        }
        Filter.StateVariable svf = (Filter.StateVariable) filter;
        String mix = "mix of " + Lists.join(", ", svf.mix(), weight -> weight.show(Unit.WEIGHT));
        return "State-variable " + svf.shape().map(Shape::title).orElse(mix) + ", cutoff "
                + svf.cutoff().show(Unit.HERTZ) + ", " + svf.width().describe();
    }
}
