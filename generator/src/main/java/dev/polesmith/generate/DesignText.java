package dev.polesmith.generate;

import dev.polesmith.design.Biquad;
import dev.polesmith.design.ClassicalDesign;
import dev.polesmith.design.Design;
import dev.polesmith.design.Roots;
import dev.polesmith.design.Section;
import dev.polesmith.design.StageDesign;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Spelled;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Templates;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
            String frequency,
            String q,
            List<String> row,
            String equation,
            List<Root> poles,
            List<Root> zeros) {}

    private DesignText() {}

    public static String of(Design design, Setting setting, Format format) {
        List<Section> sections = design.sections(setting);
        Map<String, Object> model = new HashMap<>();
        model.put("name", design.name());
        model.put("rate", Numbers.exact(setting.rate()));
        model.put("outline", design.outline());
        model.put(
                "stages",
                design.chain().stream().map(stage -> stage(stage, setting)).toList());
        model.put(
                "controls",
                design.spec().controls().stream()
                        .map(control -> Map.of(
                                "name", control.name(),
                                "value", Numbers.exact(setting.of(control)),
                                "shown", control.unit().show(setting.of(control))))
                        .toList());
        model.put("poleCount", poles(sections));
        model.put(
                "sections",
                sections.stream().map(section -> view(section, setting.rate())).toList());
        return Templates.fill("design/" + format.word(), model);
    }

    private static Map<String, Object> stage(StageDesign stage, Setting setting) {
        List<Section> sections = stage.sections(setting);
        int order =
                stage instanceof ClassicalDesign classical ? classical.stage().order() : poles(sections);
        return Map.of(
                "description", stage.describe(), "order", order, "poles", poles(sections), "sections", sections.size());
    }

    private static int poles(List<Section> sections) {
        return sections.stream().mapToInt(Section::poles).sum();
    }

    private static SectionView view(Section section, double rate) {
        Biquad biquad = Biquad.of(section);
        return new SectionView(
                section.describe(rate),
                Numbers.exact(section.frequency(rate)),
                section.poles() == 1 ? "null" : Numbers.exact(section.q()),
                biquad.row().stream().map(Numbers::exact).toList(),
                equation(biquad),
                Roots.poles(section).stream().map(DesignText::root).toList(),
                Roots.zeros(section).stream().map(DesignText::root).toList());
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

    private static Root root(Complex root) {
        double im = root.getImaginary();
        String tail = im == 0 ? "" : (im < 0 ? " - " : " + ") + Numbers.rounded(Math.abs(im), 10) + "j";
        return new Root(Numbers.exact(root.getReal()), Numbers.exact(im), Numbers.rounded(root.getReal(), 10) + tail);
    }
}
