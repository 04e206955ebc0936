package dev.polesmith.target;

import dev.polesmith.kernel.Op;
import dev.polesmith.plan.Program;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Lambert's continued fractions for tan and tanh, as the body of a function of x in the statements of Java and C. A
 * program that does not repeat the function on every sample gets none.
 */
public final class ContinuedFractions {
    private ContinuedFractions() {}

    /** In powers of x squared: the numerator over x if the recurrence starts 0, 1, and the denominator if 1, 1. */
    private static Object[] terms(int depth, double first) {
        double[] earlier = Arrays.copyOf(new double[] {first}, depth);
        double[] last = Arrays.copyOf(new double[] {1}, depth);
        for (int level = 2; level <= depth; level++) {
            double[] next = new double[depth];
            for (int power = 0; power < depth; power++) {
                next[power] = (2 * level - 1) * last[power] + (power == 0 ? 0 : earlier[power - 1]);
            }
            earlier = last;
            last = next;
        }
        DoubleStream terms = DoubleStream.of(last).filter(term -> term != 0);
        return terms.mapToObj(term -> (long) term + ".0").toArray();
    }

    public static List<String> tan(Program program) {
        if (!program.repeats(Op.TAN)) {
            return List.of();
        }
        String nested = "%s - x2 * (%s - x2 * (%s - x2 * (%s - x2 * (%s - x2";
        return List.of(
                "double x2 = x * x;",
                ("double above = " + nested + "))));").formatted(terms(11, 0)),
                ("double below = " + nested + " * %s))));").formatted(terms(11, 1)),
                "return x * above / below;");
    }

    /** The terms are paired so that few operations wait for others. The last argument is the name of exp. */
    public static List<String> tanh(Program program, String exp) {
        String paired = "%s + %s * x2 + x4 * (%s + %s * x2) + x8 * (%s + %s * x2 + ";
        return !program.repeats(Op.TANH)
                ? List.of()
                : List.of(
                        "double x2 = x * x;",
                        "if (x2 > 9.0) {",
                        "    return 1.0 - 2.0 / (" + exp + "(2.0 * x) + 1.0);",
                        "}",
                        "double x4 = x2 * x2;",
                        "double x8 = x4 * x4;",
                        ("double above = " + paired + "x4);").formatted(terms(13, 0)),
                        ("double below = " + paired + "%s * x4);").formatted(terms(13, 1)),
                        "return x * above / below;");
    }
}
