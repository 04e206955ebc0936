package dev.polesmith.kernel;

import dev.polesmith.design.DiagramDesign;
import dev.polesmith.spec.Block;
import dev.polesmith.spec.Diagram;
import dev.polesmith.spec.Filter;
import dev.polesmith.spec.Operation;
import dev.polesmith.spec.Term;
import dev.polesmith.spec.Value;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;

/** Tunes diagrams, and adds them to the circuit. One that several outputs listen to is added once. */
final class DiagramStages {
    private final CircuitBuilder circuit;
    private final List<Expr> sources;
    private final IdentityHashMap<Diagram, Map<Var, SolvedDiagram>> added = new IdentityHashMap<>();

    /** A diagram with several inputs takes the channel's, which are the sources. */
    DiagramStages(CircuitBuilder circuit, List<Var> sources) {
        this.circuit = circuit;
        this.sources = List.copyOf(sources);
    }

    Var append(DiagramDesign design, Var input) {
        Filter.Drawn filter = design.filter();
        Map<Var, SolvedDiagram> known = added.computeIfAbsent(filter.diagram(), key -> new HashMap<>());
        boolean follows = known.containsKey(input);
        SolvedDiagram solved = known.computeIfAbsent(
                input, key -> solve(design, filter.diagram().inputs().size() > 1 ? sources : List.of(input)));
        return circuit.add(
                solved.at(filter.output(), follows),
                solved.factor(),
                design.stage(),
                design.stage().type().title(),
                setting -> design.core(setting, 1));
    }

    private SolvedDiagram solve(DiagramDesign design, List<Expr> inputs) {
        Diagram diagram = design.topology().diagram();
        Scope scope = circuit.scope(circuit.sectionTag());
        DiagramKernel kernel = new DiagramKernel(
                design.topology(), coefficients(design, scope), SolverTrial.ranges(design), SolverTrial.rounds(design));
        Optional<SteadyState> steady = diagram.isLinear()
                ? Optional.of(new SteadyState(kernel, scope, design.search().settings()))
                : Optional.empty();
        List<Var> outputs = diagram.outputs().stream()
                .map(index -> scope.signal(
                        diagram.outputs().size() == 1
                                ? "signal"
                                : Words.lowerCamel(diagram.block(index).name() + " signal")))
                .toList();
        return new SolvedDiagram(inputs, outputs, 0, false, design.filter().oversampling(), kernel, steady);
    }

    private DiagramKernel.Coefficients coefficients(DiagramDesign design, Scope scope) {
        Diagram diagram = design.topology().diagram();
        int factor = design.filter().oversampling();
        Map<Term, Expr> weights = rampedMix(diagram, scope);
        Map<Integer, Expr> tunings = new HashMap<>();
        Map<Value, Expr> warped = new HashMap<>();
        DiagramGuard guard = new DiagramGuard(design, circuit, scope);
        for (int index : diagram.all()) {
            Block block = diagram.block(index);
            block.links()
                    .forEach(link -> weights.computeIfAbsent(
                            link.weight(),
                            term -> weight(term, diagram.block(link.source()).name(), scope)));
            if (block.kind() == Block.Kind.DELAY) {
                tunings.put(index, circuit.bounded(block.tuning()));
            } else if (block.kind().role() == Block.Role.FILTER) {
                String name = warped.isEmpty() ? "g" : Words.lowerCamel(block.name() + " g");
                tunings.put(
                        index,
                        warped.computeIfAbsent(
                                block.tuning(),
                                frequency -> scope.let(
                                        name,
                                        CircuitBuilder.warpedShare(circuit.share(guard.hertz(frequency))
                                                .over(Expr.of(factor))))));
            }
        }
        return new DiagramKernel.Coefficients(weights, tunings, guard.swells(tunings), circuit.rate());
    }

    private Expr weight(Term term, String signal, Scope scope) {
        if (term instanceof Term.Applied applied && applied.operation() == Operation.NEGATE) {
            return weight(Term.negated(term), signal, scope).negated();
        }
        return term instanceof Term.Constant fixed && fixed.origin().isEmpty()
                ? Expr.of(fixed.value())
                : circuit.held(term, Words.lowerCamel(signal + " weight"), scope);
    }

    /** The control-rate weights that only mix the output, each behind a {@link Ramp}. */
    private Map<Term, Expr> rampedMix(Diagram diagram, Scope scope) {
        Set<Integer> read = Set.copyOf(Lists.flatMap(diagram.blocks(), Block::sources));
        IntPredicate mixes = index -> diagram.kind(index) == Block.Kind.SUM && !read.contains(index);
        Set<Term> inner = new HashSet<>();
        List<Block.Link> mixed = new ArrayList<>();
        for (int index : diagram.all()) {
            List<Block.Link> links = diagram.block(index).links();
            if (mixes.test(index)) {
                mixed.addAll(links);
            } else {
                inner.addAll(Lists.map(links, Block.Link::weight));
            }
        }
        Map<Term, Expr> weights = new HashMap<>();
        for (Block.Link link : Lists.filter(mixed, each -> !inner.contains(each.weight()) && isPlayed(each.weight()))) {
            weights.computeIfAbsent(
                    link.weight(),
                    term -> ramped(term, diagram.block(link.source()).name(), scope));
        }
        return weights;
    }

    /** Whether a control-rate control moves the term, and not through a damping, which must stay in step with the states. */
    private static boolean isPlayed(Term term) {
        if (term instanceof Term.Applied product && product.operation() == Operation.MULTIPLY) {
            return product.operands().stream().anyMatch(DiagramStages::isPlayed);
        }
        return !isTuning(term) && term.movers().stream().anyMatch(control -> !control.audioRate());
    }

    private static boolean isTuning(Term term) {
        return term.all().stream().anyMatch(part -> part instanceof Term.Damping || part instanceof Term.InRange);
    }

    private Expr ramped(Term term, String signal, Scope scope) {
        if (!isPlayed(term)) {
            return weight(term, signal, scope);
        }
        String name = Words.lowerCamel(signal + " weight");
        return isTuning(term)
                ? scope.let(
                        name,
                        term.operands().stream()
                                .map(factor -> ramped(factor, signal, scope))
                                .reduce(Expr.ONE, Expr::times))
                : Ramp.of(weight(term, signal, scope), name, circuit);
    }
}
