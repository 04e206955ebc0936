package dev.polesmith.plan;

import dev.polesmith.kernel.Circuit;
import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.Rate;
import dev.polesmith.kernel.Repetition;
import dev.polesmith.kernel.Var;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Folds the rows of a {@link Repetition} into one {@link Statement.Rows}, if they differ only in their numbers. */
final class RowFolder {
    private final Repetition repetition;
    private final List<Program.Paragraph> steps;
    private final boolean settles;
    private final Repetition.Row first;

    /** What is known before the first row. */
    private final Set<Var> outside = new HashSet<>(Set.of(Var.SAMPLE_RATE));

    private RowFolder(Circuit circuit, Repetition repetition, List<Program.Paragraph> steps, boolean settles) {
        this.repetition = repetition;
        this.steps = steps;
        this.settles = settles;
        this.first = repetition.rows().get(0);
        outside.addAll(circuit.inputs());
        outside.addAll(circuit.controls().values());
        statements(0, first.from()).forEach(statement -> outside.addAll(statement.writes()));
    }

    /** Takes a paragraph for each step of the circuit, and leaves out those that are empty. */
    static List<Program.Paragraph> folded(Circuit circuit, List<Program.Paragraph> steps, boolean settles) {
        List<Program.Paragraph> folded = new ArrayList<>();
        int next = 0;
        for (Repetition repetition : circuit.repetitions()) {
            RowFolder folder = new RowFolder(circuit, repetition, steps, settles);
            if (folder.canFold()) {
                folded.addAll(steps.subList(next, folder.first.from()));
                folded.addAll(folder.fold());
                next = repetition.end();
            }
        }
        folded.addAll(steps.subList(next, steps.size()));
        return without(folded, Set.of());
    }

    private List<Statement> statements(int from, int to) {
        return steps.subList(from, to).stream()
                .flatMap(step -> step.statements().stream())
                .toList();
    }

    private List<Statement> statements(Repetition.Row row) {
        return statements(row.from(), row.to());
    }

    /** A row may have no taps, no life of its own, and no sound from outside but its input, which it must use. */
    private boolean canFold() {
        List<Statement> row = statements(first);
        List<Object> shape = RowShape.of(row, first, outside);
        return row.stream()
                        .allMatch(statement -> statement instanceof Statement.Let
                                || statement.isRamp()
                                || Glides.Glide.of(statement).isPresent()
                                || (statement.isSound() && !(statement instanceof Statement.Convolve)))
                && reads(row)
                        .filter(read -> read.isSound() && outside.contains(read))
                        .toList()
                        .equals(List.of(first.input()))
                && repetition.rows().stream()
                        .allMatch(other ->
                                RowShape.of(statements(other), other, outside).equals(shape));
    }

    private Stream<Var> reads(List<Statement> statements) {
        return statements.stream()
                .flatMap(statement -> Stream.concat(
                        statement.reads().stream(),
                        settles && statement instanceof Statement.Loop loop
                                ? Stream.concat(
                                                loop.settled().stream(),
                                                loop.kernel().settledValues())
                                        .flatMap(Expr::variables)
                                : Stream.empty()))
                .distinct();
    }

    /** What is the same for all rows is computed once, before them. */
    private List<Program.Paragraph> fold() {
        List<List<Statement>> rows =
                repetition.rows().stream().map(this::statements).toList();
        List<Statement.Rows.Column> columns = new ArrayList<>();
        List<Statement> common = new ArrayList<>();
        Set<Statement> taken = new HashSet<>();
        for (int i = 0; i < rows.get(0).size(); i++) {
            Statement statement = rows.get(0).get(i);
            List<Double> values = RowShape.isNumber(statement) ? numbers(rows, i) : List.of();
            if (Set.copyOf(values).size() > 1) {
                columns.add(new Statement.Rows.Column(statement.writes().get(0), values));
                taken.add(statement);
            } else if (!statement.isSound() && outside.containsAll(statement.reads())) {
                common.add(statement);
                taken.add(statement);
                outside.addAll(statement.writes());
            }
        }
        List<Program.Paragraph> body = without(steps.subList(first.from(), first.to()), taken);
        Stream<Var> shared = reads(body.stream()
                        .flatMap(paragraph -> paragraph.statements().stream())
                        .toList())
                .filter(outside::contains);
        Program row = new Program(
                Stream.concat(Stream.of(first.input()), shared).distinct().toList(),
                Map.of(),
                body,
                List.of(first.output()));
        String letter = repetition.letter();
        Statement.Rows folded = new Statement.Rows(
                letter,
                row,
                List.copyOf(columns),
                new Var("row", letter, Rate.SETUP),
                rows.size(),
                repetition.summed(),
                repetition.output(),
                without(steps.subList(first.from(), repetition.end()), Set.copyOf(common)));
        return List.of(
                new Program.Paragraph(
                        "rows-" + letter, "What the rows of stage " + letter + " have in common", List.copyOf(common)),
                new Program.Paragraph(
                        "rows-" + letter,
                        "Stage " + letter + ": " + rows.size() + " rows "
                                + (repetition.summed() ? "side by side, summed" : "in series"),
                        List.of(folded)));
    }

    private static List<Double> numbers(List<List<Statement>> rows, int index) {
        return rows.stream()
                .map(row -> ((Statement.Let) row.get(index)).value().constant())
                .toList();
    }

    private static List<Program.Paragraph> without(List<Program.Paragraph> paragraphs, Set<Statement> dropped) {
        return paragraphs.stream()
                .map(paragraph -> new Program.Paragraph(
                        paragraph.label(),
                        paragraph.title(),
                        paragraph.statements().stream()
                                .filter(statement -> dropped.isEmpty() || !dropped.contains(statement))
                                .toList()))
                .filter(paragraph -> !paragraph.statements().isEmpty())
                .toList();
    }
}
