package dev.polesmith.spec;

import dev.polesmith.formula.Formula;
import dev.polesmith.formula.FormulaParser;
import dev.polesmith.source.Messages;
import dev.polesmith.source.Node;
import dev.polesmith.source.Place;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Turns a diagram's equations into blocks: one for each signal, each call and each product of signals. */
final class DiagramReader {
    static final int MAX_BLOCKS = 64;
    private static final Value UNTUNED = new Value.Fixed(0);

    private final Meanings numbers;
    private final boolean shipped;
    private final Messages messages;
    private final Map<String, Integer> indices = new HashMap<>();
    private final List<Block> blocks = new ArrayList<>();
    private final Map<String, String> equations = new LinkedHashMap<>();
    private int one = -1;

    /** How many blocks of each kind the present equation has made. */
    private final Map<String, Integer> calls = new HashMap<>();

    /** Gives a meaning to the parts of an equation that hold no signal. Each reports its own errors. */
    interface Meanings {
        Optional<String> spelling(String name);

        Optional<Term> weight(Formula formula, String name);

        /** A filter's frequency or a delay's time, from the call's second argument if it has one. */
        Optional<Value> tuning(Formula.Call call, Block.Kind kind, String name);
    }

    DiagramReader(Meanings numbers, boolean shipped, Messages messages) {
        this.numbers = numbers;
        this.shipped = shipped;
        this.messages = messages;
    }

    /** Each of {@code outs} is a signal's name or an expression. */
    Optional<Diagram> read(List<Node.Scalar> inputs, Map<Node.Scalar, Node.Scalar> signals, List<Node.Scalar> outs) {
        int errors = messages.errorCount();
        inputs.forEach(name -> declare(name, Block.Kind.INPUT));
        signals.keySet().forEach(name -> declare(name, Block.Kind.SUM));
        signals.forEach((name, text) ->
                parse(name.text().strip(), text).ifPresent(formula -> define(index(name.text()), formula)));
        List<Integer> outputs = new ArrayList<>();
        String heard = indices.containsKey("out") ? "the output" : "out";
        for (Node.Scalar out : outs) {
            parse(heard, out)
                    .ifPresent(formula -> outputs.add(
                            formula instanceof Formula.Name name && isSignal(name)
                                    ? index(name.text())
                                    : define(add(heard, out.place()), formula)));
        }
        if (!shipped && blocks.size() > MAX_BLOCKS && messages.errorCount() == errors) {
            messages.error(
                    outs.get(0).place(),
                    "this diagram has more than " + MAX_BLOCKS + " signals, counting each call as one",
                    "split it into stages");
        }
        return messages.errorCount() == errors
                ? Optional.of(new Diagram(
                        List.copyOf(blocks), List.copyOf(outputs), Collections.unmodifiableMap(equations), shipped))
                : Optional.empty();
    }

    private void declare(Node.Scalar name, Block.Kind kind) {
        indices.put(Words.normal(name.text()), blocks.size());
        blocks.add(new Block(name.text().strip(), name.place(), kind, List.of(), UNTUNED));
    }

    private int add(String name, Place place) {
        blocks.add(new Block(name, place, Block.Kind.SUM, List.of(), UNTUNED));
        return blocks.size() - 1;
    }

    private int index(String name) {
        return Objects.requireNonNull(indices.get(Words.normal(name)));
    }

    private boolean isSignal(Formula.Name name) {
        return indices.containsKey(Words.normal(name.text()));
    }

    private Optional<String> spelling(String name) {
        return indices.containsKey(Words.normal(name))
                ? Optional.of(blocks.get(index(name)).name())
                : numbers.spelling(name);
    }

    private Optional<Formula> parse(String name, Node.Scalar text) {
        calls.clear();
        Optional<Formula> parsed = messages.isFull() || (!shipped && blocks.size() > MAX_BLOCKS)
                ? Optional.empty()
                : FormulaParser.parse(text, this::spelling, messages);
        parsed.ifPresent(formula -> equations.merge(
                name, formula.text(each -> spelling(each).orElse(each)), (first, next) -> first + ", " + next));
        return parsed.filter(this::knowsItsNames);
    }

    /** An unknown name may be meant for a signal, which an expression's own message would not offer. */
    private boolean knowsItsNames(Formula formula) {
        for (Formula part : formula.all().toList()) {
            if (part instanceof Formula.Name name && spelling(name.text()).isEmpty()) {
                List<String> signals = indices.values().stream()
                        .sorted()
                        .map(index -> blocks.get(index).name())
                        .toList();
                messages.error(
                        name.place(),
                        "unknown signal " + Words.quoted(name.text()),
                        Words.nearest(name.text(), signals)
                                .map(near -> "did you mean " + Words.quoted(near) + "?")
                                .orElse(
                                        name.text().equals("in")
                                                ? "use a name from the list under `in`"
                                                : "give it an equation under `signals`, or declare it under `controls` or `let`"));
                return false;
            }
        }
        return true;
    }

    /** Whether it names a signal, or calls what only a diagram has. */
    private boolean holdsSignal(Formula formula) {
        return formula.all()
                .anyMatch(part -> (part instanceof Formula.Name name && isSignal(name))
                        || (part instanceof Formula.Call call
                                && function(call)
                                        .filter(kind -> kind != Block.Kind.TANH)
                                        .isPresent()));
    }

    private Optional<Block.Kind> function(Formula.Call call) {
        return Spelled.find(call.function(), Block.Kind.functions(shipped));
    }

    /** Gives a block its kind and its links, and returns its index. */
    private int define(int index, Formula formula) {
        Block block = blocks.get(index);
        String name = block.name();
        Block.Kind kind = Block.Kind.SUM;
        Value tuning = UNTUNED;
        List<Block.Link> links;
        if (formula instanceof Formula.Call call && holdsSignal(call)) {
            kind = checked(call).orElse(kind);
            boolean tuned = kind.role() == Block.Role.FILTER || kind == Block.Kind.DELAY;
            tuning = tuned ? numbers.tuning(call, kind, name).orElse(tuning) : tuning;
            links = kind == Block.Kind.SUM ? List.of() : links(call.arguments().get(0), name);
        } else if (isProduct(formula)) {
            kind = Block.Kind.PRODUCT;
            links = formula.parts().stream().map(factor -> single(factor, name)).toList();
        } else {
            links = links(formula, name);
        }
        blocks.set(index, new Block(name, block.place(), kind, links, tuning));
        return index;
    }

    private Optional<Block.Kind> checked(Formula.Call call) {
        String name = Words.quoted(call.function());
        Optional<Block.Kind> found = function(call);
        if (found.isEmpty()) {
            return messages.refuse(
                    call.place(),
                    name + " is not a block, and so cannot take a signal",
                    Spelled.suggest(call.function(), Block.Kind.functions(false)));
        }
        boolean delays = found.get() == Block.Kind.DELAY;
        int most = delays || found.get().role() == Block.Role.FILTER ? 2 : 1;
        int count = call.arguments().size();
        if (count > most || count < (delays ? 2 : 1)) {
            return messages.refuse(
                    call.place(),
                    name + " cannot take " + Words.count(count, "value"),
                    "write it like `" + found.get().word()
                            + (delays ? "(x, 5 ms)`" : most == 2 ? "(x)`, or with a frequency after `x`" : "(x)`"));
        }
        return count == 2 && holdsSignal(call.arguments().get(1))
                ? messages.refuse(
                        call.arguments().get(1).place(),
                        "a signal cannot tune " + name,
                        "use a control, an LFO or a follower")
                : found;
    }

    private boolean isProduct(Formula formula) {
        return formula instanceof Formula.Binary binary
                && binary.operator() == Formula.Operator.MULTIPLY
                && binary.parts().stream().allMatch(this::holdsSignal);
    }

    private Block.Link single(Formula factor, String name) {
        return new Block.Link(
                factor instanceof Formula.Name signal ? index(signal.text()) : inner(factor, name), Term.of(1));
    }

    /** A block for a part of an equation, named as in "y lowpass2", and counted from the inside. */
    private int inner(Formula formula, String owner) {
        String kind = formula instanceof Formula.Call call
                ? function(call).map(Block.Kind::word).orElse("")
                : isProduct(formula) ? "product" : "sum";
        int index = define(add(owner, formula.place()), formula);
        int number = calls.merge(kind, 1, Integer::sum);
        Block block = blocks.get(index);
        blocks.set(
                index,
                new Block(
                        owner + " " + kind + (number > 1 ? number : ""),
                        block.place(),
                        block.kind(),
                        block.links(),
                        block.tuning()));
        return index;
    }

    /** A weighted sum, with one link for each signal in it. */
    private List<Block.Link> links(Formula formula, String name) {
        Map<Integer, Term> weights = new LinkedHashMap<>();
        gather(formula, Term.of(1), name, weights);
        weights.values().removeIf(Term.of(0)::equals);
        return weights.entrySet().stream()
                .map(link -> new Block.Link(link.getKey(), link.getValue()))
                .toList();
    }

    private void gather(Formula formula, Term weight, String name, Map<Integer, Term> weights) {
        if (!holdsSignal(formula)) {
            if (one < 0) {
                one = add("one", formula.place());
                blocks.set(one, new Block("one", formula.place(), Block.Kind.ONE, List.of(), UNTUNED));
            }
            numbers.weight(formula, name)
                    .ifPresent(offset -> weights.merge(one, Term.product(weight, offset), Term::sum));
        } else if (formula instanceof Formula.Negation negation) {
            gather(negation.operand(), Term.negated(weight), name, weights);
        } else if (formula instanceof Formula.Binary binary && !isProduct(binary)) {
            binary(binary, weight, name, weights);
        } else {
            weights.merge(single(formula, name).source(), weight, Term::sum);
        }
    }

    private void binary(Formula.Binary binary, Term weight, String name, Map<Integer, Term> weights) {
        Formula left = binary.left();
        Formula right = binary.right();
        BiConsumer<Formula, Formula> scaled = (signal, factor) -> numbers.weight(factor, name)
                .ifPresent(gain -> gather(signal, Term.product(weight, gain), name, weights));
        switch (binary.operator()) {
            case ADD, SUBTRACT -> {
                gather(left, weight, name, weights);
                gather(right, binary.operator() == Formula.Operator.ADD ? weight : Term.negated(weight), name, weights);
            }
            case MULTIPLY -> scaled.accept(holdsSignal(left) ? left : right, holdsSignal(left) ? right : left);
            case DIVIDE -> {
                if (holdsSignal(right)) {
                    messages.error(
                            binary.place(),
                            "nothing can be divided by a signal, which passes through zero",
                            "divide by a number or a control");
                } else {
                    scaled.accept(
                            left,
                            new Formula.Binary(
                                    binary.place(),
                                    Formula.Operator.DIVIDE,
                                    new Formula.Literal(binary.place(), "1", ""),
                                    right));
                }
            }
            case POWER -> messages.error(binary.place(), "`^` does not take a signal", "write a square as `x * x`");
        }
    }
}
