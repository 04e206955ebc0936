package dev.polesmith.kernel;

import dev.polesmith.spec.Control;
import dev.polesmith.text.Lists;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One step in working out a filter's response at a frequency. A variable that carries sound stands for its complex gain
 * from the input, and the others are real.
 *
 * @param operands where the action is a factor, first the gain that it multiplies and then its arguments
 */
public record ResponseStep(Var variable, Action action, List<Expr> operands) {
    /** What gives the variable its value. */
    public sealed interface Action permits Plain, Reading, Convolved, Heard, Rows, ResponseFormula {}

    /** The operands as they are. */
    public enum Plain implements Action {
        VALUE,
        /** A real and an imaginary part. */
        PARTS
    }

    /** The value that a control was last set to, within its range. */
    public record Reading(Control control) implements Action {}

    /** A factor: the response of a convolution. */
    public record Convolved(List<Double> taps) implements Action {}

    /** A factor: the response of a diagram at one of its blocks. */
    public record Heard(DiagramResponse diagram, int block) implements Action {}

    /**
     * The rows of an {@code each}. The variable starts as the operand, and each row's result is added to it or else replaces
     * it.
     */
    public record Rows(boolean summed, int count, List<Column> columns, List<Paragraph> body, Expr result)
            implements Action {}

    /** A variable of a row, with its value in each. */
    public record Column(Var variable, List<Double> values) {}

    /** Steps under a title, which becomes a comment. */
    public record Paragraph(String title, List<ResponseStep> steps) {}

    static ResponseStep value(Var variable, Expr value) {
        return new ResponseStep(variable, Plain.VALUE, List.of(value));
    }

    static ResponseStep parts(Var variable, ComplexExpr value) {
        return new ResponseStep(variable, Plain.PARTS, List.of(value.re(), value.im()));
    }

    /** The input times a factor. */
    static ResponseStep through(Var variable, Expr input, Action factor, List<? extends Expr> arguments) {
        return new ResponseStep(variable, factor, Lists.concat(List.of(input), arguments));
    }

    /** This step, and those of its rows. */
    public Stream<ResponseStep> all() {
        return action instanceof Rows rows
                ? Stream.concat(Stream.of(this), rows.body().stream().flatMap(paragraph -> paragraph.steps().stream()))
                : Stream.of(this);
    }

    public Stream<Var> reads() {
        Stream<Expr> result = action instanceof Rows rows ? Stream.of(rows.result()) : Stream.empty();
        return Stream.concat(all().flatMap(step -> step.operands.stream()), result)
                .flatMap(Expr::variables);
    }

    ResponseStep with(Map<Var, Expr> values) {
        return new ResponseStep(variable, action, Lists.map(operands, operand -> DelayLoop.replaced(operand, values)));
    }
}
