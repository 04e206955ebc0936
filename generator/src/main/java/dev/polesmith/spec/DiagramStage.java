package dev.polesmith.spec;

import dev.polesmith.formula.Formula;
import dev.polesmith.source.Node;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Words;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The user's own block diagram, as equations in any order. */
final class DiagramStage extends StageType {
    static final Key SIGNALS = new Key("signals", "{y: lowpass(in - 0.5 * y)}");
    private static final Key IN = new Key("in", "[left, right]");

    private static final int MAX_INPUTS = 16;
    private static final double MAX_DELAY_MS = 10_000;

    DiagramStage() {
        super("diagram block-diagram", "diagram", "Any filter that you can draw, with its feedback solved for you");
    }

    @Override
    List<Row> rows() {
        ValueKind text = ValueKind.Plain.TEXT;
        return List.of(
                Key.CUTOFF.playable(Unit.HERTZ, "The frequency of each filter block that gives none"),
                IN.takes(
                        ValueKind.oneOrMore(text),
                        "Names for several inputs, in the first stage; otherwise its input is `in`"),
                SIGNALS.takes(
                        new ValueKind.Named(text),
                        "An equation for each signal, in any order, from sums, gains and the blocks "
                                + Words.series(Lists.map(Block.Kind.functions(false), Block.Kind::word), "and")),
                Ways.OUT.takes(
                        ValueKind.oneOrMore(text), "What is heard: a signal or an expression, or a list of signals"),
                Row.OVERSAMPLE);
    }

    @Override
    List<Structure> structures() {
        return Structure.TRAPEZOIDAL;
    }

    @Override
    public Starter starter() {
        Starter.Knob res = new Starter.Knob("res", "default: 3, min: 0.5, max: 20", "The Q");
        return Starter.of(
                        List.of(Starter.FREQ, res),
                        Starter.CUTOFF,
                        SIGNALS.line(
                                "\nhigh: tanh(in) - band / res - low\nband: integrate(high)\nlow: integrate(band)"),
                        Ways.OUT.line("low"))
                .optional(Key.OVERSAMPLE.line())
                .variant("a second input", List.of(Ways.OUT), IN.line("[in, carrier]"), Ways.OUT.line("low * carrier"));
    }

    @Override
    Filter read(StageFields fields) {
        fields.requireTrapezoidal();
        int factor =
                Integer.parseInt(fields.wordOrFirst(Key.OVERSAMPLE, Word.class).word());
        Value cutoff = fields.value(Key.CUTOFF, 0);
        Optional<List<Node.Scalar>> given = inputs(fields);
        List<Node.Scalar> inputs = given.orElse(List.of());
        Node equations = fields.get(SIGNALS).orElse(new Node.Mapping(fields.place(), List.of()));
        Optional<Map<Node.Scalar, Node.Scalar>> signals = given.flatMap(names -> signals(fields, equations, names));
        Optional<List<Node.Scalar>> outs =
                fields.required(Ways.OUT).flatMap(node -> texts(fields, Ways.OUT, Fields.items(node)));
        Optional<Diagram> diagram = signals.flatMap(named ->
                outs.flatMap(heard -> new DiagramReader(new Expressions(fields, cutoff), false, fields.messages())
                        .read(inputs, named, heard)));
        diagram.ifPresent(found -> check(fields, found, factor));
        if (fields.need(diagram.map(Diagram::outputs), List.of()).isEmpty()) {
            return new Filter.Parallel(List.of());
        }
        Diagram drawn = diagram.orElseThrow();
        String description = "Diagram" + (fields.has(Key.CUTOFF) ? ", cutoff " + cutoff.show(Unit.HERTZ) : "");
        Node out = fields.get(Ways.OUT).orElseThrow();
        if (!(out instanceof Node.Sequence)) {
            return new Filter.Drawn(drawn, factor, description);
        }
        List<String> names = Ways.names(out, fields);
        return new Filter.Split(Lists.generate(
                Math.min(names.size(), drawn.outputs().size()), way -> {
                    Filter heard = new Filter.Drawn(
                            drawn,
                            way,
                            factor,
                            way == 0 ? description : "The signal " + names.get(way) + " of that diagram",
                            Optional.empty());
                    return new Spec.Route(
                            names.get(way),
                            List.of(new Stage(fields.place(Key.TYPE), this, fields.structure(), heard)));
                }));
    }

    private static Optional<List<Node.Scalar>> inputs(StageFields fields) {
        List<Node> items =
                fields.get(IN).map(Fields::items).orElse(List.of(new Node.Scalar(fields.place(), IN.word())));
        List<Node.Scalar> names = Lists.filter(Lists.only(Node.Scalar.class, items), name -> !name.isBlank());
        if (names.isEmpty() || names.size() < items.size() || names.size() > MAX_INPUTS) {
            return fields.refuse(
                    fields.place(IN),
                    "expected a list of 1 to " + MAX_INPUTS + " names of inputs",
                    "write it like " + IN.example());
        }
        if (names.size() > 1) {
            if (!fields.takeInputs(Lists.map(names, name -> name.text().strip()))) {
                return fields.refuse(
                        fields.place(IN),
                        "only the first stage of the spec's `chain` can have several inputs, since each other stage has one signal before it",
                        "move the diagram there, with no `each`, and draw what came before it in its `signals`");
            }
            Wet.refuseForSeveralInputs(fields);
        }
        return Optional.of(names);
    }

    private static Optional<List<Node.Scalar>> texts(StageFields fields, Key key, List<Node> nodes) {
        for (Node node : nodes) {
            if (!(node instanceof Node.Scalar) || node.isBlank()) {
                return fields.refuse(
                        node.place(),
                        "expected a signal or an expression, but found " + node.found(),
                        "write it like " + key.example());
            }
        }
        return nodes.isEmpty() && key.equals(Ways.OUT)
                ? fields.refuse(fields.place(key), key.quoted() + " is empty", "write it like " + key.example())
                : Optional.of(nodes.stream().map(Node.Scalar.class::cast).toList());
    }

    private static Optional<Map<Node.Scalar, Node.Scalar>> signals(
            StageFields fields, Node node, List<Node.Scalar> inputs) {
        if (!(node instanceof Node.Mapping mapping) || mapping.entries().size() > DiagramReader.MAX_BLOCKS) {
            return fields.refuse(
                    node.place(),
                    "expected up to " + DiagramReader.MAX_BLOCKS + " equations by name, but found "
                            + (node instanceof Node.Mapping ? "more" : node.found()),
                    "write them like " + SIGNALS.example());
        }
        int errors = fields.messages().errorCount();
        List<Node.Entry> declared = Stream.concat(
                        inputs.stream().map(name -> new Node.Entry(name, name)), mapping.entries().stream())
                .toList();
        Identifiers.declare(declared, "signal", fields.messages());
        declared.stream()
                .map(Node.Entry::key)
                .filter(name -> fields.names().spelling(name.text()).isPresent())
                .forEach(name -> fields.fail(
                        name.place(),
                        name.found() + " is already the name of a control or a value",
                        "rename the signal"));
        return texts(
                        fields,
                        SIGNALS,
                        mapping.entries().stream().map(Node.Entry::value).toList())
                .filter(texts -> fields.messages().errorCount() == errors)
                .map(texts -> {
                    Map<Node.Scalar, Node.Scalar> signals = new LinkedHashMap<>();
                    mapping.entries().forEach(entry -> signals.put(entry.key(), (Node.Scalar) entry.value()));
                    return signals;
                });
    }

    private static void check(StageFields fields, Diagram diagram, int factor) {
        Set<Integer> heard = new HashSet<>(diagram.outputs());
        for (int size = 0; size < heard.size(); ) {
            size = heard.size();
            List.copyOf(heard)
                    .forEach(index -> heard.addAll(diagram.block(index).sources()));
        }
        diagram.where(kind -> kind != Block.Kind.ONE).stream()
                .filter(index -> !heard.contains(index))
                .findFirst()
                .map(diagram::block)
                .ifPresent(block -> fields.fail(
                        block.place(),
                        "the signal " + Words.quoted(block.name()) + " never reaches `out`",
                        block.kind() == Block.Kind.INPUT
                                ? "name it in an equation that leads there"
                                : "name it in an equation that leads there, or remove it"));
        if (factor > 1 && diagram.isLinear()) {
            fields.refuse("does nothing for a diagram without a shaper", "remove it", Key.OVERSAMPLE);
        } else if (factor > 1 && (diagram.has(Block.Kind.PREVIOUS) || diagram.has(Block.Kind.DELAY))) {
            fields.refuse(
                    "would change what `previous` and `delay` mean",
                    "remove it, or put the shaper in a stage of its own",
                    Key.OVERSAMPLE);
        }
    }

    /** The spec's own expressions, as a diagram's numbers. */
    private record Expressions(StageFields fields, Value cutoff) implements DiagramReader.Meanings {
        @Override
        public Optional<String> spelling(String name) {
            return fields.names().spelling(name).or(() -> Optional.of(name).filter(fields.names()::knows));
        }

        @Override
        public Optional<Term> weight(Formula formula, String name) {
            return fields.value(formula, name + " weight", Unit.NUMBER).map(Value::term);
        }

        @Override
        public Optional<Value> tuning(Formula.Call call, Block.Kind kind, String name) {
            if (call.arguments().size() == 1) {
                return fields.mentions(Key.CUTOFF)
                        ? Optional.of(cutoff)
                        : fields.refuse(
                                call.place(),
                                Words.quoted(call.function()) + " has no frequency",
                                "add " + Key.CUTOFF.example() + " to the stage, or write `" + kind.word()
                                        + "(x, 1 kHz)`");
            }
            Formula given = call.arguments().get(1);
            if (kind != Block.Kind.DELAY) {
                return fields.value(given, name + " frequency", Unit.HERTZ);
            }
            double shortest = 1000 * Diagram.SHORTEST_DELAY / fields.rate().orElse(Term.RATE.max());
            return fields.value(given, name + " time", Unit.MILLISECONDS)
                    .flatMap(
                            time -> time.most() <= MAX_DELAY_MS && time.most() >= shortest * (1 - 1e-9)
                                    ? Optional.of(time)
                                    : fields.refuse(
                                            given.place(),
                                            "this delay is out of range" + time.reaching(false),
                                            "keep it from two samples to 10 s; a bare number is in ms, and `previous(x)` is one sample"));
        }
    }
}
