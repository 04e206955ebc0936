package dev.polesmith.kernel;

import dev.polesmith.text.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Folds the response of a {@link Repetition} into one step, if its rows differ only in their own numbers. */
final class ResponseRows {
    /** More numbers than this would not fit a method beside the steps that read them. */
    private static final int MOST_CELLS = 4096;

    private final List<ResponseStep.Paragraph> paragraphs;
    private final UnaryOperator<Expr> resolved;

    /** Takes a paragraph for each step of the circuit, and what stands there for the circuit's signals. */
    ResponseRows(List<ResponseStep.Paragraph> paragraphs, UnaryOperator<Expr> resolved) {
        this.paragraphs = paragraphs;
        this.resolved = resolved;
    }

    List<ResponseStep.Paragraph> folded(List<Repetition> repetitions) {
        List<ResponseStep.Paragraph> folded = new ArrayList<>();
        int next = 0;
        for (Repetition repetition : repetitions) {
            if (canFold(repetition)) {
                folded.addAll(paragraphs.subList(next, repetition.rows().get(0).from()));
                folded.add(fold(repetition));
                next = repetition.end();
            }
        }
        folded.addAll(paragraphs.subList(next, paragraphs.size()));
        return folded;
    }

    private List<ResponseStep> steps(int from, int to) {
        return Lists.flatMap(paragraphs.subList(from, to), ResponseStep.Paragraph::steps);
    }

    private List<ResponseStep> steps(Repetition.Row row) {
        return steps(row.from(), row.to());
    }

    private static boolean isCell(ResponseStep step) {
        return step.action() == ResponseStep.Plain.VALUE
                && !step.variable().isSound()
                && step.operands().get(0) instanceof Expr.Num;
    }

    private boolean canFold(Repetition repetition) {
        Repetition.Row first = repetition.rows().get(0);
        Set<Expr> written = new HashSet<>(Lists.map(steps(first.from(), repetition.end()), ResponseStep::variable));
        return written.remove(resolved.apply(repetition.output()))
                && steps(repetition.end(), paragraphs.size()).stream()
                        .flatMap(ResponseStep::reads)
                        .noneMatch(written::contains)
                && Lists.filter(steps(first), ResponseRows::isCell).size()
                                * repetition.rows().size()
                        <= MOST_CELLS
                && repetition.rows().stream().allMatch(row -> repeats(first, row));
    }

    /** Whether a row is the first one with other variables. */
    private boolean repeats(Repetition.Row first, Repetition.Row row) {
        List<ResponseStep> model = steps(first);
        List<ResponseStep> own = steps(row);
        if (own.size() != model.size()) {
            return false;
        }
        Map<Var, Expr> renamed =
                new HashMap<>(Map.of((Var) resolved.apply(row.input()), resolved.apply(first.input())));
        for (int i = 0; i < own.size(); i++) {
            ResponseStep step = own.get(i);
            boolean alike = step.action().equals(model.get(i).action())
                    && step.with(renamed).operands().equals(model.get(i).operands());
            if (!alike && !(isCell(step) && isCell(model.get(i)))) {
                return false;
            }
            renamed.put(step.variable(), model.get(i).variable());
        }
        return DelayLoop.replaced(resolved.apply(row.output()), renamed).equals(resolved.apply(first.output()));
    }

    private ResponseStep.Paragraph fold(Repetition repetition) {
        Repetition.Row first = repetition.rows().get(0);
        List<List<ResponseStep>> rows = Lists.map(repetition.rows(), this::steps);
        List<ResponseStep.Column> columns = IntStream.range(0, rows.get(0).size())
                .filter(i -> isCell(rows.get(0).get(i)))
                .mapToObj(i -> new ResponseStep.Column(
                        rows.get(0).get(i).variable(),
                        Lists.map(rows, row -> row.get(i).operands().get(0).constant())))
                .toList();
        Var input = (Var) resolved.apply(first.input());
        Var output = (Var) resolved.apply(repetition.output());
        boolean summed = repetition.summed();
        Map<Var, Expr> carried = summed ? Map.of() : Map.of(input, output);
        List<ResponseStep.Paragraph> body = paragraphs.subList(first.from(), first.to()).stream()
                .map(paragraph -> new ResponseStep.Paragraph(
                        paragraph.title(),
                        paragraph.steps().stream()
                                .filter(step -> !isCell(step))
                                .map(step -> step.with(carried))
                                .toList()))
                .filter(paragraph -> !paragraph.steps().isEmpty())
                .toList();
        ResponseStep.Rows folded =
                new ResponseStep.Rows(summed, rows.size(), columns, body, resolved.apply(first.output()));
        return new ResponseStep.Paragraph(
                "Stage " + repetition.letter() + ": " + rows.size() + " rows "
                        + (summed ? "side by side, summed" : "in series"),
                List.of(new ResponseStep(output, folded, List.of(summed ? Expr.ZERO : input))));
    }
}
