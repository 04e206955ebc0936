package dev.polesmith.target.java;

import dev.polesmith.kernel.Equation;
import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.Kernel;
import dev.polesmith.kernel.Rate;
import dev.polesmith.kernel.Var;
import dev.polesmith.plan.Glides;
import dev.polesmith.plan.Program;
import dev.polesmith.plan.Statement;
import dev.polesmith.target.CodeBlock;
import dev.polesmith.text.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sorts a program's slower work into a class's constants, fields, constructor, retuning and reset. */
public final class ClassMembers {
    /** What the templates read. The parameters are those of the method that settles a channel. */
    public record View(
            List<CodeBlock> fields,
            boolean keepsSampleRate,
            List<CodeBlock> setup,
            List<CodeBlock> tuning,
            String settleParameters,
            List<String> settle,
            List<MethodPart> parts,
            boolean glides) {}

    /** A loop over rows is no longer than this many stores. */
    private static final int LOOP_STORES = 10;

    private final Program program;
    private final JavaPrinter printer;
    private final boolean lanes;

    /** Each of these is a field with its value at rest, which a local hides while it moves. */
    private final Glides glides;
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
        this(program, printer, lanes, List.of());
    }

    /** A reset also works out what the {@code settled} signals come to. */
    ClassMembers(Program program, JavaPrinter printer, boolean lanes, List<Var> settled) {
        neededToSettle.addAll(settled);
        this.lanes = lanes;
        this.program = program;
        this.printer = printer;
        this.glides = new Glides(program);
        List<Statement> statements = program.statements();
        for (int i = statements.size() - 1; i >= 0; i--) {
            Statement statement = statements.get(i);
            statement.reads().stream()
                    .filter(read -> read.rate() != statement.rate() || (glides.holds(read) && !glides.holds(statement)))
                    .forEach(shared::add);
            neededToSettle.addAll(settleReads(statement));
        }
        shared.addAll(neededToSettle);
        this.setup = new MethodSplit(statements, statement -> workBytes(statement, Rate.SETUP), MethodSplit.LOADED);
        this.tuning =
                new MethodSplit(statements, statement -> workBytes(statement, Rate.CONTROL), MethodSplit.COMPILED);
        this.settling = new MethodSplit(statements, this::settleBytes, MethodSplit.LOADED);
        shared.addAll(crossing(setup, Statement::reads));
        shared.addAll(crossing(tuning, Statement::reads));
        carried.addAll(crossing(settling, this::settleReads));
        if (!setup.isWhole() && program.reads(Var.SAMPLE_RATE)) {
            shared.add(Var.SAMPLE_RATE);
        }
    }

    private int workBytes(Statement statement, Rate rate) {
        if (glides.holds(statement)) {
            return rate == Rate.CONTROL
                    ? (statement instanceof Statement.Let ? 1 : 4) * MethodSplit.bytes(Glides.atRest(statement))
                    : 0;
        }
        if (statement instanceof Statement.Rows rows) {
            return MethodSplit.STORE * (LOOP_STORES + rows.columns().size());
        }
        return statement instanceof Statement.Let let && let.rate() == rate
                ? MethodSplit.bytes(let.value())
                : lines(statement, rate)
                        .mapToInt(line -> MethodSplit.STORE + MethodSplit.bytes(line.size()))
                        .sum();
    }

    /** The delay lines whose size is known at this rate. */
    private static Stream<Kernel.Line> lines(Statement statement, Rate rate) {
        Stream<Kernel.Line> all = statement.kernels().flatMap(kernel -> kernel.lines().stream());
        return all.filter(line -> line.size().rate() == rate);
    }

    private List<Var> settleReads(Statement statement) {
        return settleValues(statement).flatMap(Expr::variables).toList();
    }

    private int settleBytes(Statement statement) {
        return settleValues(statement).mapToInt(MethodSplit::bytes).sum()
                + (statement instanceof Statement.Rows ? MethodSplit.STORE * LOOP_STORES : 0);
    }

    private Stream<Expr> settleValues(Statement statement) {
        if (statement instanceof Statement.Rows rows) {
            return RowClass.signals(rows).stream().map(Expr.class::cast);
        }
        Stream<Expr> memory = statement instanceof Statement.Convolve convolve
                ? Stream.of(convolve.convolution().input())
                : statement.kernels().flatMap(Kernel::settledValues);
        return Stream.concat(memory, settledResults(statement).map(Equation::value));
    }

    /** What the statement gives on a constant input, as far as later ones need that. */
    private Stream<Equation> settledResults(Statement statement) {
        List<Expr> values = statement.match(
                let -> List.of(let.value()),
                Statement.Loop::settled,
                convolve -> List.of(convolve.convolution().settled()),
                Statement.Call::unknown);
        return IntStream.range(0, values.size())
                .mapToObj(i -> new Equation(statement.writes().get(i), values.get(i)))
                .filter(result -> statement.rate() == Rate.AUDIO
                        && !glides.holds(statement)
                        && neededToSettle.contains(result.variable()));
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

    View view() {
        List<MethodPart> parts =
                Lists.concat(Lists.flatMap(List.of(Rate.SETUP, Rate.CONTROL), this::workParts), settleParts());
        return new View(
                fields(),
                shared.contains(Var.SAMPLE_RATE),
                work(Rate.SETUP),
                work(Rate.CONTROL),
                settleParameters(),
                settle(),
                parts,
                !glides.isEmpty());
    }

    private String settleParameters() {
        return "double " + printer.list(program.inputs()).replace(", ", ", double ");
    }

    private List<CodeBlock> fields() {
        return CodeBlock.of(program.paragraphs(), each -> Lists.concat(fields(each), carriedFields(each)));
    }

    private List<String> carriedFields(Statement statement) {
        List<Var> signals = Lists.filter(statement.writes(), carried::contains);
        return Lists.map(signals, signal -> "private double " + printer.print(signal) + ";");
    }

    /** Only the constructor itself can assign a final field. */
    private String setOnce() {
        return setup.isWhole() ? "private final " : "private ";
    }

    private List<String> fields(Statement statement) {
        Var written = statement.writes().get(0);
        if (glides.holds(written) && shared.contains(written)) {
            List<String> states = statement instanceof Statement.Loop loop ? memory(loop) : List.of();
            return Lists.concat(states, List.of("private double " + printer.print(written) + ";"));
        }
        return statement.match(
                this::field,
                this::memory,
                convolve -> JavaConvolution.fields(convolve.convolution()),
                Statement.Call::unknown,
                rows -> RowClass.fields(rows, printer));
    }

    private List<String> memory(Statement.Loop loop) {
        String state =
                lanes && loop.isSound() ? "private final double[] %s = new double[WIDTH];" : "private double %s;";
        List<String> fields = new ArrayList<>();
        loop.kernel().states().forEach(each -> fields.add(state.formatted(printer.print(each.variable()))));
        for (Kernel.Line line : loop.kernel().lines()) {
            boolean known = line.size().rate() == Rate.CONSTANT;
            fields.add(setOnce() + "double[] " + (known ? allocate(line) : printer.print(line.variable()) + ";"));
        }
        return fields;
    }

    private List<String> field(Statement.Let let) {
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
    private List<CodeBlock> work(Rate rate) {
        List<MethodPart> parts = workParts(rate);
        return parts.isEmpty()
                ? CodeBlock.of(program.paragraphs(), statement -> work(statement, rate))
                : List.of(new CodeBlock("In parts, since a method's size is limited", calls(parts, "")));
    }

    /** A coefficient's value at rest. A new goal sets its glide off. */
    private List<String> atRest(Statement statement) {
        Var written = statement.writes().get(0);
        List<String> lines = new ArrayList<>();
        Glides.Glide.of(statement)
                .ifPresent(glide -> lines.add(
                        "gliding |= " + printer.print(glide.goal()) + " != " + printer.print(glide.previous()) + ";"));
        lines.add((shared.contains(written) ? "" : "double ") + printer.assign(written, Glides.atRest(statement)));
        return lines;
    }

    private List<String> work(Statement statement, Rate rate) {
        if (glides.holds(statement)) {
            return rate == Rate.CONTROL ? atRest(statement) : List.of();
        }
        if (statement instanceof Statement.Rows rows) {
            return RowClass.work(rows, rate, printer);
        }
        if (!(statement instanceof Statement.Let let) || let.rate() != rate) {
            return lines(statement, rate).map(this::allocate).toList();
        }
        return List.of(
                (shared.contains(let.variable()) ? "" : "double ") + printer.assign(let.variable(), let.value()));
    }

    private List<MethodPart> workParts(Rate rate) {
        boolean once = rate == Rate.SETUP;
        return parts(once ? setup : tuning, once ? "setUp" : "retune", "", statement -> work(statement, rate));
    }

    private List<MethodPart> settleParts() {
        return parts(settling, "settle", settleParameters(), this::settle);
    }

    private List<MethodPart> parts(
            MethodSplit cuts, String name, String parameters, Function<Statement, List<String>> print) {
        return Lists.generate(cuts.isWhole() ? 0 : cuts.count(), i -> {
            Function<Statement, List<String>> own = each -> cuts.partOf(each) == i + 1 ? print.apply(each) : List.of();
            return new MethodPart(name + "Part" + (i + 1), parameters, CodeBlock.of(program.paragraphs(), own));
        });
    }

    private static List<String> calls(List<MethodPart> parts, String arguments) {
        return Lists.map(parts, part -> part.method() + "(" + arguments + ");");
    }

    private String fill(Var array, Expr value) {
        return "java.util.Arrays.fill(" + printer.list(List.of(array, value)) + ");";
    }

    /** Lanes are settled in rising order, so that each can have a value of its own. */
    private String fillLanes(Var array, Expr value) {
        return "java.util.Arrays.fill(" + printer.print(array) + ", firstLane, WIDTH, " + printer.print(value) + ");";
    }

    /** The lines that settle every state on a constant input. */
    private List<String> settle() {
        List<String> lines = settling.isWhole()
                ? Lists.flatMap(program.statements(), statement -> settle(statement))
                : calls(settleParts(), printer.list(program.inputs()));
        return Lists.concat(lines, glides.isEmpty() ? List.of() : List.of("gliding = true;"));
    }

    private List<String> settle(Statement statement) {
        if (statement instanceof Statement.Rows rows) {
            return RowClass.settle(rows, carried.contains(rows.output()) ? "" : "double ", printer);
        }
        List<String> lines = new ArrayList<>();
        if (statement instanceof Statement.Convolve convolve) {
            lines.add(JavaConvolution.settle(convolve.convolution(), printer));
        }
        settledResults(statement)
                .forEach(result -> lines.add((carried.contains(result.variable()) ? "" : "double ")
                        + printer.assign(result.variable(), result.value())));
        if (statement instanceof Statement.Loop loop) {
            BiFunction<Var, Expr, String> set = lanes && loop.isSound() ? this::fillLanes : printer::assign;
            loop.kernel().states().forEach(state -> lines.add(set.apply(state.variable(), state.settled())));
            loop.kernel().lines().forEach(line -> lines.add(fill(line.variable(), line.settled())));
        }
        return lines;
    }
}
