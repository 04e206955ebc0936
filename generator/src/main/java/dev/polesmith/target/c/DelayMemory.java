package dev.polesmith.target.c;

import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.Kernel;
import dev.polesmith.kernel.Rate;
import dev.polesmith.kernel.Var;
import dev.polesmith.plan.Program;
import dev.polesmith.plan.Statement;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Numbers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;

/**
 * The samples that one copy's delay lines take at a rate, as a bound that C can work out for the size of an array:
 * so many microseconds, and so many samples more.
 */
public record DelayMemory(List<Line> lines, long microseconds, long samples) {
    private static final double HIGH_RATE = 1e7;
    private static final List<Double> RATES = List.of(1.0, 1e3, 8e3, 48e3, 192e3, 768e3, HIGH_RATE, 2 * HIGH_RATE);

    /** A delay line, and its size. */
    public record Line(String name, String size) {}

    static DelayMemory of(Program program, CPrinter printer) {
        List<Kernel.Line> lines = Lists.flatMap(program.kernels(), Kernel::lines);
        if (lines.isEmpty()) {
            return new DelayMemory(List.of(), 0, 0);
        }
        DoubleUnaryOperator total = rate -> {
            Map<Var, Double> values = values(program, rate);
            return lines.stream()
                    .mapToDouble(line -> value(line.size(), values))
                    .sum();
        };
        double slope = (total.applyAsDouble(2 * HIGH_RATE) - total.applyAsDouble(HIGH_RATE)) / HIGH_RATE;
        long microseconds = Math.max(0, Math.round(slope * 1e6));
        double rest = RATES.stream()
                .mapToDouble(rate -> total.applyAsDouble(rate) - microseconds * rate / 1e6)
                .max()
                .orElseThrow();
        // Between those rates each line's size may be rounded the other way.
        return new DelayMemory(
                Lists.map(lines, line -> new Line(printer.name(line.variable()), size(line.size(), printer))),
                microseconds,
                (long) Math.ceil(rest) + lines.size() + 1);
    }

    private static String size(Expr size, CPrinter printer) {
        return size.rate() == Rate.CONSTANT ? Numbers.exact(size.constant()) : "(size_t) (" + printer.print(size) + ")";
    }

    private static Map<Var, Double> values(Program program, double rate) {
        Map<Var, Double> values = new HashMap<>(Map.of(Var.SAMPLE_RATE, rate));
        for (Statement.Let let : Lists.only(Statement.Let.class, program.statements())) {
            if (let.rate() == Rate.SETUP) {
                values.put(let.variable(), value(let.value(), values));
            }
        }
        return values;
    }

    private static double value(Expr expr, Map<Var, Double> values) {
        if (expr instanceof Expr.Apply apply) {
            return apply.op()
                    .apply(apply.operands().stream()
                            .mapToDouble(operand -> value(operand, values))
                            .toArray());
        }
        return expr.rate() == Rate.CONSTANT ? expr.constant() : Objects.requireNonNull(values.get(expr));
    }
}
