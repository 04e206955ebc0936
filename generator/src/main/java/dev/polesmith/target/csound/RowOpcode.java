package dev.polesmith.target.csound;

import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.Var;
import dev.polesmith.plan.Statement;
import dev.polesmith.target.CodeBlock;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One row of an {@code each} as an opcode, which takes the sound, what all rows share, and then the row's own values. */
public record RowOpcode(
        String name,
        String types,
        String arguments,
        List<CodeBlock> tuning,
        List<CodeBlock> body,
        String result,
        boolean waits) {
    static RowOpcode of(
            String name,
            Statement.Rows rows,
            List<CodeBlock> blocks,
            int tuning,
            boolean waits,
            CsoundPrinter printer) {
        List<Var> arguments = Stream.of(List.of(rows.input()), shared(rows), rows.cells())
                .flatMap(List::stream)
                .toList();
        return new RowOpcode(
                name,
                "a, " + printer.types(arguments) + (waits ? "k" : "") + (tuning > 0 ? "ki" : "i"),
                printer.list(arguments) + flags(waits, tuning > 0),
                blocks.subList(0, tuning),
                blocks.subList(tuning, blocks.size()),
                printer.print(rows.result()),
                waits);
    }

    private static String flags(boolean waits, boolean retunes) {
        return (waits ? ", kLead" : "") + (retunes ? ", kMoved, iKeep" : ", iKeep");
    }

    private static List<Var> shared(Statement.Rows rows) {
        return rows.reads().stream()
                .skip(1)
                .filter(read -> !read.equals(Var.SAMPLE_RATE))
                .toList();
    }

    /** A line for each row, under one that names the arguments. */
    List<String> calls(Statement.Rows rows, CsoundPrinter printer) {
        String output = printer.print(rows.output());
        List<String> lines = new ArrayList<>(List.of("; " + name + "(" + arguments + ")"));
        for (int row = 0; row < rows.count(); row++) {
            List<Expr> values = new ArrayList<>(List.of(rows.summed() || row == 0 ? rows.input() : rows.output()));
            values.addAll(shared(rows));
            for (Statement.Rows.Column column : rows.columns()) {
                values.add(Expr.of(column.values().get(row)));
            }
            lines.add(output + (rows.summed() && row > 0 ? " += " : " = ") + name + "(" + printer.list(values)
                    + flags(waits, !tuning.isEmpty()) + ")");
        }
        return lines;
    }
}
