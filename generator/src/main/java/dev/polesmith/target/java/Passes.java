package dev.polesmith.target.java;

import dev.polesmith.form.Program;
import dev.polesmith.form.Statement;
import dev.polesmith.kernel.Kernel;
import dev.polesmith.kernel.Rate;
import dev.polesmith.kernel.Var;
import dev.polesmith.target.Block;
import dev.polesmith.target.Braces;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Cuts the per-sample work into loops over a block, each of a few kernels. That keeps a loop's state in registers and
 * its method small enough for HotSpot to compile. Signals cross from one loop to the next in arrays.
 */
public final class Passes {
    private static final int KERNELS_PER_PASS = 4;

    private final JavaPrinter printer;
    private final List<List<Program.Paragraph>> groups = new ArrayList<>();
    private final Map<Var, Integer> lastPass = new HashMap<>();
    private final Map<Var, String> buffers = new LinkedHashMap<>();
    private final Map<String, Var> holders = new HashMap<>();

    /** A local variable and the array that it is read from or written to. */
    public record Transfer(String variable, String buffer) {}

    /** One loop. Each list in {@code fading} holds the states of one kernel, which are cleared together. */
    public record Pass(
            String method,
            List<String> states,
            List<Transfer> loads,
            List<Block> body,
            List<Transfer> stores,
            List<List<String>> fading) {}

    Passes(Program program, JavaPrinter printer) {
        this.printer = printer;
        int kernels = KERNELS_PER_PASS;
        for (Program.Paragraph paragraph : program.paragraphs()) {
            List<Statement> statements = paragraph.between(Rate.AUDIO, Rate.AUDIO);
            if (!statements.isEmpty()) {
                boolean large =
                        kernels(statements.stream()).stream().anyMatch(kernel -> weight(kernel) >= KERNELS_PER_PASS);
                if (kernels >= KERNELS_PER_PASS || (large && kernels > 0)) {
                    groups.add(new ArrayList<>());
                    kernels = 0;
                }
                kernels += kernels(statements.stream()).stream()
                        .mapToInt(Passes::weight)
                        .sum();
                groups.get(groups.size() - 1)
                        .add(new Program.Paragraph(paragraph.label(), paragraph.title(), statements));
                statements.forEach(statement ->
                        statement.reads().forEach(read -> lastPass.put(read, groups.size() - 1)));
            }
        }
        program.outputs().forEach(output -> lastPass.put(output, groups.size()));
        program.arguments().stream()
                .filter(argument -> argument.rate() == Rate.AUDIO)
                .forEach(argument -> allot(argument, -1));
        for (int i = 0; i < groups.size(); i++) {
            for (Var kept : kept(i)) {
                allot(kept, i);
            }
        }
    }

    /** A long kernel counts as several. */
    private static int weight(Kernel kernel) {
        return 1 + kernel.equations().size() / 20;
    }

    /** An array passes to a later signal of the same name once its holder has been read for the last time. */
    private void allot(Var variable, int pass) {
        String name = variable.name() + "Block";
        Var holder = holders.get(name);
        if (holder != null && lastPass.getOrDefault(holder, 0) > pass) {
            name = printer.print(variable) + "Samples";
        }
        holders.put(name, variable);
        buffers.put(variable, name);
    }

    private Stream<Statement> statements(int pass) {
        return groups.get(pass).stream().flatMap(paragraph -> paragraph.statements().stream());
    }

    private List<Var> kept(int pass) {
        return statements(pass)
                .flatMap(statement -> statement.writes().stream())
                .filter(written -> lastPass.getOrDefault(written, pass) > pass)
                .toList();
    }

    private static List<Kernel> kernels(Stream<Statement> statements) {
        return statements
                .flatMap(statement ->
                        statement instanceof Statement.Loop loop ? Stream.of(loop.kernel()) : Stream.empty())
                .toList();
    }

    String buffer(Var variable) {
        return Objects.requireNonNull(buffers.get(variable));
    }

    List<String> buffers() {
        return buffers.values().stream().distinct().toList();
    }

    List<Pass> list() {
        return IntStream.range(0, groups.size()).mapToObj(this::pass).toList();
    }

    private Pass pass(int index) {
        Set<Var> written = statements(index)
                .flatMap(statement -> statement.writes().stream())
                .collect(Collectors.toSet());
        Stream<Var> loaded = statements(index)
                .flatMap(statement -> statement.reads().stream())
                .filter(read -> read.rate() == Rate.AUDIO && !written.contains(read))
                .distinct();
        List<Kernel> kernels = kernels(statements(index));
        return new Pass(
                groups.size() == 1 ? "filter" : "filterPart" + (index + 1),
                kernels.stream()
                        .flatMap(kernel -> kernel.states().stream())
                        .map(state -> printer.print(state.variable()))
                        .toList(),
                loaded.map(this::transfer).toList(),
                Block.of(groups.get(index), this::lines),
                kept(index).stream().map(this::transfer).toList(),
                kernels.stream()
                        .map(kernel ->
                                kernel.fading().stream().map(printer::print).toList())
                        .filter(states -> !states.isEmpty())
                        .toList());
    }

    private Transfer transfer(Var variable) {
        return new Transfer(printer.print(variable), buffer(variable));
    }

    private List<String> lines(Statement statement) {
        if (statement instanceof Statement.Let let) {
            return List.of(printer.declare(let.variable(), let.value()));
        }
        if (statement instanceof Statement.Convolve convolve) {
            return JavaConvolution.step(convolve.convolution(), printer);
        }
        return Braces.loop(
                (Statement.Loop) statement,
                printer,
                "double ",
                line -> "%s[(int) %s] = isSpent(Math.abs(%s)) ? 0.0 : %3$s;"
                        .formatted(
                                printer.print(line.variable()),
                                printer.print(line.position()),
                                printer.print(line.value())));
    }
}
