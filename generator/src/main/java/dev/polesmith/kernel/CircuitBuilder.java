package dev.polesmith.kernel;

import dev.polesmith.design.ClassicalDesign;
import dev.polesmith.design.Design;
import dev.polesmith.design.Section;
import dev.polesmith.design.StageDesign;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Tuning;
import dev.polesmith.spec.Unit;
import dev.polesmith.spec.Value;
import dev.polesmith.spec.Width;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;

/** Assembles a circuit: the guards on the input and the controls, then the steps that each stage adds. */
final class CircuitBuilder {
    private final Design design;
    private final Expr rate;
    private final List<Circuit.Step> steps = new ArrayList<>();
    private final List<Equation> pending = new ArrayList<>();
    private final Map<Control, Expr> values = new HashMap<>();
    private int sections;

    CircuitBuilder(Design design) {
        this.design = design;
        OptionalDouble given = design.spec().sampleRate();
        this.rate = given.isPresent() ? Expr.of(given.getAsDouble()) : Var.SAMPLE_RATE;
    }

    Circuit build() {
        Var input = new Var("in", "", Rate.AUDIO);
        Var signal = (Var) scope("0").let("signal", Op.FINITE.of(input));
        finish("input", "Input: a NaN or infinite sample counts as zero");
        Map<Control, Var> controls = new LinkedHashMap<>();
        design.spec().controls().forEach(control -> controls.put(control, control(control)));
        List<StageDesign> chain = design.chain();
        for (int i = 0; i < chain.size(); i++) {
            String letter = chain.size() == 1 ? "" : Design.letter(i);
            signal = new ClassicalKernel((ClassicalDesign) chain.get(i), letter, this).append(signal);
        }
        return new Circuit(input, Collections.unmodifiableMap(controls), List.copyOf(steps), signal);
    }

    private Var control(Control control) {
        String name = Words.lowerCamel(control.name());
        Var given = new Var(name, "Input", control.audioRate() ? Rate.AUDIO : Rate.CONTROL);
        Expr value = scope("").let(name, clamped(Op.NUMBER_OR.of(given, Expr.of(control.initial())), control));
        finish(name + "-control", "Keep " + name + " within its range, with NaN as the default");
        if (control.smoothSeconds() > 0) {
            Var smoothed = new Var(name, "Lagged", Rate.AUDIO);
            Expr samples = Expr.of(control.smoothSeconds()).times(rate);
            String title = "Smooth " + name + " over " + Unit.MILLISECONDS.show(1000 * control.smoothSeconds());
            finish(
                    name + "-control",
                    title,
                    Words.upperCamel(name),
                    Optional.of(new Smoother(value, smoothed, samples)));
            value = scope("Smoothed").let(name, clamped(smoothed, control));
            finish(name + "-control", "Keep rounding from taking " + name + " out of its range");
        }
        values.put(control, value);
        return given;
    }

    private static Expr clamped(Expr value, Control control) {
        return Op.CLAMP.of(value, Expr.of(control.min()), Expr.of(control.max()));
    }

    /** A scope whose equations go into the step that is finished next. */
    Scope scope(String tag) {
        return new Scope(tag, pending::add);
    }

    /** The tag of the section that will be added next. */
    String sectionTag() {
        return Integer.toString(sections + 1);
    }

    void finish(String label, String title) {
        finish(label, title, "", Optional.empty());
    }

    private void finish(String label, String title, String tag, Optional<Structure> structure) {
        steps.add(new Circuit.Step(label, title, tag, List.copyOf(pending), structure));
        pending.clear();
    }

    /** Adds a section. The figures are its values at the nominal setting, for the title. */
    Var add(LinearSection section, Section figures) {
        String tag = sectionTag();
        finish(
                "section-" + tag,
                "Section " + tag + ": " + figures.describe(nominal().rate()),
                tag,
                Optional.of(section));
        sections++;
        return section.output();
    }

    Setting nominal() {
        return design.spec().nominal();
    }

    Expr rate() {
        return rate;
    }

    Expr value(Value value) {
        return value instanceof Value.Controlled controlled
                ? Objects.requireNonNull(values.get(controlled.control()))
                : Expr.of(value.at(nominal()));
    }

    /** A frequency as a share of the rate, clamped below half of it. */
    Expr share(Expr frequency) {
        return Op.MIN.of(frequency.over(rate), Expr.of(Tuning.CEILING));
    }

    static Expr warpedShare(Expr share) {
        return Op.TAN.of(Expr.PI.times(share));
    }

    Expr warped(Value frequency) {
        return warpedShare(share(value(frequency)));
    }

    /** 1 / Q of a band centred on the warped frequency {@code g}. */
    Expr damping(Width width, Expr g) {
        return switch (width.unit()) {
            case HERTZ -> warped(width.value()).times(g.plus(Expr.ONE.over(g)));
            case OCTAVES ->
                Op.SINH
                        .of(Expr.of(StrictMath.log(2) / 2).times(value(width.value())))
                        .doubled();
            default -> Expr.ONE.over(value(width.value()));
        };
    }
}
