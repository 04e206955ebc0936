package dev.polesmith.target.java;

import dev.polesmith.form.Program;
import dev.polesmith.form.Statement;
import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.Kernel;
import dev.polesmith.kernel.Rate;
import dev.polesmith.kernel.Var;
import dev.polesmith.target.Block;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Sorts a program's slower work into a class's constants, fields, constructor, retuning and reset. */
final class Members {
    private final Program program;
    private final JavaPrinter printer;
    private final Set<Var> inLanes;
    /** Values that a method other than the one that computes them reads. */
    private final Set<Var> shared = new HashSet<>();

    private final Set<Var> neededToSettle = new HashSet<>();

    /** With {@code lanes}, each state on the way of the sound is an array, with a value for each lane. */
    Members(Program program, JavaPrinter printer, boolean lanes) {
        this.inLanes = lanes ? program.sound() : Set.of();
        this.program = program;
        this.printer = printer;
        List<Statement> statements = program.statements();
        for (int i = statements.size() - 1; i >= 0; i--) {
            Statement statement = statements.get(i);
            statement.reads().stream()
                    .filter(read -> read.rate() != statement.rate())
                    .forEach(shared::add);
            if (statement instanceof Statement.Loop loop) {
                boolean read = neededToSettle.contains(loop.output().variable());
                loop.kernel().settledValues().flatMap(Expr::variables).forEach(neededToSettle::add);
                loop.settled().variables().filter(variable -> read).forEach(neededToSettle::add);
            } else if (statement instanceof Statement.Convolve) {
                neededToSettle.addAll(statement.reads());
            } else if (statement.rate() == Rate.AUDIO && neededToSettle.containsAll(statement.writes())) {
                neededToSettle.addAll(statement.reads());
            }
        }
        shared.addAll(neededToSettle);
    }

    boolean keepsSampleRate() {
        return shared.contains(Var.SAMPLE_RATE);
    }

    List<Block> fields() {
        return Block.of(program.paragraphs(), this::fields);
    }

    private List<String> fields(Statement statement) {
        if (statement instanceof Statement.Loop loop) {
            Stream<String> delay = loop.kernel().line().stream()
                    .map(line -> "private final double[] "
                            + (line.size().rate() == Rate.CONSTANT
                                    ? allocate(line)
                                    : printer.print(line.variable()) + ";"));
            return Stream.concat(
                            loop.kernel().states().stream()
                                    .map(state -> (inLanes.containsAll(loop.writes())
                                                    ? "private final double[] %s = new double[WIDTH];"
                                                    : "private double %s;")
                                            .formatted(printer.print(state.variable()))),
                            delay)
                    .toList();
        }
        if (statement instanceof Statement.Convolve convolve) {
            return JavaConvolution.fields(convolve.convolution());
        }
        Statement.Let let = (Statement.Let) statement;
        if (let.rate() == Rate.CONSTANT) {
            return List.of("private static final " + printer.declare(let.variable(), let.value()));
        }
        if (let.rate() == Rate.AUDIO || !shared.contains(let.variable())) {
            return List.of();
        }
        return List.of((let.rate() == Rate.SETUP ? "private final double " : "private double ")
                + printer.print(let.variable()) + ";");
    }

    private String allocate(Kernel.Line line) {
        return printer.print(line.variable()) + " = new double[(int) " + printer.print(line.size()) + "];";
    }

    /** The work of one rate: the constructor's, or that of retuning. */
    List<Block> work(Rate rate) {
        return Block.of(program.paragraphs(), statement -> {
            if (statement instanceof Statement.Loop loop) {
                return loop.kernel().line().filter(line -> line.size().rate() == rate).map(this::allocate).stream()
                        .toList();
            }
            if (!(statement instanceof Statement.Let let) || let.rate() != rate) {
                return List.of();
            }
            return List.of(
                    shared.contains(let.variable())
                            ? printer.assign(let.variable(), let.value())
                            : printer.declare(let.variable(), let.value()));
        });
    }

    private String fill(Var array, Expr value) {
        return "java.util.Arrays.fill(" + printer.list(List.of(array, value)) + ");";
    }

    /** The lines that settle every state on a constant input. */
    List<String> settle() {
        List<String> lines = new ArrayList<>();
        for (Statement statement : program.statements()) {
            Var written = statement.writes().get(0);
            if (statement instanceof Statement.Loop loop) {
                if (neededToSettle.contains(written)) {
                    lines.add(printer.declare(written, loop.settled()));
                }
                loop.kernel()
                        .states()
                        .forEach(state -> lines.add(
                                inLanes.contains(written)
                                        ? fill(state.variable(), state.settled())
                                        : printer.assign(state.variable(), state.settled())));
                loop.kernel().line().ifPresent(line -> lines.add(fill(line.variable(), line.settled())));
            } else if (statement instanceof Statement.Convolve convolve) {
                lines.add(JavaConvolution.settle(convolve.convolution(), printer));
                if (neededToSettle.contains(written)) {
                    lines.add(printer.declare(written, convolve.convolution().settled()));
                }
            } else if (statement instanceof Statement.Let let
                    && let.rate() == Rate.AUDIO
                    && neededToSettle.contains(written)) {
                lines.add(printer.declare(written, let.value()));
            }
        }
        return lines;
    }
}
