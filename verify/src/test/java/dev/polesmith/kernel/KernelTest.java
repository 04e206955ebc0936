package dev.polesmith.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.polesmith.spec.Block;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seeded properties of expressions, scopes and solvers, by the interpreter. */
class KernelTest {
    private static final Var SLOW = new Var("slow", "", Rate.SETUP);
    private static final Var KNOB = new Var("knob", "", Rate.CONTROL);
    private static final Var IN = Var.sound("in", "");

    private final List<Equation> hoisted = new ArrayList<>();
    private final Interpreter interpreter = new Interpreter();

    private void feed(Random random) {
        List.of(SLOW, KNOB, IN).forEach(leaf -> interpreter.set(leaf, random.nextDouble(-2, 2)));
    }

    private double sample(Kernel kernel) {
        hoisted.forEach(interpreter::run);
        interpreter.run(kernel);
        return interpreter.value(kernel.outputs().get(0).variable());
    }

    @Test
    void foldingKeepsTheValue() {
        int shortened = 0;
        for (int seed = 0; seed < 3000; seed++) {
            Expr literal = new RandomExpressions(seed, List.of(KNOB, IN), RandomExpressions.LITERAL).next(5);
            Expr folded = new RandomExpressions(seed, List.of(KNOB, IN), RandomExpressions.FOLDING).next(5);
            feed(new Random(seed));
            assertThat(interpreter.value(folded))
                    .as("seed " + seed)
                    .isCloseTo(interpreter.value(literal), within(1e-12));
            shortened += folded.operations().count() < literal.operations().count() ? 1 : 0;
        }
        assertThat(shortened).isGreaterThan(1500);
    }

    @Test
    void hoistingKeepsTheValueAndLeavesOnlyWhatNeedsTheStateInTheLoop() {
        for (int seed = 0; seed < 300; seed++) {
            hoisted.clear();
            Scope scope = new Scope("", hoisted::add);
            Var state = scope.state("state");
            List<Expr> leaves = List.of(SLOW, KNOB, IN, state);
            Expr whole = Op.SIN.of(state.plus(new RandomExpressions(seed, leaves, RandomExpressions.FOLDING).next(5)));
            RandomExpressions.Builder naming =
                    (op, operands) -> scope.let("part", RandomExpressions.FOLDING.apply(op, operands));
            Expr result =
                    scope.let("result", Op.SIN.of(state.plus(new RandomExpressions(seed, leaves, naming).next(5))));
            scope.next(state, result, Expr.ZERO);
            Kernel kernel = scope.kernel(scope.signal("out"), result);
            assertThat(hoisted)
                    .allMatch(equation ->
                            equation.variable().rate() == equation.value().rate()
                                    && equation.value().rate() != Rate.LOOP);
            assertThat(kernel.equations()).allMatch(equation -> equation.value().rate() == Rate.LOOP);
            Random random = new Random(seed);
            interpreter.set(state, 0);
            for (int n = 0; n < 5; n++) {
                feed(random);
                double due = interpreter.value(whole);
                assertThat(sample(kernel)).as("seed " + seed).isCloseTo(due, within(1e-12));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"TANH, true, false", "TANH, false, false", "TANH, false, true", "HYPERBOLIC, false, false"})
    void aShaperIsSolvedForAnyWeightAboveMinusOne(Block.Kind saturation, boolean iterates, boolean single) {
        for (double weight : new double[] {-0.9999, -0.99, -0.9, -0.5, -0.1, 0.01, 1, 40, 1000}) {
            Scope scope = new Scope("", hoisted::add, new Dialect(single, false, iterates, false));
            Var state = scope.state("state");
            scope.hold(state, state);
            Shaper.Point point = Shaper.solve(
                    scope, saturation, KNOB, IN.plus(state), new Shaper.Range(Math.min(0, weight), weight));
            Kernel kernel = scope.kernel(scope.signal("out"), point.output());
            interpreter.set(KNOB, weight);
            for (double u = 1e-6; u < 40; u *= 1.1) {
                for (double signed : new double[] {u, -u}) {
                    double shaped = saturation == Block.Kind.TANH ? Math.tanh(signed) : signed / (1 + Math.abs(signed));
                    interpreter.set(IN, signed + weight * shaped);
                    assertThat(sample(kernel))
                            .as(weight + " at " + signed)
                            .isCloseTo(shaped, within(Math.abs(shaped) * (single ? 1e-6 : 1e-10)));
                }
            }
        }
    }

    @Test
    void aKernelKeepsEveryLineThatAnOutputNeedsAndNoOther() {
        Scope scope = new Scope("", hoisted::add);
        List<DelayLine> lines = Stream.of("A", "B", "C")
                .map(name -> new DelayLine(scope.part(name), 9, Expr.of(1000)))
                .toList();
        List<Expr> late = IntStream.range(0, 3)
                .mapToObj(i -> lines.get(i).read(Expr.of(2 + i)))
                .toList();
        lines.get(0).write(IN, Expr.ZERO);
        lines.get(1).write(late.get(0), Expr.ZERO);
        lines.get(2).write(IN, Expr.ZERO);
        Kernel kernel = scope.kernel(scope.signal("out"), late.get(1));
        assertThat(kernel.lines()).hasSize(2);
        assertThat(IntStream.range(0, 8).mapToDouble(n -> {
                    interpreter.set(IN, n == 0 ? 1 : 0);
                    return sample(kernel);
                }))
                .containsExactly(0.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0);
    }

    @Test
    void aValueIsSoundOnlyIfItIsMadeOfSound() {
        Scope scope = new Scope("", hoisted::add);
        Var level = new Var("level", "", Rate.AUDIO);
        assertThat(scope.let("cutoff", level.times(KNOB)).isSound()).isFalse();
        assertThat(scope.let("scaled", level.times(IN)).isSound()).isTrue();
    }
}
