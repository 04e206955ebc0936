package dev.polesmith.plan;

import dev.polesmith.kernel.Circuit;
import dev.polesmith.kernel.Element;
import dev.polesmith.kernel.Equation;
import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.Var;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Setting;
import dev.polesmith.text.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The ways that the sound takes through a circuit, and which controls reach each. A set of controls is a BitSet. */
final class Wiring {
    private final Circuit circuit;
    private final List<Control> movers;
    private final Map<Control, Integer> indices = new HashMap<>();
    private final Map<Var, Control> sources = new HashMap<>();
    private final Map<Var, BitSet> reach = new HashMap<>();

    /** The signals, each with the controls that reach it through the sound. */
    private final Map<Var, BitSet> signals = new HashMap<>();

    /** For each control, the indices of the formulas that it reaches. */
    private final Map<Control, BitSet> affected = new HashMap<>();

    /** How each variable is found when the input is silent and the controls have settled. */
    private final List<Equation> formulas = new ArrayList<>();

    private final List<Block> leaves = new ArrayList<>();
    private final List<Block> roots;

    /** A way from one signal to another: a structure, a term of an equation, or two blocks joined. Compared by identity. */
    static final class Block {
        final Var from;
        final Var to;
        final BitSet movers;
        final List<Block> halves;
        final int structures;
        final @Nullable Element structure;
        final Expr sum;

        private Block(Var from, Var to, BitSet movers, List<Block> halves, @Nullable Element structure, Expr sum) {
            this.from = from;
            this.to = to;
            this.movers = movers;
            this.halves = halves;
            this.structure = structure;
            this.sum = sum;
            this.structures = structure != null
                    ? 1
                    : halves.stream().mapToInt(half -> half.structures).sum();
        }

        private Block joinedTo(Block second) {
            BitSet both = (BitSet) movers.clone();
            both.or(second.movers);
            return new Block(from, second.to, both, List.of(this, second), null, Expr.ZERO);
        }

        boolean isSeries() {
            return halves.get(0).to.equals(halves.get(1).from);
        }
    }

    /** The function gives the variables that a structure reads. */
    Wiring(Circuit circuit, List<Control> movers, Function<Element, Collection<Var>> reads) {
        this.circuit = circuit;
        this.movers = movers;
        movers.forEach(control -> indices.put(control, indices.size()));
        circuit.controls().forEach((control, variable) -> {
            sources.put(variable, control);
            define(variable, Expr.ZERO);
        });
        sources.putAll(circuit.lfos());
        circuit.inputs().forEach(input -> signals.put(input, define(input, Expr.ZERO)));
        for (Circuit.Step step : circuit.steps()) {
            for (Equation equation : step.equations()) {
                BitSet reaching = define(equation.variable(), equation.value());
                Expr sum = equation.value();
                for (Var signal : Lists.filter(sum.variables().distinct().toList(), signals::containsKey)) {
                    link(new Block(signal, equation.variable(), reaching, List.of(), null, sum));
                }
            }
            step.structure().ifPresent(part -> {
                define(part.output(), part.settled());
                if (part.input() instanceof Var input && signals.containsKey(input)) {
                    link(new Block(input, part.output(), reaching(reads.apply(part)), List.of(), part, Expr.ZERO));
                }
            });
        }
        roots = joined(leaves);
    }

    private BitSet define(Var variable, Expr value) {
        BitSet reaching = reaching(value.variables().toList());
        if (sources.containsKey(variable)) {
            reaching.clear();
            reaching.set(movers.indexOf(sources.get(variable)));
        }
        reach.put(variable, reaching);
        reaching.stream()
                .forEach(i -> affected.computeIfAbsent(movers.get(i), key -> new BitSet())
                        .set(formulas.size()));
        formulas.add(new Equation(variable, value));
        return reaching;
    }

    private BitSet reaching(Collection<Var> variables) {
        BitSet reaching = new BitSet();
        variables.stream().map(reach::get).filter(each -> each != null).forEach(reaching::or);
        return reaching;
    }

    /** A signal stays at zero, so no control reaches further through it. */
    private void link(Block leaf) {
        leaves.add(leaf);
        BitSet upstream = signals.computeIfAbsent(leaf.to, key -> new BitSet());
        upstream.or(upstream(leaf.from));
        upstream.or(leaf.movers);
        reach.remove(leaf.to);
    }

    /** Joins blocks in series and in parallel, each at most once a round, so that the trees stay shallow. */
    private List<Block> joined(List<Block> blocks) {
        Map<Var, Integer> ends = new HashMap<>();
        circuit.outputs().forEach(output -> ends.put(output, 2));
        for (Block block : blocks) {
            ends.merge(block.from, 1, Integer::sum);
            ends.merge(block.to, 1, Integer::sum);
        }
        Set<Block> next = new LinkedHashSet<>();
        Map<Var, Block> into = new HashMap<>();
        Map<List<Var>, Block> between = new HashMap<>();
        for (Block block : blocks) {
            Block first = ends.getOrDefault(block.from, 0) == 2 ? into.get(block.from) : null;
            first = next.contains(first) ? first : between.get(List.of(block.from, block.to));
            if (first != null && next.remove(first)) {
                next.add(first.joinedTo(block));
            } else {
                next.add(block);
                into.put(block.to, block);
                between.put(List.of(block.from, block.to), block);
            }
        }
        return next.size() == blocks.size() ? blocks : joined(List.copyOf(next));
    }

    Circuit circuit() {
        return circuit;
    }

    BitSet upstream(Var signal) {
        return signals.getOrDefault(signal, new BitSet());
    }

    List<Block> leaves() {
        return leaves;
    }

    /** What is left when nothing more can be joined, each after those that feed it. */
    List<Block> roots() {
        return roots;
    }

    /** The controls that differ between two settings. */
    BitSet moved(Setting one, Setting other) {
        BitSet moved = new BitSet();
        for (Setting setting : List.of(one, other)) {
            for (Control control : setting.values().keySet()) {
                moved.set(Objects.requireNonNull(indices.get(control)), one.of(control) != other.of(control));
            }
        }
        return moved;
    }

    /** The circuit's variables in one precision. They follow from setting to setting by computing only what changes. */
    final class Values {
        private final Precision precision;
        private final Map<Var, Double> values = new HashMap<>();
        private Setting last = Setting.defaults(0);

        Values(Precision precision) {
            this.precision = precision;
        }

        /** Valid until the next call. */
        Map<Var, Double> at(Setting setting) {
            BitSet stale = new BitSet();
            stale.set(0, setting.rate() == last.rate() ? 0 : formulas.size());
            moved(last, setting).stream().forEach(i -> stale.or(affected.getOrDefault(movers.get(i), stale)));
            values.put(Var.SAMPLE_RATE, setting.rate());
            stale.stream().mapToObj(formulas::get).forEach(formula -> {
                Control control = sources.get(formula.variable());
                Expr value = control == null ? formula.value() : new Expr.Num(setting.of(control));
                values.put(formula.variable(), precision.evaluate(value, values));
            });
            last = setting;
            return values;
        }
    }
}
