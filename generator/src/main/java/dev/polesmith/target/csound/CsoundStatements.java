package dev.polesmith.target.csound;

import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.Op;
import dev.polesmith.kernel.Rate;
import dev.polesmith.kernel.Var;
import dev.polesmith.plan.Statement;
import dev.polesmith.target.CodeBlock;
import dev.polesmith.target.Names;
import dev.polesmith.text.Lists;
import java.util.ArrayList;
import java.util.List;

/** Prints the statements of a filter's opcode, and collects the opcodes that its loops need. */
final class CsoundStatements {
    /**
     * Csound cannot clear the state of its own filters while a note plays, so this noise keeps them from fading into
     * subnormal numbers. The template rounds it off the output.
     */
    private static final List<String> FAINT_NOISE = List.of(
            "; In silence, faint noise keeps out subnormal numbers, which are slow.",
            "kQuiet = %2$s",
            "if kQuiet < 1e-100 then",
            "  %s += rand:a(1e-100)",
            "endif");

    private final String filter;
    private final Names names;
    private final Retuning retuning;
    private final CsoundPrinter printer;

    private final List<LoopOpcode> loops = new ArrayList<>();
    private final List<RowOpcode> rowOpcodes = new ArrayList<>();
    private final boolean biased;
    private boolean hushes;
    private boolean guarded;
    private boolean ramps;

    /** In a biased filter the sound is not zero before its note, so all that has memory must wait for the note. */
    CsoundStatements(String filter, Names names, Retuning retuning, boolean biased) {
        this.biased = biased;
        this.retuning = retuning;
        this.filter = filter;
        this.names = names;
        this.printer = new CsoundPrinter(names, false);
    }

    /** Those of the statements so far. */
    List<LoopOpcode> loops() {
        return loops;
    }

    boolean hushes() {
        return hushes;
    }

    boolean ramps() {
        return ramps;
    }

    List<RowOpcode> rowOpcodes() {
        return rowOpcodes;
    }

    List<String> lines(Statement statement) {
        return statement.match(this::let, this::loop, this::convolve, this::call, this::rows);
    }

    private List<String> rows(Statement.Rows rows) {
        RowOpcode opcode = RowOpcode.of(
                filter + "_row" + rows.letter(),
                rows,
                CodeBlock.of(rows.row().paragraphs(), this::lines),
                retuning.tuning(rows),
                biased,
                printer);
        rowOpcodes.add(opcode);
        return opcode.calls(rows, printer);
    }

    private List<String> loop(Statement.Loop loop) {
        LoopOpcode opcode = LoopOpcode.of(filter + "_" + loop.writes().get(0).fullName(), loop, names, biased);
        loops.add(opcode);
        return List.of(printer.list(loop.writes()) + " " + opcode.name() + " " + opcode.arguments());
    }

    private List<String> call(Statement.Call call) {
        ramps |= call.isRamp();
        String opcode = (call.isRamp() ? filter + "_" : "") + call.opcode().name();
        return hushed(
                call, printer.list(call.writes()) + " " + opcode + " " + printer.list(call.arguments()) + ", iKeep");
    }

    /** Csound's own filters cannot wait for the note, so they are given silence until it starts. */
    private List<String> hushed(Statement statement, String... lines) {
        List<Var> sounds = statement.reads().stream()
                .filter(read -> biased && read.isSound())
                .distinct()
                .toList();
        hushes |= !sounds.isEmpty();
        return Lists.concat(
                Lists.flatMap(
                        sounds,
                        sound -> List.of(
                                "if kLead > 0 then",
                                "  %1$s %2$s_hush %1$s, kLead".formatted(printer.print(sound), filter),
                                "endif")),
                List.of(lines));
    }

    private List<String> convolve(Statement.Convolve convolve) {
        TapTable table = TapTable.of(filter, convolve.convolution());
        String label = "kept" + convolve.convolution().tag();
        return hushed(
                convolve,
                "if iKeep == 1 igoto " + label,
                printer.list(convolve.writes()) + " dconv " + printer.list(convolve.reads()) + ", " + table.size()
                        + ", gi" + table.name(),
                label + ":");
    }

    /** The printer's choice between two values is several times slower than this, which is as safe with -ffast-math. */
    private List<String> guard(Statement.Let let, Var given) {
        Expr.Apply clamp = (Expr.Apply) let.value();
        String name = printer.print(given);
        String fallback = printer.print(((Expr.Apply) clamp.left()).right());
        return List.of(
                "if !(%1$s == %1$s) || %1$s == %2$s then".formatted(name, fallback),
                "  " + name + " = " + fallback,
                "endif",
                printer.assign(let.variable(), Op.CLAMP.of(given, clamp.right(), clamp.third())));
    }

    private List<String> let(Statement.Let let) {
        return Retuning.guarded(let).map(given -> guard(let, given)).orElseGet(() -> assignment(let));
    }

    private List<String> assignment(Statement.Let let) {
        List<String> lines = new ArrayList<>();
        defaults(let.value(), lines);
        lines.add(printer.assign(let.variable(), let.value()));
        if (let.value().is(Op.FINITE)) {
            String level = "abs(downsamp(" + printer.print(let.variable()) + "))";
            FAINT_NOISE.forEach(line -> lines.add(line.formatted(
                    printer.print(let.variable()), guarded ? "min(kQuiet, %s)".formatted(level) : level)));
            guarded = true;
        }
        return lines;
    }

    /** The guard of a signal reads its default as the signal {@code aDefault}. */
    private void defaults(Expr value, List<String> lines) {
        if (value instanceof Expr.Apply apply) {
            if (apply.is(Op.NUMBER_OR) && apply.rate() == Rate.AUDIO) {
                lines.add("aDefault upsamp " + printer.print(apply.right()));
            }
            apply.operands().forEach(operand -> defaults(operand, lines));
        }
    }
}
