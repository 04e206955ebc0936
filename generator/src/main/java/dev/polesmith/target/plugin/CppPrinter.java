package dev.polesmith.target.plugin;

import dev.polesmith.kernel.Convolution;
import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.Rate;
import dev.polesmith.kernel.Var;
import dev.polesmith.plan.Statement;
import dev.polesmith.target.CStyleStatements;
import dev.polesmith.target.Names;
import dev.polesmith.target.Printer;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Words;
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
    protected String function(Expr.Apply call) {
        return switch (call.op()) {
            case READ -> print(call.left()) + "[int(" + print(call.right()) + ")]";
            case FINITE -> call("finiteOrZero", call.operands());
            case NUMBER_OR -> call("numberOr", call.operands());
            case TAN, TANH ->
                call(
                        (Rate.AUDIO.atMost(call.rate())
                                ? "fast" + Words.capitalised(usualName(call.op()))
                                : "std::" + usualName(call.op())),
                        call.operands());
            case WRAP -> call("wrapped", call.operands());
            default -> call("std::" + usualName(call.op()), call.operands());
        };
    }

    String assign(Var variable, Expr value) {
        return print(variable) + " = " + print(value) + ";";
    }

    private String declare(Var variable, Expr value) {
        return "const double " + assign(variable, value);
    }

    /** The lines for one sample. */
    List<String> lines(Statement statement) {
        if (statement instanceof Statement.Let let) {
            return List.of(declare(let.variable(), let.value()));
        }
        if (statement instanceof Statement.Convolve convolve) {
            Convolution convolution = convolve.convolution();
            return List.of("const double %s = convolution_%s.next(taps_%2$s, %s);"
                    .formatted(print(convolution.output()), convolution.tag(), print(convolution.input())));
        }
        return CStyleStatements.loop(
                (Statement.Loop) statement,
                this,
                "const double ",
                line -> "%s[int(%s)] = %s;"
                        .formatted(print(line.variable()), print(line.position()), print(line.value())));
    }
}
