package dev.polesmith.export;

import dev.polesmith.design.Biquad;
import dev.polesmith.design.Branches;
import dev.polesmith.design.DelayCount;
import dev.polesmith.design.DelayPart;
import dev.polesmith.design.DiagramPart;
import dev.polesmith.design.Fir;
import dev.polesmith.design.Part;
import dev.polesmith.design.Section;
import dev.polesmith.design.VirtualAnalogPart;
import dev.polesmith.source.Refusal;
import dev.polesmith.spec.Block;
import dev.polesmith.text.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** Turns a path into the steps that a tool runs one after another: sections, convolutions and delays of whole samples. */
record Series(ExportFormat format, String file) {
    static final String GENERATE = "write code with `polesmith generate`, or filter a file with `polesmith render`";

    /** Between sections that clip, the highest gain is this, which leaves room for overshoot. */
    private static final double HEADROOM = 0.25;

    private static final DelayPart.Build FIXED = new DelayPart.Build(false, false, false, false, DelayCount.FIXED);

    /** Never empty. It refuses what the tool cannot hold. */
    List<Part> of(List<Part> path) {
        List<Part> steps = Lists.flatMap(path, this::steps);
        if (steps.isEmpty() || !format.has(ExportFormat.Trait.GAINS)) {
            steps = withoutGains(steps);
        }
        if (steps.size() > format.mostSections()) {
            throw new Refusal(
                    file,
                    "the filter has " + steps.size() + " sections, and " + format.title() + " holds "
                            + format.mostSections(),
                    "lower the order, or share the stages out among several specs");
        }
        return format.has(ExportFormat.Trait.INTEGER_SAMPLES) ? spread(steps) : steps;
    }

    private List<Part> steps(Part part) {
        if (part instanceof DelayPart delay) {
            return delay(delay);
        }
        if (part instanceof DiagramPart diagram) {
            return diagram(diagram);
        }
        if (part instanceof Branches) {
            throw cannotHold("parallel branches", GENERATE);
        }
        if (part instanceof VirtualAnalogPart) {
            throw cannotHold("a stage with `oversample`", GENERATE);
        }
        if (part instanceof Fir && Biquad.ofRow(part).isEmpty()) {
            require(ExportFormat.Trait.CONVOLUTIONS, "a convolution of more than three taps");
        }
        return List.of(part);
    }

    private List<Part> diagram(DiagramPart part) {
        if (!part.diagram().isLinear() || part.diagram().has(Block.Kind.ONE)) {
            throw cannotHold("a stage that saturates or adds an offset", GENERATE);
        }
        List<Part> factored = part.factored();
        if (factored.isEmpty()) {
            throw cannotHold("a stage that is not a row of sections, such as one with a delay line inside", GENERATE);
        }
        return Lists.flatMap(factored, this::steps);
    }

    /** Its controls are held, so it is written as a fixed delay is: whole samples, and an all-pass for the rest. */
    private List<Part> delay(DelayPart delay) {
        if (delay.feedback() != 0) {
            throw cannotHold("a delay with feedback", GENERATE);
        }
        DelayPart fixed = new DelayPart(FIXED, delay.samples(), delay.longest(), delay.pitch(), 0, List.of());
        if (fixed.first() == 0) {
            return List.copyOf(fixed.fraction());
        }
        require(ExportFormat.Trait.DELAYS, "a delay");
        return Lists.concat(
                List.of(new DelayPart(FIXED, fixed.first(), fixed.first(), 0, 0, List.of())), fixed.fraction());
    }

    private void require(ExportFormat.Trait trait, String what) {
        if (!format.has(trait)) {
            throw cannotHold(what, ExportFormat.useOneWith(trait) + ", or leave that stage out");
        }
    }

    Refusal cannotHold(String what, String cure) {
        return new Refusal(file, format.title() + " cannot hold " + what, cure);
    }

    static OptionalDouble gain(Part part) {
        return part instanceof Fir fir && fir.taps().size() == 1
                ? OptionalDouble.of(fir.taps().get(0))
                : OptionalDouble.empty();
    }

    /** The gains join the first section, so that they take no place of their own. The delays come last. */
    private static List<Part> withoutGains(List<Part> steps) {
        double gain = steps.stream().mapToDouble(step -> gain(step).orElse(1)).reduce(1, (a, b) -> a * b);
        List<Part> rows =
                new ArrayList<>(Lists.filter(steps, step -> gain(step).isEmpty() && !(step instanceof DelayPart)));
        if (rows.isEmpty()) {
            rows.add(new Fir(List.of(1.0)));
        }
        rows.set(0, amplified(rows.get(0), gain));
        return Lists.concat(rows, Lists.only(DelayPart.class, steps));
    }

    /** The cascade peaks at the same level after every section but the last, which takes the rest of the gain. */
    private static List<Part> spread(List<Part> steps) {
        List<Part> spread = new ArrayList<>(steps);
        int last = steps.size() - Lists.only(DelayPart.class, steps).size() - 1;
        double[] peaks = Deviation.peaks(steps.subList(0, last + 1));
        double given = 1;
        for (int i = 0; i <= last && peaks[last] > 0; i++) {
            double wanted = i == last ? 1 : HEADROOM / peaks[i];
            spread.set(i, amplified(steps.get(i), wanted / given));
            given = wanted;
        }
        return spread;
    }

    private static Part amplified(Part row, double gain) {
        return row instanceof Section section
                ? section.amplified(gain)
                : new Fir(Lists.map(((Fir) row).taps(), tap -> tap * gain));
    }
}
