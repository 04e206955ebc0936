package dev.polesmith.kernel;

import dev.polesmith.spec.Control;
import dev.polesmith.spec.Setting;
import dev.polesmith.text.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;

/** Runs a circuit's own equations sample by sample, with its controls held, to hear what it does before a host has it. */
public final class Simulation {
    static final Dialect DIALECT = new Dialect(false, false, true, false);

    /** A solver within so many times its tolerance needs one more round at most, and may be kept from it by rounding alone. */
    private static final double SLACK = 1e6;

    private final Map<Control, Var> controls;
    private final Map<Var, Cell> cells = new HashMap<>();
    private final List<Runnable> tuning = new ArrayList<>();
    private final List<Runnable> eachSample = new ArrayList<>();
    private final List<Runnable> clearing = new ArrayList<>();
    private final List<DoubleSupplier> lineSizes = new ArrayList<>();
    private final List<Cell> inputs;
    private final List<Cell> outputs;
    private long operations;
    private int mostRounds;

    /** The memory of one variable, which may be a delay line. */
    private static final class Cell {
        private double value;
        private double[] line = {};
    }

    public Simulation(Circuit circuit) {
        this.controls = circuit.controls();
        for (Circuit.Step step : circuit.steps()) {
            step.equations().forEach(this::add);
            step.structure().ifPresent(this::add);
        }
        this.inputs = circuit.inputs().stream().map(this::cell).toList();
        this.outputs = circuit.outputs().stream().map(this::cell).toList();
    }

    /** One kernel alone, whose coefficients are constants. */
    Simulation(List<Var> sources, Kernel kernel) {
        this.controls = Map.of();
        eachSample.add(recurrence(kernel));
        this.inputs = Lists.map(sources, this::cell);
        this.outputs =
                Lists.map(Lists.concat(Lists.map(kernel.outputs(), Equation::variable), kernel.fading()), this::cell);
    }

    /** The most rounds that a solver with a tolerance has taken to come near it. */
    int mostRounds() {
        return mostRounds;
    }

    /** About how many operations a sample takes. */
    public long cost() {
        return operations + 1;
    }

    /** Sets the rate and the controls, and returns how many samples all delays then hold together. */
    public long tune(Setting setting) {
        cell(Var.SAMPLE_RATE).value = setting.rate();
        controls.forEach((control, variable) -> cell(variable).value = setting.of(control));
        tuning.forEach(Runnable::run);
        return (long)
                lineSizes.stream().mapToDouble(DoubleSupplier::getAsDouble).sum();
    }

    /** Starts from silence. Call it once it is tuned. */
    public void clear() {
        clearing.forEach(Runnable::run);
    }

    /** Gives one sample to every input, and writes that of each output into the array. */
    public void run(double input, double[] results) {
        run(() -> input, results);
    }

    void run(DoubleSupplier input, double[] results) {
        for (Cell cell : inputs) {
            cell.value = input.getAsDouble();
        }
        runAll(eachSample);
        for (int i = 0; i < results.length; i++) {
            results[i] = outputs.get(i).value;
        }
    }

    public int outputCount() {
        return outputs.size();
    }

    private static void runAll(List<Runnable> steps) {
        for (int i = 0; i < steps.size(); i++) {
            steps.get(i).run();
        }
    }

    private Cell cell(Var variable) {
        return cells.computeIfAbsent(variable, key -> new Cell());
    }

    private void add(Equation equation) {
        boolean slow = equation.variable().rate().atMost(Rate.CONTROL);
        long before = operations;
        (slow ? tuning : eachSample).add(assignment(equation));
        operations = slow ? before : operations;
    }

    private void add(Element structure) {
        if (structure instanceof SolvedDiagram solved && solved.follows()) {
            return;
        }
        eachSample.add(
                structure instanceof Convolution convolution
                        ? convolution(convolution)
                        : recurrence(((Element.Recurrence) structure).kernel(new Scope("", this::add, DIALECT))));
    }

    private Runnable convolution(Convolution convolution) {
        double[] taps = convolution.taps().stream().mapToDouble(tap -> tap).toArray();
        double[] past = new double[taps.length];
        Cell input = cell(convolution.input());
        Cell output = cell(convolution.output());
        operations += taps.length;
        lineSizes.add(() -> taps.length);
        clearing.add(() -> Arrays.fill(past, 0));
        return () -> {
            System.arraycopy(past, 0, past, 1, past.length - 1);
            past[0] = input.value;
            output.value = 0;
            for (int i = 0; i < taps.length; i++) {
                output.value += taps[i] * past[i];
            }
        };
    }

    private Runnable recurrence(Kernel kernel) {
        long before = operations;
        List<Runnable> steps = new ArrayList<>();
        kernel.steps().forEach(step -> steps.add(step.match(this::assignment, this::iteration)));
        kernel.outputs().forEach(output -> steps.add(assignment(output)));
        for (Kernel.Line line : kernel.lines()) {
            Cell cell = cell(line.variable());
            DoubleSupplier size = value(line.size());
            DoubleSupplier position = value(line.position());
            DoubleSupplier value = value(line.value());
            lineSizes.add(size);
            clearing.add(() -> cell.line = new double[(int) size.getAsDouble()]);
            steps.add(() -> cell.line[(int) position.getAsDouble()] = value.getAsDouble());
        }
        for (Kernel.State state : kernel.states()) {
            Cell cell = cell(state.variable());
            clearing.add(() -> cell.value = 0);
            steps.add(assignment(new Equation(state.variable(), state.next())));
        }
        operations += (kernel.repeats() - 1) * (operations - before);
        return () -> {
            for (int repeat = 0; repeat < kernel.repeats(); repeat++) {
                runAll(steps);
            }
        };
    }

    private Runnable iteration(Iteration iteration) {
        List<Runnable> measure =
                iteration.measure().stream().map(this::assignment).toList();
        List<Runnable> improve =
                iteration.improve().stream().map(this::assignment).toList();
        DoubleSupplier error = value(iteration.error());
        DoubleSupplier tolerance = value(iteration.tolerance());
        return () -> {
            for (int round = 0; round < iteration.rounds(); round++) {
                runAll(measure);
                double miss = error.getAsDouble();
                double allowed = tolerance.getAsDouble();
                if (miss <= allowed) {
                    return;
                }
                mostRounds = allowed > 0 && miss > SLACK * allowed ? Math.max(mostRounds, round + 1) : mostRounds;
                runAll(improve);
            }
        };
    }

    private Runnable assignment(Equation equation) {
        Cell cell = cell(equation.variable());
        DoubleSupplier value = value(equation.value());
        return () -> cell.value = value.getAsDouble();
    }

    private DoubleSupplier value(Expr expr) {
        if (expr instanceof Expr.Apply apply) {
            operations++;
            return operation(apply);
        }
        if (expr.rate() == Rate.CONSTANT) {
            return expr::constant;
        }
        Cell cell = cell((Var) expr);
        return () -> cell.value;
    }

    private DoubleSupplier operation(Expr.Apply apply) {
        DoubleSupplier[] operands = apply.operands().stream().map(this::value).toArray(DoubleSupplier[]::new);
        if (apply.is(Op.READ)) {
            Cell cell = cell((Var) apply.left());
            return () -> cell.line[(int) operands[1].getAsDouble()];
        }
        DoubleSupplier a = operands[0];
        DoubleSupplier b = operands[operands.length - 1];
        return switch (apply.op()) {
            case ADD -> () -> a.getAsDouble() + b.getAsDouble();
            case SUBTRACT -> () -> a.getAsDouble() - b.getAsDouble();
            case MULTIPLY -> () -> a.getAsDouble() * b.getAsDouble();
            case DIVIDE -> () -> a.getAsDouble() / b.getAsDouble();
            default -> call(apply.op(), operands);
        };
    }

    private static DoubleSupplier call(Op op, DoubleSupplier[] operands) {
        double[] values = new double[operands.length];
        return () -> {
            for (int i = 0; i < values.length; i++) {
                values[i] = operands[i].getAsDouble();
            }
            return op.apply(values);
        };
    }
}
