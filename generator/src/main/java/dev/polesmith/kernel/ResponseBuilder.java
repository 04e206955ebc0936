package dev.polesmith.kernel;

import dev.polesmith.design.Design;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Diagram;
import dev.polesmith.text.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;

/** Walks a circuit, keeping its tuning and putting a response in the place of each structure. */
final class ResponseBuilder {
    private final Design design;
    private final Circuit circuit;

    /** What stands for a variable that has no step. */
    private final Map<Var, Expr> known = new HashMap<>();

    private final Map<Expr, Control> readings = new HashMap<>();

    /** Diagrams share their parameters, by place and name, so that two that are alike are equal. */
    private final Map<String, Var> parameters = new HashMap<>();

    private final List<ResponseStep> pending = new ArrayList<>();

    /** Several outputs may listen to one signal of a diagram. */
    private final Set<Var> solvedSignals = new HashSet<>();

    ResponseBuilder(Design design) {
        this.design = design;
        this.circuit = Circuit.atRest(design);
    }

    CircuitResponse build() {
        circuit.lfos().forEach((variable, control) -> known.put(variable, Expr.of(control.initial())));
        circuit.controls().forEach(this::read);
        circuit.inputs().forEach(input -> pending.add(ResponseStep.value(input, Expr.ONE)));
        List<ResponseStep.Paragraph> paragraphs = new ArrayList<>();
        paragraphs.add(finish(readings.isEmpty() ? "The input" : "The controls, each read once, and the input"));
        for (Circuit.Step step : circuit.steps()) {
            add(step);
            paragraphs.add(finish(step.title()));
        }
        int spelledOut = circuit.outputs().size() / design.spec().outputCount();
        List<Expr> gains = Lists.map(
                design.ports(),
                port -> resolved(circuit.outputs()
                        .get(port.output() * spelledOut + port.channel().orElse(0))));
        List<ResponseStep.Paragraph> needed = pruned(paragraphs, gains);
        ResponseRows rows = new ResponseRows(needed.subList(1, needed.size()), this::resolved);
        List<ResponseStep.Paragraph> all = Lists.concat(needed.subList(0, 1), rows.folded(circuit.repetitions()));
        return new CircuitResponse(
                Lists.filter(all, paragraph -> !paragraph.steps().isEmpty()), gains);
    }

    private void read(Control control, Var given) {
        Var value = new Var(given.name(), "", Rate.CONTROL);
        pending.add(new ResponseStep(value, new ResponseStep.Reading(control), List.of()));
        readings.put(value, control);
        known.put(given, value);
    }

    private ResponseStep.Paragraph finish(String title) {
        ResponseStep.Paragraph paragraph = new ResponseStep.Paragraph(title, List.copyOf(pending));
        pending.clear();
        return paragraph;
    }

    private static List<ResponseStep.Paragraph> pruned(List<ResponseStep.Paragraph> paragraphs, List<Expr> gains) {
        Set<Var> needed = gains.stream().flatMap(Expr::variables).collect(Collectors.toCollection(HashSet::new));
        List<ResponseStep> steps = Lists.flatMap(paragraphs, ResponseStep.Paragraph::steps);
        for (int i = steps.size() - 1; i >= 0; i--) {
            if (needed.contains(steps.get(i).variable())) {
                steps.get(i).reads().forEach(needed::add);
            }
        }
        return Lists.map(
                paragraphs,
                paragraph -> new ResponseStep.Paragraph(
                        paragraph.title(), Lists.filter(paragraph.steps(), step -> needed.contains(step.variable()))));
    }

    private Expr resolved(Expr value) {
        return DelayLoop.replaced(value, known);
    }

    private void add(Circuit.Step step) {
        step.equations().forEach(this::add);
        step.structure().ifPresent(part -> add(part, step.tag()));
    }

    /** A number or another variable needs no step, except for a row's own number. */
    private void add(Equation equation) {
        Var variable = equation.variable();
        Expr value = unguarded(resolved(equation.value()));
        boolean isCell = equation.value() instanceof Expr.Num && variable.rate() == Rate.SETUP;
        if (value instanceof Expr.Apply || isCell || variable.isSound() != value.isSound()) {
            if (!known.containsKey(variable)) {
                pending.add(ResponseStep.value(variable, value));
            }
        } else {
            known.putIfAbsent(variable, value);
        }
    }

    /** Without the guards on the input and on a control, which is read within its range. */
    private Expr unguarded(Expr value) {
        if (!(value instanceof Expr.Apply apply)) {
            return value;
        }
        if (apply.is(Op.CLAMP)) {
            Expr inner = unguarded(apply.left());
            Control control = readings.get(inner);
            return control != null
                            && apply.right().is(control.min())
                            && apply.third().is(control.max())
                    ? inner
                    : value;
        }
        boolean isSafe = apply.left().isSound() || readings.containsKey(apply.left());
        return isSafe && (apply.is(Op.FINITE) || apply.is(Op.NUMBER_OR)) ? apply.left() : value;
    }

    private void add(ResponseStep step) {
        pending.add(step.with(known));
    }

    private void add(Element part, String tag) {
        Var output = part.output();
        if (!output.isSound()) {
            add(new Equation(output, part.settled()));
        } else if (part instanceof LinearSection section) {
            add(ResponseFormula.step(section));
        } else if (part instanceof Convolution convolution) {
            add(ResponseStep.through(
                    output, part.input(), new ResponseStep.Convolved(convolution.taps()), List.of(ResponseFormula.W)));
        } else if (part instanceof SolvedDiagram solved) {
            diagram(solved);
        } else if (((Effect) part).body() instanceof DelayKernel delay) {
            delay(delay, part, new Scope(tag, this::add));
        } else {
            ResponseStep.Heard latency = new ResponseStep.Heard(DiagramResponse.latency(((Effect) part).factor()), 0);
            add(ResponseStep.through(output, part.input(), latency, List.of(ResponseFormula.W)));
        }
    }

    private void delay(DelayKernel delay, Element part, Scope scope) {
        if (resolved(delay.feedback()).is(0)) {
            add(delay.line(part.output(), part.input(), scope));
            return;
        }
        List<DelayLoop.Link> links = delay.loop().links();
        Expr loop = Expr.ONE;
        if (!links.isEmpty()) {
            known.put(links.get(0).input(), Expr.ONE);
            links.forEach(link -> link.steps().forEach(this::add));
            loop = links.get(links.size() - 1).output();
        }
        Var line = scope.signal("line");
        add(delay.line(line, Expr.ONE, scope));
        Expr around = scope.bind("around", line.times(loop).times(delay.feedback()));
        add(new Equation(part.output(), part.input().times(line).over(Expr.ONE.minus(around))));
    }

    private void diagram(SolvedDiagram solved) {
        if (!solvedSignals.add(solved.output())) {
            return;
        }
        Map<Var, Expr> passed = new LinkedHashMap<>();
        DiagramLines lines = new DiagramLines(solved.body(), value -> {
            Expr outside = resolved(value);
            outside.variables()
                    .forEach(read -> passed.computeIfAbsent(read, key -> parameter(passed.size(), read.name())));
            return DelayLoop.replaced(outside, passed);
        });
        Diagram diagram = solved.body().topology().diagram();
        OptionalDouble fixed = design.spec().sampleRate();
        Expr rate = fixed.isPresent() ? Expr.of(fixed.getAsDouble()) : Var.SAMPLE_RATE;
        List<DiagramResponse.Signal> signals = Lists.map(diagram.all(), index -> lines.signal(index, rate));
        DiagramResponse response = new DiagramResponse(
                Lists.only(Var.class, passed.values()), solved.factor(), signals, lines.rests(), lines.tangents());
        add(ResponseStep.through(
                solved.output(),
                solved.input(),
                new ResponseStep.Heard(response, diagram.outputs().get(solved.index())),
                Lists.concat(List.of(ResponseFormula.W), passed.keySet())));
    }

    private Var parameter(int place, String name) {
        return parameters.computeIfAbsent(place + " " + name, key -> new Var(name, "", Rate.CONTROL));
    }
}
