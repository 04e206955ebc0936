package dev.polesmith.kernel;

import dev.polesmith.design.Design;
import dev.polesmith.design.Fir;
import dev.polesmith.design.Part;
import dev.polesmith.design.Section;
import dev.polesmith.design.StageDesign;
import dev.polesmith.design.VirtualAnalogPart;
import dev.polesmith.source.Place;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Lfo;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Spec;
import dev.polesmith.spec.Stage;
import dev.polesmith.spec.Term;
import dev.polesmith.spec.Tuning;
import dev.polesmith.spec.Value;
import dev.polesmith.spec.Warp;
import dev.polesmith.spec.Width;
import dev.polesmith.text.Lists;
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
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Assembles a circuit: the guards on the input and the controls, then the steps that each stage adds. */
final class CircuitBuilder {
    private final Design design;
    private final Expr rate;
    private final List<Circuit.Step> steps = new ArrayList<>();
    private final List<Equation> pending = new ArrayList<>();
    private final Map<Control, Expr> values = new HashMap<>();
    private final Map<Control, Expr> goals = new HashMap<>();
    private final Map<Var, Stage> origins = new HashMap<>();
    private final Map<Var, Control> lfos = new HashMap<>();
    private final Map<Var, Function<Setting, VirtualAnalogPart>> effects = new HashMap<>();
    private final ControlMotion motion;
    private final TermKernel terms = new TermKernel(this, control -> Objects.requireNonNull(values.get(control)));
    private final Map<Place, StageRange> rowRanges = new HashMap<>();
    private final RowRecorder rows;

    /** The controls that move a delay's length. */
    private final Set<Control> timing;

    private int sections;
    /** The channel that is being added, counted from 1. It is 0 for what all channels share, and where they run copies of one circuit. */
    private int channel;

    CircuitBuilder(Design design, boolean inRows, ControlMotion motion) {
        this.motion = motion;
        this.rows = new RowRecorder(inRows, steps::size);
        this.design = design;
        this.timing = design.delayLengths()
                .flatMap(length -> length.term().movers().stream())
                .collect(Collectors.toSet());
        OptionalDouble given = design.spec().sampleRate();
        this.rate = given.isPresent() ? Expr.of(given.getAsDouble()) : Var.SAMPLE_RATE;
    }

    Circuit build() {
        Spec spec = design.spec();
        boolean unrolled = design.isUnrolled();
        InputGuards guards = new InputGuards(this, spec, unrolled);
        List<Var> inputs = guards.declare();
        // A circuit for one channel starts with its input.
        List<Var> first = unrolled ? List.of() : guards.guard(inputs, 0);
        Map<Control, Var> controls = new LinkedHashMap<>();
        spec.controls().forEach(control -> controls.put(control, control(control)));
        spec.lfos().stream().filter(lfo -> !lfo.isSpread()).forEach(lfo -> lfo(lfo, 0));
        spec.followers()
                .forEach(follower ->
                        List.of(follower.attack(), follower.release()).forEach(time -> terms.define(time.term())));
        spec.lfos().forEach(lfo -> terms.define(lfo.frequency().term()));
        spec.expressions().stream()
                .map(Value::term)
                .filter(term -> values.keySet().containsAll(term.movers()))
                .forEach(terms::define);
        List<List<Var>> channels = new ArrayList<>();
        for (int i = 0; i < guards.channels(); i++) {
            channel = unrolled ? i + 1 : 0;
            channels.add(channel(i, unrolled ? guards.guard(inputs, i) : first));
        }
        List<Var> outputs = IntStream.range(0, spec.outputCount())
                .boxed()
                .flatMap(output -> channels.stream().map(results -> results.get(output)))
                .toList();
        return new Circuit(
                inputs,
                Collections.unmodifiableMap(controls),
                List.copyOf(steps),
                outputs,
                origins,
                lfos,
                effects,
                rows.repetitions());
    }

    /** Adds one channel, with the LFOs and followers that are its own, and returns its outputs. */
    private List<Var> channel(int index, List<Var> inputs) {
        Spec spec = design.spec();
        Var signal = inputs.get(0);
        spec.lfos().stream().filter(Lfo::isSpread).forEach(lfo -> lfo(lfo, index));
        spec.followers()
                .forEach(follower -> modulate(follower.control(), new Modulators(this).follower(follower, signal)));
        spec.expressions().forEach(expression -> terms.define(expression.term()));
        StageKernels stages = new StageKernels(design, index, this, inputs);
        Var shared = stages.append(design.chain(), signal);
        List<Var> outputs = new ArrayList<>(design.routes().isEmpty() ? List.of(shared) : List.of());
        for (int i = 0; i < design.routes().size(); i++) {
            String name = Words.lowerCamel(spec.outputs().get(i).name());
            Var routed = stages.append(design.routes().get(i), shared);
            outputs.add(scope("Output").bind(name, routed));
            finish(name + "-output", "The output " + name);
        }
        return outputs;
    }

    private Var control(Control control) {
        Var given = new Var(Words.lowerCamel(control.name()), "Input", control.audioRate() ? Rate.AUDIO : Rate.CONTROL);
        motion.start(given, control);
        ControlKernel kernel = new ControlKernel(this, control, timing.contains(control));
        Var goal = kernel.clamped(given);
        goals.put(control, goal);
        values.put(control, control.smoothSeconds() > 0 ? kernel.smoothed(goal) : goal);
        return given;
    }

    private void lfo(Lfo lfo, int index) {
        terms.define(lfo.frequency().term());
        modulate(lfo.control(), new Modulators(this).lfo(lfo, index));
    }

    /** From here on the variable holds an LFO or a follower. */
    private void modulate(Control control, Var value) {
        terms.forget(control);
        motion.start(value, control);
        values.put(control, value);
        lfos.put(value, control);
    }

    /** A scope whose equations go into the step that is finished next. */
    Scope scope(String tag) {
        return new Scope(inChannel(tag), equation -> {
            pending.add(equation);
            motion.follow(equation);
        });
    }

    /** A tag that tells the channels apart. Sections are numbered through all of them, and need no more. */
    String inChannel(String tag) {
        return channel == 0 || tag.startsWith(sectionTag()) ? tag : (tag.equals("0") ? "" : tag) + "Ch" + channel;
    }

    /** The tag of the section that will be added next. */
    String sectionTag() {
        return Integer.toString(sections + 1);
    }

    void finish(String label, String title) {
        finish(label, title, "", Optional.empty());
    }

    void finish(String label, String title, String tag, Optional<Element> structure) {
        steps.add(new Circuit.Step(
                channel == 0 ? label : label + "-ch" + channel,
                channel == 0 ? title : "Channel " + channel + ". " + title,
                inChannel(tag),
                List.copyOf(pending),
                structure));
        pending.clear();
    }

    /** Finishes the equations that all sections of a stage share. The letter is empty if there is one stage. */
    void finishTuning(String letter, String title) {
        finish(
                "tune" + (letter.isEmpty() ? "" : "-" + letter),
                "Tune " + (letter.isEmpty() ? "" : "stage " + letter + ", ") + "the " + title);
    }

    private void finishSection(String description, Optional<Element> structure) {
        String tag = sectionTag();
        finish("section-" + tag, "Section " + tag + ": " + description, tag, structure);
        sections++;
    }

    /** Adds a section. The figures are its values at the nominal setting. */
    Var add(LinearSection section, Stage stage, Section figures) {
        finishSection(
                figures.describe(nominal().rate()),
                Optional.of(section.builtAs(stage.structure(), figures, motion::isSwept)));
        origins.put(section.output(), stage);
        return section.output();
    }

    Var add(Element effect, int factor, Stage stage, String description, Function<Setting, VirtualAnalogPart> figures) {
        finishSection(description + (factor > 1 ? ", at " + factor + " times the rate" : ""), Optional.of(effect));
        origins.put(effect.output(), stage);
        effects.put(effect.output(), figures);
        return effect.output();
    }

    Var addGain(Var input, Expr gain, Fir figures) {
        Var output = scope(sectionTag()).bind("signal", gain.is(0) ? Op.MULTIPLY.of(gain, input) : gain.times(input));
        finishSection(figures.describe(), Optional.empty());
        return output;
    }

    /** Takes the sound's way out of the steps that the function adds, for a delay to run in its loop. Their tuning stays. */
    List<Circuit.Step> enclose(boolean tuned, Runnable adder) {
        int from = steps.size();
        rows.inLoop(tuned, adder);
        List<Circuit.Step> added = steps.subList(from, steps.size());
        List<Circuit.Step> enclosed = Lists.map(added, step -> step.part(true));
        added.replaceAll(step -> step.part(false));
        return enclosed;
    }

    /** Notes that a structure's output moves with a value. */
    void follows(Var output, Expr value) {
        motion.follow(new Equation(output, value));
    }

    /** Where a smoothed control is going. */
    Expr goal(Control control) {
        return Objects.requireNonNull(goals.get(control));
    }

    /** Adds parts of a fixed shape, with their sections at {@code scale} times their own frequencies. */
    Var addShifted(Var input, Stage stage, List<? extends Part> shape, Expr scale, Function<LinearSection, Var> adder) {
        Var signal = input;
        for (Part part : shape) {
            Scope scope = scope(sectionTag());

            if (part instanceof Section section) {
                LinearSection shifted = new LinearSection(
                        signal,
                        scope.signal("signal"),
                        section.poles(),
                        scope.let("g", Expr.of(section.g()).times(scale)),
                        scope.let("damping", Expr.of(section.damping())),
                        Expr.ONE,
                        scope.let("lowGain", Expr.of(section.low())),
                        scope.let("midGain", Expr.of(section.band())),
                        scope.let("highGain", Expr.of(section.high())));
                signal = adder.apply(shifted);
            } else if (part instanceof Fir fir && fir.taps().size() > 1) {
                Convolution convolution = new Convolution(signal, scope.signal("signal"), fir.taps(), sectionTag());
                finishSection(fir.describe(), Optional.of(convolution));
                origins.put(convolution.output(), stage);
                signal = convolution.output();
            } else {
                Fir gain = (Fir) part;
                signal = addGain(
                        signal, scope.let("amplitude", Expr.of(gain.taps().get(0))), gain);
            }
        }
        return signal;
    }

    Setting nominal() {
        return design.spec().nominal();
    }

    Expr rate() {
        return rate;
    }

    /** An expression gets a variable, which is named for its key. */
    Expr value(Value value) {
        return value instanceof Value.Fixed fixed && !terms.varies(fixed.term())
                ? Expr.of(fixed.value())
                : terms.held(
                        value.term(),
                        value instanceof Value.Computed computed ? Words.lowerCamel(computed.name()) : "value",
                        scope(sectionTag()));
    }

    /** The same, kept within its bounds whatever the rounding and the sample rate, for what memory is sized by. */
    Expr bounded(Value value) {
        return value instanceof Value.Computed
                ? scope(sectionTag()).let("bounded", Op.MIN.of(value(value), Expr.of(value.most())))
                : value(value);
    }

    /** A term in a variable of this name, unless an earlier one holds it. */
    Expr held(Term term, String name, Scope scope) {
        return terms.held(term, name, scope);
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

    /** 1 / Q of a band around a centre, whose warped frequency is {@code g}. */
    Expr damping(Width width, Value centre, Expr g, Scope scope) {
        return switch (width.unit()) {
            case HERTZ ->
                Op.MIN
                        .of(warped(width.value()).times(Expr.ONE.plus(g.squared())), Expr.of(Warp.HIGHEST_EDGE))
                        .over(g);
            case OCTAVES -> {
                // A fixed section need not lie at its centre once that is past the top. A moving one is spared the
                // atan.
                Expr angle = g.rate().atMost(Rate.SETUP) ? Op.ATAN.of(g) : Expr.PI.times(share(value(centre)));
                Expr edge = scope.let("warpedLowerEdge", Op.TAN.of(angle.over(edgeRatio(width, scope))));
                yield g.over(edge).minus(edge.over(g));
            }
            case MILLISECONDS ->
                Expr.ONE
                        .plus(g.squared())
                        .over(g)
                        .times(scope.let(
                                "fade",
                                Op.TANH.of(Expr.of(1000 * Width.DECAYED)
                                        .over(value(width.value()).times(rate)))));
            default -> Expr.ONE.over(value(width.value()));
        };
    }

    /** How many times higher than its centre the upper edge of a width in octaves lies. */
    Expr edgeRatio(Width width, Scope scope) {
        return scope.let("edgeRatio", Op.EXP.of(Expr.of(StrictMath.log(2) / 2).times(value(width.value()))));
    }

    /** 1 for a frequency up to the top of the spectrum, and 0 above it. */
    Expr inRange(Value frequency, Scope scope) {
        if (rate.rate() == Rate.CONSTANT && !rows.isInRow() && !Warp.isPastTheTop(frequency.most(), rate.constant())) {
            return Expr.ONE;
        }
        return scope.let("inRange", Op.AT_MOST.of(value(frequency).over(rate), Expr.of(Tuning.CEILING)));
    }

    /** All rows have a guard if one needs it. */
    JumpGuard jumpGuard(StageDesign stage) {
        StageRange range = rows.isInRow()
                ? rowRanges.computeIfAbsent(stage.stage().place(), this::rangeOfRows)
                : new StageRange(design.spec(), List.of(stage));
        return new JumpGuard(this, motion, stage, range);
    }

    private StageRange rangeOfRows(Place place) {
        List<StageDesign> stages = Lists.map(design.stages(), Design.Listed::design);
        return new StageRange(
                design.spec(),
                Lists.filter(stages, other -> other.stage().place().equals(place)));
    }

    RowRecorder rows() {
        return rows;
    }

    /** Adds one row of a {@link Repetition}, which shares no variable with the next. */
    Var row(Var input, Supplier<Var> stages) {
        return rows.row(input, () -> terms.apart(stages));
    }

    /** A variable for one row's value in a column. */
    Var cell(String name, double value) {
        Var cell = new Var(name, sectionTag(), Rate.SETUP);
        pending.add(new Equation(cell, Expr.of(value)));
        return cell;
    }
}
