package dev.polesmith.target.java;

import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.Kernel;
import dev.polesmith.kernel.Rate;
import dev.polesmith.kernel.Var;
import dev.polesmith.plan.Program;
import dev.polesmith.plan.Statement;
import dev.polesmith.target.CodeBlock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sorts a program's slower work into a class's constants, fields, constructor, retuning and reset. */
final class ClassMembers {
    private final Program program;
    private final JavaPrinter printer;
    private final Set<Var> inLanes;
    /** Values that a method other than the one that computes them reads. */
    private final Set<Var> shared = new HashSet<>();

    private final Set<Var> neededToSettle = new HashSet<>();

    /** Signals that one part of a long reset hands to another. */
    private final Set<Var> carried = new HashSet<>();

    private final MethodSplit setup;
    private final MethodSplit tuning;
    private final MethodSplit settling;

    /** With {@code lanes}, each state on the way of the sound is an array, with a value for each lane. */
    ClassMembers(Program program, JavaPrinter printer, boolean lanes) {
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
        this.setup = new MethodSplit(statements, statement -> workBytes(statement, Rate.SETUP), MethodSplit.LOADED);
        this.tuning =
                new MethodSplit(statements, statement -> workBytes(statement, Rate.CONTROL), MethodSplit.COMPILED);
        this.settling = new MethodSplit(statements, this::settleBytes, MethodSplit.LOADED);
        shared.addAll(crossing(setup, Statement::reads));
        shared.addAll(crossing(tuning, Statement::reads));
        carried.addAll(crossing(
                settling,
                statement -> settleValues(statement).flatMap(Expr::variables).toList()));
        if (!setup.isWhole() && program.reads(Var.SAMPLE_RATE)) {
            shared.add(Var.SAMPLE_RATE);
        }
    }

    private static int workBytes(Statement statement, Rate rate) {
        if (statement instanceof Statement.Loop loop) {
            return loop.kernel()
                    .line()
                    .filter(line -> line.size().rate() == rate)
                    .map(line -> MethodSplit.STORE + MethodSplit.bytes(line.size()))
                    .orElse(0);
        }
        return statement instanceof Statement.Let let && let.rate() == rate ? MethodSplit.bytes(let.value()) : 0;
    }

    private int settleBytes(Statement statement) {
        return settleValues(statement).mapToInt(MethodSplit::bytes).sum();
    }

    private Stream<Expr> settleValues(Statement statement) {
        boolean needed = neededToSettle.contains(statement.writes().get(0));
        if (statement instanceof Statement.Loop loop) {
            return Stream.concat(loop.kernel().settledValues(), needed ? Stream.of(loop.settled()) : Stream.empty());
        }
        if (statement instanceof Statement.Convolve convolve) {
            return Stream.of(
                    convolve.convolution().input(), convolve.convolution().settled());
        }
        return needed && statement.rate() == Rate.AUDIO ? statement.expressions() : Stream.empty();
    }

    /** The values that one part of some work computes and another reads. */
    private Set<Var> crossing(MethodSplit cuts, Function<Statement, List<Var>> reads) {
        Map<Var, Integer> parts = new HashMap<>();
        Set<Var> crossing = new HashSet<>();
        for (Statement statement : cuts.isWhole() ? List.<Statement>of() : program.statements()) {
            int part = cuts.partOf(statement);
            if (part > 0) {
                reads.apply(statement).stream()
                        .filter(read -> parts.getOrDefault(read, part) != part)
                        .forEach(crossing::add);
                statement.writes().forEach(written -> parts.put(written, part));
            }
        }
        return crossing;
    }

    boolean keepsSampleRate() {
        return shared.contains(Var.SAMPLE_RATE);
    }

    List<CodeBlock> fields() {
        return CodeBlock.of(
                program.paragraphs(),
                statement -> Stream.concat(
                                fields(statement).stream(),
                                statement.writes().stream()
                                        .filter(carried::contains)
                                        .map(signal -> "private double " + printer.print(signal) + ";"))
                        .toList());
    }

    /** Only the constructor itself can assign a final field. */
    private String setOnce() {
        return setup.isWhole() ? "private final " : "private ";
    }

    private List<String> fields(Statement statement) {
        if (statement instanceof Statement.Loop loop) {
            Stream<String> delay = loop.kernel().line().stream()
                    .map(line -> setOnce() + "double[] "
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
        return List.of((let.rate() == Rate.SETUP ? setOnce() + "double " : "private double ")
                + printer.print(let.variable()) + ";");
    }

    private String allocate(Kernel.Line line) {
        return printer.print(line.variable()) + " = new double[(int) " + printer.print(line.size()) + "];";
    }

    /** The work of one rate: the constructor's, or that of retuning. */
    List<CodeBlock> work(Rate rate) {
        List<MethodPart> parts = workParts(rate);
        return parts.isEmpty()
                ? CodeBlock.of(program.paragraphs(), statement -> work(statement, rate))
                : List.of(new CodeBlock("In parts, since a method's size is limited", calls(parts, "")));
    }

    private List<String> work(Statement statement, Rate rate) {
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
    }

    /** The methods that share the work which is too long for one. */
    List<MethodPart> parts() {
        return Stream.of(workParts(Rate.SETUP), workParts(Rate.CONTROL), settleParts())
                .flatMap(List::stream)
                .toList();
    }

    private List<MethodPart> workParts(Rate rate) {
        boolean once = rate == Rate.SETUP;
        return parts(once ? setup : tuning, once ? "setUp" : "retune", "", statement -> work(statement, rate));
    }

    private List<MethodPart> settleParts() {
        return parts(settling, "settle", "double in", this::settle);
    }

    private List<MethodPart> parts(
            MethodSplit cuts, String name, String parameters, Function<Statement, List<String>> print) {
        return IntStream.rangeClosed(1, cuts.isWhole() ? 0 : cuts.count())
                .mapToObj(part -> new MethodPart(
                        name + "Part" + part,
                        parameters,
                        CodeBlock.of(
                                program.paragraphs(),
                                statement -> cuts.partOf(statement) == part ? print.apply(statement) : List.of())))
                .toList();
    }

    private static List<String> calls(List<MethodPart> parts, String arguments) {
        return parts.stream()
                .map(part -> part.method() + "(" + arguments + ");")
                .toList();
    }

    private String fill(Var array, Expr value) {
        return "java.util.Arrays.fill(" + printer.list(List.of(array, value)) + ");";
    }

    /** The lines that settle every state on a constant input. */
    List<String> settle() {
        return settling.isWhole()
                ? program.statements().stream()
                        .flatMap(statement -> settle(statement).stream())
                        .toList()
                : calls(settleParts(), "in");
    }

    private List<String> settle(Statement statement) {
        List<String> lines = new ArrayList<>();
        Var written = statement.writes().get(0);
        Consumer<Expr> give = value -> {
            if (neededToSettle.contains(written)) {
                lines.add(carried.contains(written) ? printer.assign(written, value) : printer.declare(written, value));
            }
        };
        if (statement instanceof Statement.Loop loop) {
            give.accept(loop.settled());
            loop.kernel()
                    .states()
                    .forEach(state -> lines.add(
                            inLanes.contains(written)
                                    ? fill(state.variable(), state.settled())
                                    : printer.assign(state.variable(), state.settled())));
            loop.kernel().line().ifPresent(line -> lines.add(fill(line.variable(), line.settled())));
        } else if (statement instanceof Statement.Convolve convolve) {
            lines.add(JavaConvolution.settle(convolve.convolution(), printer));
            give.accept(convolve.convolution().settled());
        } else if (statement instanceof Statement.Let let && let.rate() == Rate.AUDIO) {
            give.accept(let.value());
        }
        return lines;
    }
}
