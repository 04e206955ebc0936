package dev.polesmith.target.pd;

import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.Kernel;
import dev.polesmith.kernel.Op;
import dev.polesmith.kernel.Rate;
import dev.polesmith.kernel.Var;
import dev.polesmith.plan.Statement;
import dev.polesmith.target.Printer;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Numbers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Draws audio-rate statements as one subpatch, with an inlet for each signal that they read. */
final class SignalPatch {
    private final Canvas canvas;
    private final ChannelDrawing drawing;
    private final Map<Var, Canvas.Port> ports = new HashMap<>();

    /** Each use of a state reads it afresh, which spares the picture its longest cords. */
    private final Map<Var, List<Box>> states = new LinkedHashMap<>();

    private final Map<Expr, Canvas.Port> drawn = new HashMap<>();

    SignalPatch(String name, ChannelDrawing drawing) {
        this.canvas = new Canvas(name);
        this.drawing = drawing;
    }

    Canvas draw(String title, List<Var> inputs, List<Statement> statements, List<Var> outputs) {
        return draw(title, inputs, statements, outputs, false);
    }

    /** A loop that is repeated lies in a subpatch at the higher rate, which {@code upsampled} says has been made. */
    private Canvas draw(
            String title, List<Var> inputs, List<Statement> statements, List<Var> outputs, boolean upsampled) {
        inputs.forEach(input -> ports.put(input, canvas.inlet(input.name())));
        int repeats = statements.size() == 1
                        && statements.get(0) instanceof Statement.Loop only
                        && only.writes().containsAll(outputs)
                ? only.kernel().repeats()
                : 0;
        boolean upsamples = repeats > 1 && !upsampled;
        boolean oneSample = repeats > 0 && !upsamples;
        for (Statement statement : statements) {
            if (!(statement instanceof Statement.Loop loop)) {
                draw(statement);
            } else if (oneSample) {
                loop(loop);
            } else {
                nest(title, loop, upsamples);
            }
        }
        outputs.forEach(output -> canvas.outlet(signal(output), output.name()));
        Layout.arrange(canvas, Canvas.MARGIN + (repeats > 0 ? 4 : 2) * Canvas.TEXT_LINE);
        int y = canvas.write(List.of(title), Canvas.MARGIN);
        if (upsamples) {
            canvas.object("block~ " + repeats + " 1 " + repeats)
                    .captioned(repeats + " times the sample rate")
                    .at(Canvas.MARGIN, y);
        } else if (oneSample) {
            canvas.object("block~ 1")
                    .captioned("one sample at a time, with each state in a table")
                    .at(Canvas.MARGIN, y);
            int bottom = canvas.bottom() + Canvas.TEXT_LINE;
            int x = Canvas.MARGIN;
            for (Var state : states.keySet()) {
                x += ClearPatch.table(canvas, drawing.table(state), x, bottom) + Canvas.MARGIN;
            }
        }
        return canvas;
    }

    /** A loop gets a subpatch of its own, so that nothing else runs one sample at a time. */
    private void nest(String title, Statement.Loop loop, boolean upsampled) {
        List<Var> inputs = drawing.inOrder(loop.reads().stream());
        Canvas inside =
                new SignalPatch("each-sample", drawing).draw(title, inputs, List.of(loop), loop.writes(), upsampled);
        List<Canvas.Port> signals = Lists.map(inputs, this::signal);
        give(loop, canvas.subpatch(inside, signals, loop.writes().size()));
    }

    private void give(Statement statement, Box box) {
        IntStream.range(0, statement.writes().size())
                .forEach(outlet -> ports.put(statement.writes().get(outlet), new Canvas.Port(box, outlet)));
    }

    private void draw(Statement statement) {
        if (statement instanceof Statement.Let let) {
            define(let.variable(), let.value());
        } else if (statement instanceof Statement.Convolve convolve) {
            ConvolutionPatch patch = new ConvolutionPatch(canvas, convolve.convolution(), drawing.channel());
            give(convolve, patch.draw(signal(convolve.convolution().input())));
        } else if (statement.isRamp()) {
            give(statement, ClearPatch.ramp(canvas, number(statement.reads().get(0))));
        } else if (statement instanceof Statement.Call call) {
            String name = call.opcode().name();
            boolean takesList = name.equals(PdRules.BIQUAD.name());
            Box box = takesList ? listFed(call) : operator(name, call.arguments());
            int inlets = takesList ? 1 : call.arguments().size();
            give(call, ClearPatch.passOn(canvas, box.ports(inlets, call.writes().size())));
        }
    }

    private void define(Var variable, Expr value) {
        Canvas.Port port = signal(value);
        if (port.box().caption().isEmpty()) {
            port.box().captioned(variable.name());
        }
        ports.put(variable, port);
    }

    private void loop(Statement.Loop loop) {
        Kernel kernel = loop.kernel();
        kernel.states().forEach(state -> states.put(state.variable(), new ArrayList<>()));
        kernel.straight().forEach(equation -> define(equation.variable(), equation.value()));
        kernel.outputs().forEach(output -> define(output.variable(), output.value()));
        for (Kernel.Line line : kernel.lines()) {
            String size = Numbers.brief(line.size().constant());
            ClearPatch.passOn(
                    canvas,
                    operator("delwrite~ " + drawing.table(line.variable()) + " " + size, List.of(line.value())));
        }
        for (Kernel.State state : kernel.states()) {
            Canvas.Port next = signal(state.next());
            Box store = canvas.object("tabsend~ " + drawing.table(state.variable()));
            canvas.connect(next, store, 0);
            Set<Box> before = upstream(store);
            for (Box read : Objects.requireNonNull(states.get(state.variable()))) {
                if (!before.contains(read)) {
                    canvas.connect(canvas.object("*~ 0", read).ports(2, 1).captioned("read first"), 0, store, 0);
                }
            }
        }
    }

    /** Only a path of cords makes Pd run one object before another. */
    private Set<Box> upstream(Box last) {
        Map<Box, List<Canvas.Cord>> entering = canvas.cords().stream().collect(Collectors.groupingBy(Canvas.Cord::to));
        Set<Box> found = new HashSet<>();
        Deque<Box> open = new ArrayDeque<>(List.of(last));
        while (!open.isEmpty()) {
            for (Canvas.Cord cord : entering.getOrDefault(open.pop(), List.of())) {
                if (found.add(cord.from())) {
                    open.push(cord.from());
                }
            }
        }
        return found;
    }

    private Canvas.Port signal(Expr expr) {
        if (expr instanceof Var state && states.containsKey(state)) {
            Box read = canvas.object("tabreceive~ " + drawing.table(state));
            states.get(state).add(read);
            return new Canvas.Port(read, 0);
        }
        if (expr instanceof Var variable && !isSlow(expr)) {
            return Objects.requireNonNull(ports.get(variable));
        }
        Canvas.Port port = drawn.get(expr);
        if (port == null) {
            port = new Canvas.Port(isSlow(expr) ? operator("sig~", List.of(expr)) : box((Expr.Apply) expr), 0);
            drawn.put(expr, port);
        }
        return port;
    }

    private static boolean isSlow(Expr expr) {
        return expr.rate().atMost(Rate.CONTROL);
    }

    /** Arithmetic is drawn with Pd's fast operators, and the rest stands as a formula in one box. */
    private Box box(Expr.Apply apply) {
        if (apply.is(Op.READ)) {
            String reader = isSlow(apply.right()) ? "delread~ " : "delread4~ ";
            return operator(reader + drawing.table((Var) apply.left()), List.of(apply.right()));
        }
        if (apply.op() == Op.NEGATE) {
            return operator("*~", List.of(apply.left(), Expr.of(-1)));
        }
        if (!isArithmetic(apply)) {
            List<Var> signals = Lists.filter(apply.variables().distinct().toList(), variable -> !isSlow(variable));
            return operator("expr~ " + new PdPrinter(drawing.names(), signals).print(apply), signals);
        }
        // The sound runs down the left, and what joins it comes from the right.
        boolean joins = isSlow(apply.left())
                || (!isSlow(apply.right()) && apply.left() instanceof Var left && states.containsKey(left))
                || (!drawing.carriesSound(apply.left()) && drawing.carriesSound(apply.right()));
        boolean swap = joins && (apply.is(Op.ADD) || apply.is(Op.MULTIPLY));
        return operator(
                Printer.symbol(apply.op()) + "~", swap ? List.of(apply.right(), apply.left()) : apply.operands());
    }

    private static boolean isArithmetic(Expr expr) {
        return isSlow(expr)
                || !(expr instanceof Expr.Apply apply)
                || ((apply.op().isInfix() || apply.is(Op.NEGATE))
                        && apply.operands().stream().allMatch(SignalPatch::isArithmetic));
    }

    /** An object with an operand at each inlet. A slow second operand of two starts as the creation argument. */
    private Box operator(String name, List<? extends Expr> operands) {
        Expr last = operands.get(operands.size() - 1);
        boolean takesArgument = operands.size() == 2 && isSlow(last);
        boolean written = takesArgument && last.rate() == Rate.CONSTANT && PdPrinter.survivesSaving(last.constant());
        String argument = written ? " " + Numbers.single(last.constant()) : name.equals("/~") ? " 1" : " 0";
        Box box = canvas.object(name + (takesArgument ? argument : "")).ports(operands.size(), 1);
        for (int inlet = 0; inlet < operands.size() - (written ? 1 : 0); inlet++) {
            Expr operand = operands.get(inlet);
            if (!isSlow(operand)) {
                canvas.connect(signal(operand), box, inlet);
            } else if (!operand.is(0)) {
                canvas.connect(number(operand), 0, box, inlet);
            }
        }
        return box;
    }

    /** A box that sends a slow value whenever it may have changed. */
    private Box number(Expr value) {
        if (value instanceof Var computed && value.rate() != Rate.CONSTANT && !value.equals(Var.SAMPLE_RATE)) {
            return canvas.object("r " + drawing.tuning().publish(computed));
        }
        Box box =
                canvas.object("expr " + new PdPrinter(drawing.names(), List.of()).print(value), cause(List.of(value)));
        return value instanceof Var named ? box.captioned(named.name()) : box;
    }

    private Box cause(List<Expr> values) {
        return canvas.object(Rate.fastest(values) == Rate.CONSTANT ? "loadbang" : "r " + TuningPatch.TUNED);
    }

    /** An object that takes its coefficients as a list. */
    private Box listFed(Statement.Call call) {
        List<Expr> coefficients = call.arguments().subList(1, call.arguments().size());
        int count = coefficients.size();
        PdPrinter printer = new PdPrinter(drawing.names(), List.of());
        Box values = canvas.object("expr " + Lists.join("; ", coefficients, printer::print), cause(coefficients));
        values.ports(1, count).captioned("-a1 -a2 b0 b1 b2");
        Box list = canvas.object("pack" + " f".repeat(count)).ports(count, 1);
        IntStream.range(0, count).forEach(i -> canvas.connect(values, i, list, i));
        Box box = operator(call.opcode().name(), call.arguments().subList(0, 1));
        canvas.connect(list, 0, box, 0);
        return box;
    }
}
