package dev.polesmith.plan;

import dev.polesmith.kernel.Convolution;
import dev.polesmith.kernel.Equation;
import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.Kernel;
import dev.polesmith.kernel.Rate;
import dev.polesmith.kernel.Var;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** One thing for a target to print. */
public sealed interface Statement {
    List<Var> reads();

    List<Var> writes();

    /** Takes the function for its kind, so that a printer cannot leave one out. */
    default <R> R match(
            Function<Let, R> let, Function<Loop, R> loop, Function<Convolve, R> convolve, Function<Call, R> call) {
        if (this instanceof Let value) {
            return let.apply(value);
        }
        if (this instanceof Loop kernel) {
            return loop.apply(kernel);
        }
        return this instanceof Convolve taps ? convolve.apply(taps) : call.apply((Call) this);
    }

    /** The same, for a host that repeats rows. Only such a host meets them. */
    default <R> R match(
            Function<Let, R> let,
            Function<Loop, R> loop,
            Function<Convolve, R> convolve,
            Function<Call, R> call,
            Function<Rows, R> rows) {
        return this instanceof Rows repeated ? rows.apply(repeated) : match(let, loop, convolve, call);
    }

    /** What it computes. */
    default Stream<Expr> expressions() {
        return match(
                let -> Stream.of(let.value()),
                loop -> loop.kernel().expressions(),
                convolve -> Stream.empty(),
                call -> call.arguments().stream(),
                rows -> rows.row().statements().stream().flatMap(Statement::expressions));
    }

    /** Its kernel, if it is a loop. */
    default Stream<Kernel> kernels() {
        return this instanceof Loop loop ? Stream.of(loop.kernel()) : Stream.empty();
    }

    default Rate rate() {
        return Rate.fastest(writes());
    }

    /** Whether it gives sound, and not coefficients. */
    default boolean isSound() {
        return writes().get(0).isSound();
    }

    /** Whether it is the host's own ramp. */
    default boolean isRamp() {
        return this instanceof Call call && call.opcode().name().equals(HostOpcode.RAMP.name());
    }

    /** A value with no memory, which a host may compute a block at a time. */
    record Let(Var variable, Expr value) implements Statement {
        Let(Equation equation) {
            this(equation.variable(), equation.value());
        }

        @Override
        public List<Var> reads() {
            return value.variables().toList();
        }

        @Override
        public List<Var> writes() {
            return List.of(variable);
        }
    }

    /** A kernel, to be run one sample at a time. {@code settled} has its outputs on a constant input. */
    record Loop(Kernel kernel, List<Expr> settled) implements Statement {
        @Override
        public List<Var> reads() {
            return kernel.inputs();
        }

        @Override
        public List<Var> writes() {
            return kernel.outputs().stream().map(Equation::variable).toList();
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
    record Call(HostOpcode opcode, List<Var> writes, List<Expr> arguments) implements Statement {
        /** For a printer whose language has no filters of its own. */
        @SuppressWarnings("DoNotCallSuggester") // It is there to be passed to match, and to fail if it is reached.
        public <T> List<T> unknown() {
            throw new IllegalStateException("this target has no " + opcode.name());
        }

        @Override
        public List<Var> reads() {
            return arguments.stream().flatMap(Expr::variables).toList();
        }
    }

    /**
     * One row's statements, to be run for each row of some columns.
     *
     * @param row its first input is the sound, and the others are what all rows read from outside
     * @param index for the number of the row
     * @param summed whether all rows take the sound and are added up. Otherwise each takes what the one before gives.
     * @param writtenOut the same work, row after row
     */
    record Rows(
            String letter,
            Program row,
            List<Column> columns,
            Var index,
            int count,
            boolean summed,
            Var output,
            List<Program.Paragraph> writtenOut)
            implements Statement {
        /** A variable of the row, with its value in each. */
        public record Column(Var variable, List<Double> values) {}

        public Var input() {
            return row.inputs().get(0);
        }

        /** What one row gives. */
        public Var result() {
            return row.outputs().get(0);
        }

        public List<Var> cells() {
            return columns.stream().map(Column::variable).toList();
        }

        @Override
        public List<Var> reads() {
            return row.inputs();
        }

        @Override
        public List<Var> writes() {
            return List.of(output);
        }
    }
}
