package dev.polesmith.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.polesmith.design.Design;
import dev.polesmith.engine.EngineSandbox;
import dev.polesmith.engine.Host;
import dev.polesmith.engine.TestSignals;
import dev.polesmith.generate.Targets;
import dev.polesmith.plan.Precision;
import dev.polesmith.plan.Program;
import dev.polesmith.plan.Statement;
import dev.polesmith.spec.Block;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.TargetId;
import dev.polesmith.target.GeneratedFile;
import dev.polesmith.target.Options;
import dev.polesmith.target.Performance;
import dev.polesmith.target.Target;
import dev.polesmith.verify.Fixture;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Each target prints the same random program, and its real engine must give what the interpreter does. */
class PrintersTest {
    private static final int LENGTH = 512;
    private static final int RATE = 48_000;

    /** Only its ports and its name matter. */
    private static final Design PORTS = Fixture.design("""
            channels: 2
            controls: {knob: {default: 0.7, min: -2, max: 2}, wave: {default: 0, min: -2, max: 2, rate: audio}}
            outputs: {first: [{type: gain, gain: knob}], second: [{type: gain, gain: wave}]}
            """);

    private final List<Var> inputs = List.of(Var.sound("left", ""), Var.sound("right", ""));
    private final Var knob = new Var("knob", "Input", Rate.CONTROL);
    private final Var wave = new Var("wave", "Input", Rate.AUDIO);

    /**
     * Two inputs, every operation at every rate, then a kernel with two outputs, two delay lines and two solvers, one of them tuned by
     * a coefficient that follows the sound.
     */
    private Program program(Dialect dialect, long seed) {
        List<Statement> statements = new ArrayList<>();
        Scope scope = new Scope(
                "1", equation -> statements.add(new Statement.Let(equation.variable(), equation.value())), dialect);
        Expr x = scope.let("signal", Op.FINITE.of(inputs.get(0)));
        Var other = scope.bind("other", Op.FINITE.of(inputs.get(1)));
        Expr slow = scope.let("slow", Var.SAMPLE_RATE.over(Expr.of(1e5)));
        Expr set = scope.let("set", Op.NUMBER_OR.of(knob, Expr.ONE));
        Expr swung = scope.let("swung", Op.NUMBER_OR.of(wave, Expr.ONE));
        Expr mixed = x;
        for (List<Expr> leaves : List.of(List.of(slow), List.of(slow, set), List.of(slow, set, swung, x))) {
            mixed = scope.let("mixed", mixed.plus(everyOperation(scope, leaves, seed)));
        }
        Var level = new Var("level", "1", Rate.AUDIO);
        Var last = scope.state("last");
        scope.next(last, Op.ABS.of(x), Expr.ZERO);
        statements.add(new Statement.Loop(scope.kernel(level, scope.let("copy", last)), List.of(Expr.ZERO)));

        Var earlier = scope.state("earlier");
        Expr before = scope.let("before", earlier);
        Expr signal = x;
        List<Equation> outputs = new ArrayList<>();
        for (int i = 1; i <= 2; i++) {
            Scope part = scope.part("Part" + i);
            DelayLine line = new DelayLine(part, 1, Var.SAMPLE_RATE);
            Expr weight = i == 1 ? part.let("weight", level.minus(Expr.of(0.7))) : Expr.of(3);
            Expr target = part.let("target", signal.plus(Expr.of(0.2).times(line.read(Expr.of(0.13 * i)))));
            signal = Shaper.solve(part, Block.Kind.TANH, weight, target, new Shaper.Range(-0.7, 3))
                    .output();
            line.write(signal, Expr.ZERO);
            outputs.add(new Equation(
                    part.signal("result"),
                    i == 1 ? signal : signal.plus(everyOperation(part, List.of(set, swung, before), seed))));
        }
        scope.next(earlier, x, Expr.ZERO);
        Kernel kernel = scope.kernel(outputs);
        statements.add(new Statement.Loop(kernel, List.of(Expr.ZERO, Expr.ZERO)));
        List<Control> controls = PORTS.spec().controls();
        Map<Control, Var> given = new LinkedHashMap<>();
        given.put(controls.get(0), knob);
        given.put(controls.get(1), wave);
        return new Program(
                inputs,
                given,
                statements.stream()
                        .map(statement -> new Program.Paragraph("part", "A part", List.of(statement)))
                        .toList(),
                List.of((Var) mixed, outputs.get(0).variable(), outputs.get(1).variable(), other));
    }

    private static Expr everyOperation(Scope scope, List<Expr> leaves, long seed) {
        RandomExpressions random = new RandomExpressions(seed, leaves, RandomExpressions.FOLDING);
        Expr sum = Expr.ZERO;
        for (Op op : RandomExpressions.operations()) {
            Expr slowest = leaves.get(0).plus(random.next(0));
            Expr fastest = leaves.get(leaves.size() - 1).plus(random.next(2));
            for (Expr term : List.of(random.of(op, slowest, fastest), random.of(op, fastest, slowest))) {
                sum = scope.let("sum", sum.plus(scope.let("term", term)));
            }
        }
        return sum;
    }

    @ParameterizedTest
    @FieldSource("dev.polesmith.verify.Fixture#PRINTERS")
    void thePrintedProgramComputesWhatTheInterpreterDoes(TargetId id) throws Exception {
        Fixture.need(id);
        Target target = Targets.of(id);
        double[] noise = Fixture.noise(LENGTH + 128);
        TestSignals signals =
                new TestSignals(RATE, LENGTH, List.of(n -> noise[n + 128], n -> noise[n]), List.of(n -> 0.75, n ->
                        (float) Math.sin(n / 7.0)));
        List<double[]> heard;
        try (EngineSandbox sandbox = new EngineSandbox(Fixture.ENGINES)) {
            for (GeneratedFile file : target.write(
                    PORTS, program(target.rules().dialect(), 1), new Performance(PORTS), Options.DEFAULT)) {
                sandbox.write("filter/" + file.name(), file.text());
            }
            heard = Host.open(id, PORTS, sandbox).run(List.of(signals));
        }
        List<double[]> due = interpreted(program(new Dialect(false, false, true, false), 1), signals);
        for (int output = 0; output < due.size(); output++) {
            assertThat(Fixture.errorDb(heard.get(output), due.get(output)))
                    .as("output " + output)
                    .isLessThan(target.rules().wires() == Precision.SINGLE ? -110 : -240);
        }
    }

    private List<double[]> interpreted(Program program, TestSignals signals) {
        Interpreter interpreter = new Interpreter();
        interpreter.set(Var.SAMPLE_RATE, RATE);
        double[][] outputs = new double[program.outputs().size()][LENGTH];
        for (int n = 0; n < LENGTH; n++) {
            for (int i = 0; i < signals.signals().size(); i++) {
                interpreter.set(
                        program.arguments().get(i), signals.signals().get(i).applyAsDouble(n));
            }
            for (Statement statement : program.statements()) {
                if (statement instanceof Statement.Loop loop) {
                    interpreter.run(loop.kernel());
                } else if (statement instanceof Statement.Let let) {
                    interpreter.run(new Equation(let.variable(), let.value()));
                }
            }
            for (int i = 0; i < outputs.length; i++) {
                outputs[i][n] = interpreter.value(program.outputs().get(i));
            }
        }
        return List.of(outputs);
    }
}
