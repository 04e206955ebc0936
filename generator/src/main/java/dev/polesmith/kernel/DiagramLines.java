package dev.polesmith.kernel;

import dev.polesmith.spec.Block;
import dev.polesmith.spec.Diagram;
import dev.polesmith.text.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/** Puts a straight line in the place of each of a diagram's shapers and products, as {@link Linearised} does in numbers. */
final class DiagramLines {
    private final DiagramKernel kernel;
    private final Diagram diagram;
    private final UnaryOperator<Expr> inside;
    private final List<Var> rests;
    private final List<ResponseStep> tangents = new ArrayList<>();
    private final Labels labels = new Labels(
            new Scope("", equation -> tangents.add(ResponseStep.value(equation.variable(), equation.value()))));

    /** The function restates one of the circuit's values by the diagram's parameters. */
    DiagramLines(DiagramKernel kernel, UnaryOperator<Expr> inside) {
        this.kernel = kernel;
        this.diagram = kernel.topology().diagram();
        this.inside = inside;
        boolean biased = diagram.has(Block.Kind.ONE) && !diagram.isLinear();
        this.rests = Lists.generate(biased ? diagram.blocks().size() : 0, index -> new Var("rest", "", Rate.CONTROL));
    }

    List<Var> rests() {
        return rests;
    }

    /** What the signals so far need. */
    List<ResponseStep> tangents() {
        return List.copyOf(tangents);
    }

    DiagramResponse.Signal signal(int index, Expr rate) {
        Block block = diagram.block(index);
        Block.Kind kind = block.kind();
        if (kind == Block.Kind.INPUT) {
            return DiagramResponse.Signal.input(block.name());
        }
        List<DiagramResponse.Link> links = Lists.map(
                block.links(), link -> new DiagramResponse.Link(link.source(), inside.apply(kernel.weight(link))));
        if (rests.isEmpty() || kind.isLinear()) {
            return new DiagramResponse.Signal(
                    block.name(),
                    false,
                    response(index, rate),
                    PartResponse.passes(kind) ? links : List.of(),
                    Expr.of(kind == Block.Kind.ONE && !rests.isEmpty() ? 1 : 0));
        }
        return tangent(block, links);
    }

    private Optional<DiagramResponse.Tuned> response(int index, Expr rate) {
        Block.Kind kind = diagram.kind(index);
        if (kind.role() == Block.Role.FILTER) {
            return tuned(ResponseFormula.block(kind), kernel.tuning(index));
        }
        if (kind == Block.Kind.DELAY) {
            return tuned(ResponseFormula.MOVING_DELAY, PartResponse.samples(kernel.tuning(index), rate));
        }
        return kind == Block.Kind.PREVIOUS ? tuned(ResponseFormula.LATE, Expr.ONE) : Optional.empty();
    }

    private Optional<DiagramResponse.Tuned> tuned(ResponseFormula formula, Expr tuning) {
        return Optional.of(new DiagramResponse.Tuned(formula, inside.apply(tuning)));
    }

    private DiagramResponse.Signal tangent(Block block, List<DiagramResponse.Link> links) {
        String name = block.name();
        List<Expr> terms = Lists.map(links, link -> link.weight().times(rests.get(link.source())));
        if (block.kind() == Block.Kind.PRODUCT) {
            return line(
                    name,
                    links,
                    i -> terms.get(1 - i),
                    terms.get(0).times(terms.get(1)).negated());
        }
        Expr x = labels.let(name + " input", terms.stream().reduce(Expr.ZERO, Expr::plus));
        Expr y = labels.let(name + " output", Shaper.apply(labels, name, block.kind(), x));
        Expr slope = labels.let(name + " slope", Shaper.slope(block.kind(), x, y));
        return line(name, links, i -> slope, y.minus(slope.times(x)));
    }

    private static DiagramResponse.Signal line(
            String name, List<DiagramResponse.Link> links, IntFunction<Expr> slopes, Expr offset) {
        List<DiagramResponse.Link> sloped = Lists.generate(
                links.size(),
                i -> new DiagramResponse.Link(
                        links.get(i).source(), links.get(i).weight().times(slopes.apply(i))));
        return new DiagramResponse.Signal(name, false, Optional.empty(), sloped, offset);
    }
}
