package dev.polesmith.plan;

import dev.polesmith.kernel.Element;
import dev.polesmith.kernel.Equation;
import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.Kernel;
import dev.polesmith.kernel.LinearSection;
import dev.polesmith.kernel.Op;
import dev.polesmith.kernel.Var;
import dev.polesmith.text.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs a form's statements on symbols, with its coefficients rounded as the host rounds them, to find its system. */
final class Linearizer {
    private final Precision host;
    private final Map<Var, Double> numbers;
    /** Each signal's weights on the symbols: the input, which is symbol 0, the states and the roundings' errors. */
    private final Map<Var, double[]> signals = new HashMap<>();

    private final Map<Integer, double[]> nextStates = new LinkedHashMap<>();
    private final Map<Integer, double[]> roundings = new LinkedHashMap<>();
    private final List<Precision> precisions = new ArrayList<>();
    private final Element structure;
    private int symbols = 1;

    /** How many times stronger than white noise the present roundings are, at the frequencies that pass. */
    private double correlation = 1;

    private Linearizer(Element structure, Precision host, Map<Var, Double> numbers) {
        this.structure = structure;
        this.host = host;
        this.numbers = numbers;
    }

    /** The numbers are the circuit's variables as the host has them. The form's own are added to them. */
    static StateSpace of(Element structure, List<Statement> statements, Precision host, Map<Var, Double> numbers) {
        Linearizer linearizer = new Linearizer(structure, host, numbers);
        linearizer.signals.put((Var) structure.input(), new double[] {1});
        statements.forEach(linearizer::run);
        return new StateSpace(
                linearizer.nextStates.values().stream().map(linearizer::row).toArray(double[][]::new),
                linearizer.row(linearizer.signal(structure.output(), host)),
                linearizer.roundings.values().stream().map(linearizer::row).toArray(double[][]::new),
                linearizer.precisions);
    }

    private void run(Statement statement) {
        if (statement instanceof Statement.Let let) {
            assign(let.variable(), let.value(), host);
        } else if (statement instanceof Statement.Loop loop) {
            run(loop.kernel(), host);
        } else {
            Statement.Call call = (Statement.Call) statement;
            HostOpcode opcode = call.opcode();
            for (int i = 0; i < call.arguments().size(); i++) {
                assign(opcode.parameters().get(i), call.arguments().get(i), host);
            }
            addCrosstalk(opcode.parameters(), opcode.crosstalk());
            opcode.setup().forEach(equation -> assign(equation.variable(), equation.value(), opcode.precision()));
            correlation = correlationIn(opcode);
            run(opcode.model(), opcode.precision());
            correlation = 1;
            List<Var> results = Lists.map(opcode.model().outputs(), Equation::variable);
            if (opcode.precision() != host) {
                results.forEach(result -> signals.put(result, rounded(signal(result, host), host)));
            }
            addCrosstalk(results, opcode.crosstalk());
            for (int i = 0; i < call.writes().size(); i++) {
                signals.put(call.writes().get(i), signal(results.get(i), host));
            }
        }
    }

    /** Only a low-pass or a band-pass after another section may get a very smooth signal. */
    private double correlationIn(HostOpcode opcode) {
        if (!(structure instanceof LinearSection section)
                || !section.high().is(0)
                || !(section.input() instanceof Var input && input.definition() == input)) {
            return 1;
        }
        return opcode.correlation()
                .applyAsDouble(host.evaluate(section.g(), numbers), host.evaluate(section.damping(), numbers));
    }

    private void addCrosstalk(List<Var> variables, int count) {
        List<Var> sounds = count == 0 ? List.of() : Lists.filter(variables, signals::containsKey);
        List<double[]> clean = Lists.map(sounds, sound -> signal(sound, host));
        for (Var sound : sounds) {
            for (double[] source : clean) {
                signals.put(sound, sum(signal(sound, host), 1, error(source, count, host)));
            }
        }
    }

    private void run(Kernel kernel, Precision precision) {
        int first = symbols;
        kernel.states().forEach(state -> signals.put(state.variable(), symbol()));
        kernel.equations().forEach(equation -> assign(equation.variable(), equation.value(), precision));
        kernel.outputs().forEach(equation -> assign(equation.variable(), equation.value(), precision));
        for (int i = 0; i < kernel.states().size(); i++) {
            nextStates.put(first + i, signal(kernel.states().get(i).next(), precision));
        }
    }

    private void assign(Var variable, Expr value, Precision precision) {
        if (isSignal(value)) {
            signals.put(variable, signal(value, precision));
        } else {
            signals.remove(variable);
            numbers.put(variable, precision.evaluate(value, numbers));
        }
    }

    private boolean isSignal(Expr expr) {
        if (expr instanceof Expr.Apply apply) {
            return isSignal(apply.left()) || (apply.op().isInfix() && isSignal(apply.right()));
        }
        return expr instanceof Var variable && signals.containsKey(variable);
    }

    private double[] signal(Expr expr, Precision precision) {
        if (!(expr instanceof Expr.Apply apply)) {
            // A number in the place of a signal is an unused input, which is zero.
            return expr instanceof Var variable ? signals.getOrDefault(variable, new double[1]) : new double[1];
        }
        return switch (apply.op()) {
            case NEGATE -> sum(new double[1], -1, signal(apply.left(), precision));
            case ADD, SUBTRACT -> {
                double[] left = signal(apply.left(), precision);
                yield rounded(sum(left, apply.is(Op.ADD) ? 1 : -1, signal(apply.right(), precision)), precision);
            }
            case MULTIPLY, DIVIDE -> product(apply, precision);
            default -> throw new IllegalArgumentException("not linear: " + apply.op());
        };
    }

    private double[] product(Expr.Apply apply, Precision precision) {
        boolean leftIsSignal = isSignal(apply.left());
        double number = precision.evaluate(leftIsSignal ? apply.right() : apply.left(), numbers);
        double[] signal = signal(leftIsSignal ? apply.left() : apply.right(), precision);
        double[] product = sum(new double[1], apply.is(Op.DIVIDE) ? 1 / number : number, signal);
        boolean powerOfTwo = Math.abs(number) == Math.scalb(1.0, Math.getExponent(number));
        return powerOfTwo ? product : rounded(product, precision);
    }

    private double[] rounded(double[] signal, Precision precision) {
        return sum(signal, 1, error(signal, 1, precision));
    }

    /** A new symbol, for the error of rounding a signal so many times. */
    private double[] error(double[] signal, int count, Precision precision) {
        roundings.put(symbols, sum(new double[1], Math.sqrt(count * correlation * precision.noise()), signal));
        precisions.add(precision);
        return symbol();
    }

    private double[] symbol() {
        double[] weights = new double[++symbols];
        weights[symbols - 1] = 1;
        return weights;
    }

    private static double[] sum(double[] first, double factor, double[] second) {
        double[] sum = Arrays.copyOf(first, Math.max(first.length, second.length));
        for (int i = 0; i < second.length; i++) {
            sum[i] += factor * second[i];
        }
        return sum;
    }

    /** Sorts the weights into the input's, the states' and the errors'. */
    private double[] row(double[] weights) {
        double[] all = Arrays.copyOf(weights, symbols);
        double[] row = new double[symbols];
        row[0] = all[0];
        int at = 1;
        for (int symbol : nextStates.keySet()) {
            row[at++] = all[symbol];
        }
        for (int symbol : roundings.keySet()) {
            row[at++] = all[symbol];
        }
        return row;
    }
}
