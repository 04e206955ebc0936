package dev.polesmith.kernel;

import dev.polesmith.design.DelayDesign;
import dev.polesmith.design.StageDesign;
import dev.polesmith.spec.Unit;
import dev.polesmith.text.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The stages in a delay's loop. They are built as anywhere else, and their sound's way is then written into one kernel. */
final class DelayLoop {
    private final StageKernels kernels;
    private final Var input = Var.sound("looped", "");
    private final List<Link> links = new ArrayList<>();

    /** The gain at DC from the loop's input to each signal. */
    private final Map<Var, Expr> gains = new HashMap<>();

    private final Var output;

    /** One stage of the loop, with the steps that carry its sound. */
    record Link(StageDesign stage, Var input, List<Circuit.Step> steps, Var output) {}

    DelayLoop(DelayDesign delay, CircuitBuilder circuit, StageKernels kernels) {
        this.kernels = kernels;
        List<Var> signals = new ArrayList<>(List.of(input));
        boolean tuned = delay.filter().unit() == Unit.HERTZ;
        for (StageDesign stage : delay.loop()) {
            Var from = signals.get(links.size());
            List<Circuit.Step> steps = circuit.enclose(tuned, () -> signals.add(kernels.append(List.of(stage), from)));
            links.add(new Link(stage, from, steps, signals.get(links.size() + 1)));
        }
        this.output = signals.get(links.size());
        gains.put(input, Expr.ONE);
        Scope scope = circuit.scope(circuit.sectionTag());
        for (Circuit.Step step : steps()) {
            step.equations()
                    .forEach(equation ->
                            gains.put(equation.variable(), scope.let("dcGain", replaced(equation.value(), gains))));
            step.structure()
                    .ifPresent(part -> gains.put(part.output(), scope.let("dcGain", replaced(part.settled(), gains))));
        }
    }

    List<Link> links() {
        return links;
    }

    Optional<DelayKernel> delay(Element element) {
        return kernels.delay(element);
    }

    private List<Circuit.Step> steps() {
        return Lists.flatMap(links, Link::steps);
    }

    Expr dcGain() {
        return Objects.requireNonNull(gains.get(output));
    }

    /** Whether every part of it can start settled. A part that saturates cannot. */
    boolean settles() {
        return steps().stream()
                .flatMap(step -> step.structure().stream())
                .noneMatch(part -> part instanceof SolvedDiagram solved
                        ? solved.rest().isEmpty()
                        : part instanceof Effect effect && effect.dcGain().is(0));
    }

    /** Writes the loop's equations for an input, which under a constant sound comes to {@code settled}. Returns its output. */
    Expr write(Scope scope, Expr fed, Expr settled) {
        Map<Var, Expr> signals = new HashMap<>(Map.of(input, fed));
        for (Circuit.Step step : steps()) {
            for (Equation equation : step.equations()) {
                signals.put(
                        equation.variable(),
                        scope.bind(equation.variable().name(), carried(equation.value(), signals)));
            }
            if (step.structure().isPresent()) {
                Element part = step.structure().get();
                Var x = (Var) carried(part.input(), signals);
                Kernel kernel = kernel(part, x, scope.inner(step.tag()));
                adopt(scope, kernel, x, replaced(part.input(), gains).times(settled));
                Expr y = kernel.outputs().get(0).value();
                boolean named = kernel.equations().stream()
                        .anyMatch(equation -> equation.variable().equals(y));
                signals.put(
                        part.output(),
                        named ? y : scope.bind("looped", y.rate() == Rate.LOOP ? y : Op.MULTIPLY.of(y, x)));
            }
        }
        return carried(output, signals);
    }

    /** What a kernel's memory settles on is stated by its input x, which does not exist outside the loop. */
    private static void adopt(Scope scope, Kernel kernel, Var x, Expr settled) {
        Map<Var, Expr> steady = new HashMap<>(Map.of(x, settled));
        for (Equation equation : kernel.equations()) {
            if (equation.value().variables().allMatch(read -> read.rate() != Rate.LOOP || steady.containsKey(read))) {
                steady.put(equation.variable(), replaced(equation.value(), steady));
            }
        }
        scope.adopt(kernel, value -> replaced(value, steady));
    }

    private static Kernel kernel(Element part, Var x, Scope scope) {
        if (part instanceof LinearSection section) {
            return section.fed(x).kernel(scope);
        }
        if (part instanceof SolvedDiagram solved) {
            return scope.kernel(solved.output(), solved.write(scope, List.of(x)).get(0));
        }
        if (part instanceof Effect effect) {
            return scope.kernel(effect.output(), effect.body().write(scope, x));
        }
        List<Double> taps = ((Convolution) part).taps();
        List<Var> past = Lists.generate(taps.size(), age -> age == 0 ? x : scope.state("past" + age));
        Expr sum = Expr.ZERO;
        for (int age = 0; age < taps.size(); age++) {
            sum = sum.plus(Expr.of(taps.get(age)).times(past.get(age)));
            sum = age % 8 == 7 ? scope.let("partialSum", sum) : sum;
        }
        for (int age = taps.size() - 1; age > 0; age--) {
            scope.next(past.get(age), past.get(age - 1), x);
        }
        return scope.kernel(part.output(), sum);
    }

    /** The expression with other signals. Nothing is folded, so a signal stays one. */
    private static Expr carried(Expr value, Map<Var, Expr> signals) {
        if (value instanceof Expr.Apply apply) {
            return apply.op()
                    .of(apply.operands().stream()
                            .map(operand -> carried(operand, signals))
                            .toArray(Expr[]::new));
        }
        return value instanceof Var variable ? signals.getOrDefault(variable, value) : value;
    }

    /** The expression with values in place of some variables, folded. */
    static Expr replaced(Expr value, Map<Var, Expr> values) {
        if (!(value instanceof Expr.Apply apply)) {
            return carried(value, values);
        }
        Expr[] x = apply.operands().stream()
                .map(operand -> replaced(operand, values))
                .toArray(Expr[]::new);
        return switch (apply.op()) {
            case ADD -> x[0].plus(x[1]);
            case SUBTRACT -> x[0].minus(x[1]);
            case MULTIPLY -> x[0].times(x[1]);
            case DIVIDE -> x[0].over(x[1]);
            default -> apply.op().of(x);
        };
    }
}
