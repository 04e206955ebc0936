package dev.polesmith.kernel;

import dev.polesmith.spec.Block;
import dev.polesmith.spec.Diagram;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Solves for the levels at several shapers, each of which is a target plus a weighted sum of all their outputs. Every
 * round puts a straight line in each shaper's place. A line through zero is safe, so such rounds come first and last,
 * and the result stays bounded even where Newton's tangents, between them, have not converged.
 */
final class ShaperLoop {
    private static final int SECANT_ROUNDS = 3;

    /** The share of the levels by which they may miss. The last round takes off more. */
    private static final double TOLERANCE = 1e-13;

    private final Diagram diagram;
    private final Map<Integer, LoopEquations.Row> rows;
    private final List<Integer> shapers;

    /** A straight line in a shaper's place. The offset is its output at the level from which steps are measured. */
    private record Line(Expr slope, Expr offset) {}

    /** The rows are in the order of elimination. */
    ShaperLoop(Diagram diagram, Map<Integer, LoopEquations.Row> rows) {
        this.diagram = diagram;
        this.rows = rows;
        this.shapers = List.copyOf(rows.keySet());
    }

    private String name(int shaper) {
        return diagram.block(shaper).name();
    }

    /** The shapers' outputs, after at most so many of Newton's rounds. */
    List<Expr> solve(Scope scope, int rounds) {
        Expr size = scope.let(
                "size", rows.values().stream().map(row -> Op.ABS.of(row.rest())).reduce(Expr.ZERO, Expr::plus));
        List<Expr> levels = scope.iterate(
                names("guess"),
                Collections.nCopies(shapers.size(), Expr.ZERO),
                SECANT_ROUNDS,
                size.rate(),
                Expr.ZERO,
                (part, at) -> new Scope.Round(size, () -> {
                    Labels labels = new Labels(part);
                    List<Line> lines = secants(labels, at);
                    return next(labels, at, lines, levels(labels, lines), false);
                }));
        Scope newton = scope.part("Newton");
        levels = newton.iterate(
                names("level"),
                levels,
                rounds,
                size.rate(),
                Expr.of(TOLERANCE).times(size),
                (part, at) -> newton(new Labels(part), at));
        Labels last = new Labels(scope.part("Last"));
        List<Line> lines = secants(last, levels);
        List<Expr> solved = levels(last, lines);
        return IntStream.range(0, lines.size())
                .mapToObj(i -> lines.get(i).slope().times(solved.get(i)))
                .toList();
    }

    private List<String> names(String word) {
        return shapers.stream()
                .map(shaper -> Words.lowerCamel(name(shaper) + " " + word))
                .toList();
    }

    private List<Line> secants(Labels labels, List<Expr> levels) {
        List<Line> lines = new ArrayList<>();
        for (int shaper : shapers) {
            Block.Kind kind = diagram.kind(shaper);
            Expr level = levels.get(lines.size());
            Expr size = level.is(0)
                    ? level
                    : labels.let(name(shaper) + " size", Op.MAX.of(Op.ABS.of(level), Expr.of(1e-9)));
            Expr slope = level.is(0)
                    ? Expr.of(kind == Block.Kind.SINH_EXCESS ? 0 : 1)
                    : Shaper.apply(labels, name(shaper), kind, size).over(size);
            lines.add(new Line(labels.let(name(shaper) + " secant", slope), Expr.ZERO));
        }
        return lines;
    }

    /** The levels for which the equations hold, with lines through zero. */
    private List<Expr> levels(Labels labels, List<Line> lines) {
        return linear(
                labels,
                lines,
                shaper -> Objects.requireNonNull(rows.get(shaper)).rest(),
                "solved");
    }

    private List<Expr> linear(Labels labels, List<Line> lines, IntFunction<Expr> rest, String word) {
        LoopEquations equations = new LoopEquations(labels, this::name);
        rows.forEach((shaper, row) -> {
            LoopEquations.Row linear = equations.add(shaper, Expr.ONE, rest.apply(shaper));
            row.weights()
                    .forEach((source, weight) -> linear.add(
                            source,
                            Labels.times(
                                    weight, lines.get(shapers.indexOf(source)).slope())));
        });
        return equations.solve(shapers, word);
    }

    private Scope.Round newton(Labels labels, List<Expr> levels) {
        Map<Integer, Expr> outputs = new HashMap<>();
        shapers.forEach(shaper -> outputs.put(
                shaper,
                labels.let(
                        name(shaper) + " shaped",
                        Shaper.apply(labels, name(shaper), diagram.kind(shaper), levels.get(outputs.size())))));
        Map<Integer, Expr> misses = new LinkedHashMap<>();
        rows.forEach((shaper, row) -> misses.put(
                shaper,
                labels.let(
                        name(shaper) + " miss",
                        row.weights().entrySet().stream()
                                .map(term -> Labels.times(
                                        term.getValue(), Objects.requireNonNull(outputs.get(term.getKey()))))
                                .reduce(row.rest().minus(levels.get(misses.size())), Expr::plus))));
        return new Scope.Round(misses.values().stream().map(Op.ABS::of).reduce(Expr.ZERO, Expr::plus), () -> {
            List<Line> lines = new ArrayList<>();
            for (int shaper : shapers) {
                Expr output = Objects.requireNonNull(outputs.get(shaper));
                lines.add(new Line(
                        labels.let(
                                name(shaper) + " tangent",
                                Shaper.slope(diagram.kind(shaper), levels.get(lines.size()), output)),
                        output));
            }
            List<Expr> steps = linear(labels, lines, misses::get, "step");
            return next(labels, levels, lines, steps, true);
        });
    }

    /** The next levels, from a solution that is measured from the present ones, or else from zero. */
    private List<Expr> next(Labels labels, List<Expr> levels, List<Line> lines, List<Expr> solution, boolean relative) {
        List<Expr> next = new ArrayList<>();
        for (int i = 0; i < levels.size(); i++) {
            String name = name(shapers.get(i));
            Expr level = (relative ? levels.get(i) : Expr.ZERO).plus(solution.get(i));
            if (diagram.kind(shapers.get(i)) == Block.Kind.SINH_EXCESS) {
                // A sinh is followed along its output, which cannot overflow.
                Expr output = level.plus(lines.get(i).offset())
                        .plus(lines.get(i).slope().times(solution.get(i)));
                next.add(Shaper.apply(labels, name + " next", Block.Kind.ASINH, labels.let(name + " whole", output)));
            } else {
                next.add(relative ? limited(level, levels.get(i)) : level);
            }
        }
        return next;
    }

    /** From the flat part of a saturator, a step overshoots wildly. This stops it at zero. */
    private static Expr limited(Expr level, Expr last) {
        Expr far = Expr.of(4).times(last);
        Expr least = Op.MIN.of(Op.MIN.of(last.minus(Expr.ONE), far), Expr.ZERO);
        Expr most = Op.MAX.of(Op.MAX.of(last.plus(Expr.ONE), far), Expr.ZERO);
        return Op.MIN.of(Op.MAX.of(level, least), most);
    }
}
