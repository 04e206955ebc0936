package dev.polesmith.target.supercollider;

import dev.polesmith.kernel.Var;
import dev.polesmith.plan.Program;
import dev.polesmith.plan.Statement;
import dev.polesmith.target.CodeBlock;
import dev.polesmith.target.Names;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.List;

/**
 * The body of the function that filters one channel, for its template.
 *
 * @param slots the size of the loops' memory
 * @param lanes the width of the buffer through which signals reach the loops, if they are {@code buffered}
 */
public record GraphCode(
        List<String> variables,
        List<CodeBlock> body,
        List<String> results,
        boolean readsSampleRate,
        boolean loops,
        boolean outboxes,
        int slots,
        boolean buffered,
        int lanes,
        boolean sharesFrame,
        boolean prunes,
        boolean fenced,
        boolean ramps,
        boolean steps,
        boolean dithers,
        boolean rotates,
        boolean convolves,
        boolean usesFft) {

    /** The template's function {@code convolve} sums at least this many taps directly. */
    private static final int DIRECT_TAPS = 64;

    static GraphCode of(ScGraph graph, Names names) {
        Program program = graph.program();
        ScStatements statements = new ScStatements(names, graph);
        List<String> variables = new ArrayList<>(names.all());
        variables.removeAll(program.arguments().stream().map(names::of).toList());
        variables.remove(names.of(Var.SAMPLE_RATE));
        List<CodeBlock> body = CodeBlock.of(program.paragraphs(), statements::lines);
        return new GraphCode(
                Words.wrap(String.join(", ", variables), 88),
                body,
                program.outputs().stream().map(names::of).toList(),
                program.reads(Var.SAMPLE_RATE),
                statements.slots() > 0,
                graph.built().kernels().stream()
                        .anyMatch(kernel -> kernel.outputs().size() > 1),
                statements.slots(),
                graph.lanes() > 0,
                graph.lanes(),
                graph.sharesFrame(),
                graph.hasManyWaits(),
                !graph.fences().isEmpty(),
                graph.built().statements().stream().anyMatch(Statement::isRamp),
                calls(body, ScPrinter.PER_BLOCK),
                graph.isDithered(),
                calls(body, RotatingFrame.COMPLEX_POLE),
                !program.convolutions().isEmpty(),
                program.convolutions().stream().anyMatch(each -> each.taps().size() > DIRECT_TAPS));
    }

    private static boolean calls(List<CodeBlock> body, String function) {
        return body.stream().flatMap(block -> block.lines().stream()).anyMatch(line -> line.contains(function + ".("));
    }
}
