package dev.polesmith.export;

import dev.polesmith.design.Accuracy;
import dev.polesmith.design.Biquad;
import dev.polesmith.design.DelayPart;
import dev.polesmith.design.Design;
import dev.polesmith.design.Fir;
import dev.polesmith.design.Part;
import dev.polesmith.design.Port;
import dev.polesmith.source.Messages;
import dev.polesmith.source.Place;
import dev.polesmith.source.Refusal;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Spec;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Templates;
import dev.polesmith.text.Words;
import java.util.List;
import java.util.Map;

/** A design at one setting, as the text that another tool loads. */
public final class Export {
    /** A twentieth of the peak, or 0.4 dB there. Tools with 32-bit coefficients come close to it with any bass filter. */
    private static final double USUAL_LIMIT = 0.05;

    /** A gain beyond this, either way, is written as a section, which every tool takes. */
    private static final double MOST_GAIN = 1e5;

    /**
     * A step as the templates need it.
     *
     * @param kind {@code biquad}, {@code gain}, {@code delay} or {@code convolution}
     * @param values b0, b1, b2, a1 and a2 with the tool's signs; the dB; the samples; or the taps
     */
    public record Step(String kind, List<String> values) {}

    /** The steps of some channels, which are counted from 0. With none named, it is for every channel. */
    public record Chain(List<Integer> channels, List<Step> steps) {}

    /** What the templates read. {@code split} says whether the channels have chains of their own. */
    public record Model(String name, String rate, List<String> controls, boolean split, List<Chain> chains) {}

    private final Design design;
    private final ExportFormat format;
    private final Series series;
    private final Messages messages;

    private Export(Design design, ExportFormat format, String file, Messages messages) {
        this.design = design;
        this.format = format;
        this.series = new Series(format, file);
        this.messages = messages;
    }

    /** The paths are those of one output. What the format cannot hold is refused, in the name of the file. */
    public static String of(
            Design design,
            Setting setting,
            Map<Port, List<Part>> paths,
            ExportFormat format,
            String file,
            Messages messages) {
        return new Export(design, format, file, messages).text(setting, paths);
    }

    private String text(Setting setting, Map<Port, List<Part>> paths) {
        Spec spec = design.spec();
        if (!spec.modulators().isEmpty()) {
            throw series.cannotHold("a filter that an LFO or a follower moves", Series.GENERATE);
        }
        String rate = Numbers.exact(setting.rate());
        if (setting.rate() != Math.rint(setting.rate()) && !format.has(ExportFormat.Trait.FRACTIONAL_RATES)) {
            throw series.cannotHold(
                    "a filter for " + rate + " Hz, since it runs only at whole sample rates",
                    "give a whole rate, or " + ExportFormat.useOneWith(ExportFormat.Trait.FRACTIONAL_RATES));
        }
        List<Chain> chains =
                Lists.map(paths.entrySet(), path -> new Chain(channels(path.getKey()), steps(path.getValue())));
        if (spec.sampleRate().isEmpty() && setting.rate() == Spec.DEFAULT_RATE) {
            messages.note(
                    Place.whole(series.file()),
                    "these coefficients are right only at a sample rate of " + rate + " Hz",
                    "if the tool runs at another, give that with `--rate`");
        }
        List<String> controls = Lists.map(
                spec.controls(),
                control -> Words.lowerCamel(control.name()) + " = "
                        + control.unit().show(setting.of(control)));
        return Templates.fill(
                "design/" + format.word(), new Model(design.name(), rate, controls, design.differsByChannel(), chains));
    }

    private List<Integer> channels(Port port) {
        int count = design.spec().channels();
        return port.channel().isPresent()
                ? List.of(port.channel().getAsInt())
                : Lists.generate(count == 1 ? 0 : count, channel -> channel);
    }

    private List<Step> steps(List<Part> path) {
        List<Part> steps = series.of(path);
        checkRounding(Deviation.of(steps, format));
        return Lists.map(steps, this::step);
    }

    private void checkRounding(double deviation) {
        Spec spec = design.spec();
        double limit = spec.accuracy().isPresent() ? Accuracy.required(spec) : USUAL_LIMIT;
        String cure = "make the filter less sharp, move it from the ends of the spectrum, or use a lower sample rate";
        String rounding = "rounding in " + format.title();
        if (Double.isInfinite(deviation)) {
            throw new Refusal(series.file(), rounding + " would make this filter unstable", cure);
        }
        String change = " the response by " + Numbers.rounded(100 * deviation, 2) + "% of its peak";
        if (deviation > limit) {
            int accepted = (int) Math.ceil(20 * StrictMath.log10(deviation));
            throw new Refusal(
                    series.file(),
                    rounding + " would change" + change + ", and " + Numbers.rounded(100 * limit, 2) + "% is allowed",
                    cure + (accepted < -10 ? "; or accept it with `accuracy: " + accepted + " dB`" : ""));
        }
        if (deviation > Accuracy.required(spec)) {
            messages.note(Place.whole(series.file()), rounding + " changes" + change, "for less, " + cure);
        }
    }

    private Step step(Part part) {
        if (part instanceof DelayPart delay) {
            return new Step("delay", List.of(Integer.toString(delay.first())));
        }
        double gain = Series.gain(part).orElse(0);
        if (format.has(ExportFormat.Trait.GAINS) && gain > 1 / MOST_GAIN && gain < MOST_GAIN) {
            return new Step("gain", List.of(Numbers.rounded(20 * StrictMath.log10(gain), 13)));
        }
        double sign = format.has(ExportFormat.Trait.ADDS_FEEDBACK) ? -1 : 1;
        return Biquad.ofRow(part)
                .map(c -> new Step(
                        "biquad",
                        Lists.map(List.of(c.b0(), c.b1(), c.b2(), sign * c.a1(), sign * c.a2()), format::number)))
                .orElseGet(() -> new Step("convolution", Lists.map(((Fir) part).taps(), format::number)));
    }
}
