package dev.polesmith.generate;

import dev.polesmith.design.Biquad;
import dev.polesmith.design.ClassicalDesign;
import dev.polesmith.design.Design;
import dev.polesmith.design.DiagramDesign;
import dev.polesmith.design.Fir;
import dev.polesmith.design.Part;
import dev.polesmith.design.Roots;
import dev.polesmith.design.Section;
import dev.polesmith.design.StageDesign;
import dev.polesmith.design.VirtualAnalogPart;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Filter;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Spelled;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Templates;
import dev.polesmith.text.Words;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;

/** A design written out for people and for other programs. */
public final class DesignText {
    /** How to write it. */
    public enum Format implements Spelled {
        TEXT,
        JSON,
        SOS;

        @Override
        public String spellings() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A complex number's parts, and the same number for reading. */
    public record Root(String re, String im, String text) {}

    /** A section as its templates need it. */
    public record SectionView(
            String title,
            int order,
            String frequency,
            String q,
            List<String> row,
            List<String> taps,
            String equation,
            List<Root> poles,
            List<Root> zeros,
            String channel) {

        private SectionView in(int index) {
            return new SectionView(
                    "channel " + (index + 1) + ", " + title,
                    order,
                    frequency,
                    q,
                    row,
                    taps,
                    equation,
                    poles,
                    zeros,
                    Integer.toString(index + 1));
        }
    }

    /** A control with its value, exactly and for reading. */
    public record ControlView(String name, String value, String shown) {}

    /** A stage, with the counts of its poles and its sections. */
    public record StageView(
            String description, String position, int order, int poles, long sections, List<String> equations) {}

    /** The model of every format. {@code size} counts the poles and the sections in words. */
    public record Model(
            String name,
            String rate,
            boolean smallSignal,
            List<String> outline,
            List<ControlView> controls,
            List<StageView> stages,
            int poleCount,
            String size,
            List<SectionView> sections,
            List<LoosePoles> loosePoles) {}

    private DesignText() {}

    /** {@code leaves} is what to list: the whole design's sections, or those of one output, by their channel where the channels differ. */
    public static String of(Design design, Setting setting, Map<OptionalInt, List<Part>> leaves, Format format) {
        List<SectionView> sections = leaves.entrySet().stream()
                .flatMap(own -> sections(own.getValue(), own.getKey(), setting.rate()).stream())
                .toList();
        int poles = sections.stream().mapToInt(SectionView::order).sum();
        Model model = new Model(
                design.name(),
                Numbers.exact(setting.rate()),
                design.saturates(),
                design.outline(),
                Lists.map(design.spec().controls(), control -> view(control, setting.of(control))),
                Lists.map(design.stages(), stage -> stage(stage, setting)),
                poles,
                Words.count(poles, "pole") + " in " + Words.count(sections.size(), "section"),
                sections,
                Lists.flatMap(leaves.entrySet(), own -> LoosePoles.of(own.getValue(), own.getKey(), setting.rate())));
        return Templates.fill("design/" + format.word(), model);
    }

    /** A view of each section and convolution. Circuitry gives its small-signal sections, where it has any. */
    public static List<SectionView> sections(List<Part> leaves, OptionalInt channel, double rate) {
        return leaves.stream()
                .flatMap(part ->
                        part instanceof VirtualAnalogPart circuitry ? circuitry.factored().stream() : Stream.of(part))
                .map(part -> part instanceof Section section ? view(section, rate) : view((Fir) part))
                .map(view -> channel.isPresent() ? view.in(channel.getAsInt()) : view)
                .toList();
    }

    /** A convolution of up to three taps is a row too. */
    private static SectionView view(Fir fir) {
        List<Double> taps = fir.taps();
        Optional<Biquad> row = Biquad.ofRow(fir);
        return new SectionView(
                fir.describe(),
                0,
                "null",
                "null",
                Lists.map(row.map(Biquad::row).orElse(List.of()), Numbers::exact),
                Lists.map(taps, Numbers::exact),
                row.map(DesignText::equation).orElse("y[n] = the sum of b[k] x[n-k]"),
                List.of(),
                List.of(),
                "");
    }

    private static ControlView view(Control control, double value) {
        return new ControlView(
                control.name(), Numbers.exact(value), control.unit().show(value));
    }

    private static StageView stage(Design.Listed listed, Setting setting) {
        StageDesign stage = listed.design();
        int poles = stage instanceof DiagramDesign drawn
                ? drawn.core(setting, 1).order()
                : stage.sections(setting).stream().mapToInt(Section::poles).sum();
        int met =
                stage instanceof ClassicalDesign classical ? classical.filter().order() : poles;
        int order = stage.stage().filter() instanceof Filter.Classical given ? given.order() : met;
        long sections = stage.parts(setting).stream().flatMap(Part::leaves).count();
        return new StageView(stage.describe(), listed.position(), order, poles, sections, stage.equations());
    }

    private static SectionView view(Section section, double rate) {
        Biquad biquad = Biquad.of(section);
        return new SectionView(
                section.describe(rate),
                section.poles(),
                Numbers.exact(section.frequency(rate)),
                section.poles() == 1 ? "null" : Numbers.exact(section.q()),
                Lists.map(biquad.row(), Numbers::exact),
                List.of(),
                equation(biquad),
                Lists.map(Roots.poles(section), DesignText::root),
                Lists.map(Roots.zeros(section), DesignText::root),
                "");
    }

    private static String equation(Biquad c) {
        double[] weights = {c.b0(), c.b1(), c.b2(), -c.a1(), -c.a2()};
        String[] terms = {"x[n]", "x[n-1]", "x[n-2]", "y[n-1]", "y[n-2]"};
        StringBuilder sum = new StringBuilder();
        for (int i = 0; i < terms.length; i++) {
            if (weights[i] != 0) {
                String sign = weights[i] < 0 ? " - " : " + ";
                sum.append(sum.length() == 0 ? Numbers.exact(weights[i]) : sign + Numbers.exact(Math.abs(weights[i])));
                sum.append(' ').append(terms[i]);
            }
        }
        return "y[n] = " + (sum.length() == 0 ? "0" : sum);
    }

    static Root root(Complex root) {
        return new Root(Numbers.exact(root.getReal()), Numbers.exact(root.getImaginary()), Numbers.complex(root));
    }
}
