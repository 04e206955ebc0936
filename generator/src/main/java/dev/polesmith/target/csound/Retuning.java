package dev.polesmith.target.csound;

import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.Op;
import dev.polesmith.kernel.Rate;
import dev.polesmith.kernel.Var;
import dev.polesmith.plan.Program;
import dev.polesmith.plan.Statement;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Words;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A program whose control-rate statements come first, so that they can be skipped while the controls rest.
 *
 * @param tuning how many paragraphs at the start are skipped, which is 0 where that would not pay
 * @param lasts for each control that they read, the value that they were last run with
 */
record Retuning(Program program, int tuning, Map<Var, Var> lasts) {
    /** The test takes at least this many operations. */
    private static final int TEST = 5;

    /** No control has this value, and no finite sum of controls within their ranges. */
    private static final String NEVER = "1e300";

    private static final int LINE = 100;

    static Retuning of(Program program) {
        Set<Statement> hoisted = hoisted(program);
        List<Var> controls = Lists.filter(
                program.controls().values(), control -> control.rate() == Rate.CONTROL && program.reads(control));
        Map<Var, Var> lasts = new LinkedHashMap<>();
        controls.forEach(control ->
                lasts.put(control, new Var("last" + Words.capitalised(control.name()), "", Rate.CONTROL)));
        long work = program.writtenOut(rows -> true).statements().stream()
                .filter(statement -> statement.rate() == Rate.CONTROL)
                .flatMap(Statement::expressions)
                .flatMap(Expr::operations)
                .count();
        long guarded = hoisted.stream()
                .map(Retuning::guarded)
                .flatMap(Optional::stream)
                .filter(lasts::containsKey)
                .count();
        if (controls.isEmpty() || guarded < controls.size() || work < TEST) {
            return new Retuning(program, 0, Map.of());
        }
        List<Program.Paragraph> first =
                part(program, statement -> hoisted.contains(statement) ? withLast(statement, lasts) : List.of());
        List<Program.Paragraph> rest = part(
                program,
                statement -> hoisted.contains(statement)
                        ? List.of()
                        : List.of(statement instanceof Statement.Rows rows ? tunedFirst(rows) : statement));
        return new Retuning(
                new Program(program.inputs(), program.controls(), Lists.concat(first, rest), program.outputs()),
                first.size(),
                lasts);
    }

    private static Statement tunedFirst(Statement.Rows rows) {
        Program row = rows.row();
        Set<Statement> hoisted = hoisted(row);
        List<Program.Paragraph> paragraphs = Lists.concat(
                part(row, statement -> hoisted.contains(statement) ? List.of(statement) : List.of()),
                part(row, statement -> hoisted.contains(statement) ? List.of() : List.of(statement)));
        return new Statement.Rows(
                rows.letter(),
                new Program(row.inputs(), row.controls(), paragraphs, row.outputs()),
                rows.columns(),
                rows.index(),
                rows.count(),
                rows.summed(),
                rows.output(),
                rows.writtenOut());
    }

    /** How many paragraphs at the start of a row are skipped when the filter's own are. */
    int tuning(Statement.Rows rows) {
        Set<Statement> hoisted = hoisted(rows.row());
        return tuning == 0
                ? 0
                : Lists.filter(rows.row().paragraphs(), each -> hoisted.containsAll(each.statements()))
                        .size();
    }

    /** Whether a row has to be told that a control has moved. */
    boolean tellsRows() {
        return program.rows().stream().anyMatch(rows -> tuning(rows) > 0);
    }

    /** The control-rate statements, and those of the init pass that they need. */
    private static Set<Statement> hoisted(Program program) {
        Set<Statement> hoisted = Collections.newSetFromMap(new IdentityHashMap<>());
        Set<Var> needed = new HashSet<>();
        List<Statement> statements = program.statements();
        for (int i = statements.size() - 1; i >= 0; i--) {
            Statement statement = statements.get(i);
            if (statement.rate() == Rate.CONTROL || statement.writes().stream().anyMatch(needed::contains)) {
                hoisted.add(statement);
                needed.addAll(statement.reads());
            }
        }
        return hoisted;
    }

    private static List<Program.Paragraph> part(Program program, Function<Statement, List<Statement>> taken) {
        return program.paragraphs().stream()
                .map(each -> new Program.Paragraph(each.label(), each.title(), Lists.flatMap(each.statements(), taken)))
                .filter(each -> !each.statements().isEmpty())
                .toList();
    }

    private static List<Statement> withLast(Statement statement, Map<Var, Var> lasts) {
        return guarded(statement)
                .map(lasts::get)
                .map(last -> List.of(
                        statement, new Statement.Let(last, statement.writes().get(0))))
                .orElse(List.of(statement));
    }

    /** The control-rate value that a statement keeps within its range, if it is such a guard. */
    static Optional<Var> guarded(Statement statement) {
        return statement instanceof Statement.Let let
                        && let.rate() == Rate.CONTROL
                        && let.value() instanceof Expr.Apply clamp
                        && clamp.is(Op.CLAMP)
                        && clamp.left() instanceof Expr.Apply number
                        && number.is(Op.NUMBER_OR)
                        && number.left() instanceof Var given
                ? Optional.of(given)
                : Optional.empty();
    }

    /**
     * The values that need names which nothing else has had. One that lasts from block to block must not take an argument's,
     * which the caller writes. A guarded control may keep its own, since the two are equal while it rests.
     */
    Set<Var> apart() {
        List<Program.Paragraph> paragraphs = program.paragraphs();
        Set<Var> read =
                Set.copyOf(Lists.flatMap(paragraphs.subList(tuning, paragraphs.size()), Program.Paragraph::reads));
        List<String> arguments = Lists.map(program.controls().values(), Var::fullName);
        Set<Var> apart = new HashSet<>(lasts.values());
        for (Statement statement : Lists.flatMap(paragraphs.subList(0, tuning), Program.Paragraph::statements)) {
            Var value = statement.writes().get(0);
            Predicate<String> clashes =
                    guarded(statement).isPresent() ? value.name()::equals : name -> name.startsWith(value.name());
            if (read.contains(value) && arguments.stream().anyMatch(clashes)) {
                apart.add(value);
            }
        }
        return apart;
    }

    /** What the last values start as. The first is enough to have the first block tuned. */
    List<String> start(CsoundPrinter printer) {
        List<String> names = printer.each(lasts.values());
        return Lists.generate(names.size(), i -> names.get(i) + " init " + (i == 0 ? NEVER : "0"));
    }

    /**
     * The lines of the test for a move. With -ffast-math NaN may pass for equal to anything, and is then caught by the sum.
     */
    List<String> test(CsoundPrinter printer) {
        String same = Lists.join(
                " && ", lasts.entrySet(), each -> printer.print(each.getKey()) + "==" + printer.print(each.getValue()));
        String sum = Lists.join(" + ", lasts.keySet(), printer::print);
        List<String> lines = Words.wrap("if !(" + same + ") || " + sum + "==" + NEVER + " then", LINE);
        return Lists.generate(
                lines.size(),
                i -> (i == 0 ? "" : "    ") + lines.get(i).replace("==", " == ") + (i + 1 < lines.size() ? " \\" : ""));
    }
}
