package dev.polesmith.target.plugin;

import dev.polesmith.kernel.Convolution;
import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.Kernel;
import dev.polesmith.kernel.Op;
import dev.polesmith.kernel.Rate;
import dev.polesmith.kernel.Var;
import dev.polesmith.plan.Statement;
import dev.polesmith.target.CStyleStatements;
import dev.polesmith.target.Names;
import dev.polesmith.target.Printer;
import dev.polesmith.text.Numbers;
import java.util.List;

/** Expressions and statements in C++. */
final class CppPrinter extends Printer {
    private final Names names;

    CppPrinter(Names names) {
        this.names = names;
    }

    @Override
    protected String number(double value) {
        return value == Math.PI ? "kPi" : Numbers.real(value);
    }

    @Override
    protected String variable(Var variable) {
        return names.of(variable);
    }

    @Override
    protected String operation(Expr.Apply call) {
        return switch (call.op()) {
            case ADD, SUBTRACT, MULTIPLY, DIVIDE -> infix(call);
            case NEGATE -> negation(call.left());
            case AT_MOST -> "double(" + print(call.left()) + " <= " + print(call.right()) + ")";
            case READ -> print(call.left()) + "[int(" + print(call.right()) + ")]";
            case FINITE -> call("finiteOrZero", call.operands());
            case NUMBER_OR -> call("numberOr", call.operands());
            case TAN -> call(Rate.AUDIO.atMost(call.rate()) ? "fastTan" : "std::tan", call.operands());
            case TANH -> call(Rate.AUDIO.atMost(call.rate()) ? "fastTanh" : "std::tanh", call.operands());
            case WRAP -> call("wrapped", call.operands());
            case ATAN, SINH, SQRT, EXP, LOG, POW, SIN, COS, ABS, FLOOR, MIN, MAX, CLAMP -> usual("std::", call);
        };
    }

    /** The lines for one sample. */
    List<String> lines(Statement statement) {
        return statement.match(
                let -> List.of("const double " + assign(let.variable(), let.value())),
                loop -> CStyleStatements.loop(loop.kernel(), this, "const double ", this::store),
                convolve -> List.of(step(convolve.convolution())),
                Statement.Call::unknown);
    }

    private String store(Kernel.Line line) {
        return print(Op.READ.of(line.variable(), line.position())) + " = " + print(line.value()) + ";";
    }

    private String step(Convolution convolution) {
        return "const double %s = convolution_%s.next(taps_%2$s, %s);"
                .formatted(print(convolution.output()), convolution.tag(), print(convolution.input()));
    }
}
