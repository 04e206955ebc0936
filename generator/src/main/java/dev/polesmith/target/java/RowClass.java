package dev.polesmith.target.java;

import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.Rate;
import dev.polesmith.kernel.Var;
import dev.polesmith.plan.Glides;
import dev.polesmith.plan.Statement;
import dev.polesmith.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One row of an {@code each} as an inner class, of which the filter has an array.
 *
 * @param cells the row's own values
 * @param signals what a row takes for each sample, with the sound first
 * @param floored whether a sample also needs the size below which memory is cleared
 *
 */
public record RowClass(
        String title,
        String type,
        String array,
        boolean summed,
        List<String> cells,
        ClassMembers.View members,
        List<String> signals,
        boolean floored,
        String result,
        String output) {

    static RowClass of(Statement.Rows rows, String title, boolean floored, JavaPrinter printer) {
        return new RowClass(
                title,
                type(rows, printer),
                array(rows),
                rows.summed(),
                rows.cells().stream().map(printer::print).toList(),
                new ClassMembers(rows.row(), printer, false, List.of(rows.result())).view(),
                signals(rows).stream().map(printer::print).toList(),
                floored,
                printer.print(rows.result()),
                printer.print(rows.output()));
    }

    /**
     * Whether a row is small enough for its methods, and no slower than written out. There a coefficient that moves on
     * every sample has SIMD, and a series that nothing tunes stays in registers.
     */
    static boolean suits(Statement.Rows rows) {
        List<Statement> statements = rows.row().statements();
        int bytes = statements.stream()
                .flatMap(Statement::expressions)
                .mapToInt(MethodSplit::bytes)
                .sum();
        Glides ramps = new Glides(rows.row());
        boolean swept = statements.stream()
                .anyMatch(
                        statement -> !statement.isSound() && statement.rate() == Rate.AUDIO && !ramps.holds(statement));
        boolean fixed =
                rows.reads().stream().skip(1).allMatch(read -> read.rate().atMost(Rate.SETUP));
        return bytes < MethodSplit.COMPILED / 2 && !swept && (rows.summed() || !fixed);
    }

    /** What the code around the rows declares. An array in capitals could hide {@code BLOCK}. */
    static List<String> names(Statement.Rows rows) {
        return List.of("row", "firstRow", "endRow", "rests", "block", array(rows));
    }

    static String type(Statement.Rows rows, JavaPrinter printer) {
        return printer.nested("Row" + rows.letter());
    }

    static String array(Statement.Rows rows) {
        return "rows" + rows.letter();
    }

    static List<Var> signals(Statement.Rows rows) {
        return rows.reads().stream().filter(read -> read.rate() == Rate.AUDIO).toList();
    }

    /** The columns, and the array of rows. */
    static List<String> fields(Statement.Rows rows, JavaPrinter printer) {
        List<String> lines = new ArrayList<>();
        for (Statement.Rows.Column column : rows.columns()) {
            lines.add("private static final double[] " + printer.constant(column.variable()) + " = {");
            Numbers.rows(column.values(), Numbers::real, ", ", ",").forEach(row -> lines.add("    " + row));
            lines.add("};");
        }
        lines.add("private final %1$s[] %2$s = new %1$s[%3$s];"
                .formatted(type(rows, printer), array(rows), rows.count()));
        return lines;
    }

    /** Makes the rows, or retunes them. */
    static List<String> work(Statement.Rows rows, Rate rate, JavaPrinter printer) {
        if (rate == Rate.SETUP) {
            String values = rows.cells().stream()
                    .map(cell -> printer.constant(cell) + "[i]")
                    .collect(Collectors.joining(", "));
            return List.of(
                    "for (int i = 0; i < %s.length; i++) {".formatted(array(rows)),
                    "    %s[i] = new %s(%s);".formatted(array(rows), type(rows, printer), values),
                    "}");
        }
        return rows.row().statements().stream().anyMatch(statement -> statement.rate() == rate)
                ? forEach(rows, "row.retune();", printer)
                : List.of();
    }

    /** Settles each row, and leaves what they give in the output, which starts with the declaration. */
    static List<String> settle(Statement.Rows rows, String declaration, JavaPrinter printer) {
        List<Var> arguments = new ArrayList<>(signals(rows));
        arguments.set(0, rows.summed() ? rows.input() : rows.output());
        String call = printer.print(rows.output()) + (rows.summed() ? " += " : " = ") + "row.settle("
                + printer.list(arguments) + ");";
        return Stream.concat(
                        Stream.of(
                                declaration + printer.assign(rows.output(), rows.summed() ? Expr.ZERO : rows.input())),
                        forEach(rows, call, printer).stream())
                .toList();
    }

    private static List<String> forEach(Statement.Rows rows, String line, JavaPrinter printer) {
        return List.of("for (%s row : %s) {".formatted(type(rows, printer), array(rows)), "    " + line, "}");
    }
}
