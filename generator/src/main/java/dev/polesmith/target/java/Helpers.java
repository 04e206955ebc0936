package dev.polesmith.target.java;

import dev.polesmith.kernel.Op;
import dev.polesmith.plan.Program;
import dev.polesmith.plan.Statement;
import dev.polesmith.target.ContinuedFractions;
import dev.polesmith.text.Lists;
import java.util.List;

/** Which of the small static methods a class needs. */
public record Helpers(
        boolean unlessFaded,
        boolean isSilent,
        List<String> tan,
        List<String> tanh,
        boolean clamp,
        boolean wrap,
        List<JavaConvolution.Table> tables) {
    static Helpers of(Program program, List<Loops.Loop> loops) {
        boolean clamps = program.statements().stream()
                .flatMap(Statement::expressions)
                .anyMatch(value -> value.operations().filter(Op.CLAMP::equals).count()
                        > value.operations().filter(Op.NUMBER_OR::equals).count());
        return new Helpers(
                loops.stream().anyMatch(loop -> !loop.loose().isEmpty()),
                Lists.concat(loops, Lists.flatMap(loops, Loops.Loop::twin)).stream()
                        .anyMatch(loop -> !loop.rests().isEmpty()),
                ContinuedFractions.tan(program),
                ContinuedFractions.tanh(program, "Math.exp"),
                clamps,
                program.repeats(Op.WRAP),
                program.convolutions().stream().map(JavaConvolution::table).toList());
    }
}
