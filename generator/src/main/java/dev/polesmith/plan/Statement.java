package dev.polesmith.plan;

import dev.polesmith.kernel.Convolution;
import dev.polesmith.kernel.Equation;
import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.Kernel;
import dev.polesmith.kernel.Rate;
import dev.polesmith.kernel.Var;
import java.util.List;
import java.util.stream.Stream;

/** One thing for a target to print. */
public sealed interface Statement {
    List<Var> reads();

    List<Var> writes();

    /** What it computes. */
    default Stream<Expr> expressions() {
        if (this instanceof Loop loop) {
            return Stream.concat(
                    loop.kernel().equations().stream().map(Equation::value),
                    loop.kernel().results());
        }
        return this instanceof Let let
                ? Stream.of(let.value())
                : this instanceof Call call ? call.arguments().stream() : Stream.empty();
    }

    default Rate rate() {
        return Rate.fastest(writes());
    }

    /** A value with no memory, which a host may compute a block at a time. */
    record Let(Var variable, Expr value) implements Statement {
        @Override
        public List<Var> reads() {
            return value.variables().toList();
        }

        @Override
        public List<Var> writes() {
            return List.of(variable);
        }
    }

    /** A kernel, to be run one sample at a time. {@code settled} is its output on a constant input. */
    record Loop(Kernel kernel, Expr settled) implements Statement {
        @Override
        public List<Var> reads() {
            return kernel.inputs();
        }

        @Override
        public List<Var> writes() {
            return List.of(output().variable());
        }

        public Equation output() {
            return kernel.outputs().get(0);
        }
    }

    /** A convolution, which each target prints in its own way. */
    record Convolve(Convolution convolution) implements Statement {
        @Override
        public List<Var> reads() {
            return List.of(convolution.input());
        }

        @Override
        public List<Var> writes() {
            return List.of(convolution.output());
        }
    }

    /** A use of one of the host's own filters. */
    record Call(HostOpcode primitive, List<Var> writes, List<Expr> arguments) implements Statement {
        @Override
        public List<Var> reads() {
            return arguments.stream().flatMap(Expr::variables).toList();
        }
    }
}
