package dev.polesmith.kernel;

import dev.polesmith.spec.Block;
import dev.polesmith.text.Lists;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One output of a diagram. The kernel of the first that is heard gives them all.
 *
 * @param follows whether it only stands for a signal that an earlier element gives
 *
 * @param factor how many times it runs for each sample
 * @param rest empty where it cannot start settled
 */
public record SolvedDiagram(
        List<Expr> inputs,
        List<Var> outputs,
        int index,
        boolean follows,
        int factor,
        DiagramKernel body,
        Optional<SteadyState> rest)
        implements Element.Recurrence {
    @Override
    public Expr input() {
        return inputs.get(0);
    }

    @Override
    public Var output() {
        return outputs.get(index);
    }

    @Override
    public Expr settled() {
        return steady().get(index);
    }

    /** Each output once the inputs have been constant for ever. */
    public List<Expr> steady() {
        return Lists.map(
                body.topology().diagram().outputs(),
                output -> rest.map(state -> state.signal(output, inputs)).orElse(Expr.ZERO));
    }

    List<Expr> write(Scope scope, List<Expr> fed) {
        return body.write(
                scope, fed, block -> rest.map(state -> state.memory(block, fed)).orElse(Expr.ZERO));
    }

    /** A filter's warped frequency, by the index of its block. */
    public Expr tuning(int block) {
        return body.tuning(block);
    }

    public boolean hasDelays() {
        return body.topology().diagram().has(Block.Kind.DELAY);
    }

    SolvedDiagram at(int other, boolean later) {
        return new SolvedDiagram(inputs, outputs, other, later, factor, body, rest);
    }

    @Override
    public Kernel kernel(Scope scope) {
        List<Expr> results =
                factor == 1 ? write(scope, inputs) : new Oversampler(scope, factor).around(inputs, this::write);
        return scope.kernel(IntStream.range(0, results.size())
                        .mapToObj(i -> new Equation(outputs.get(i), results.get(i)))
                        .toList())
                .repeated(factor);
    }
}
