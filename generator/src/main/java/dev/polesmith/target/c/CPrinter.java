package dev.polesmith.target.c;

import dev.polesmith.kernel.Convolution;
import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.Kernel;
import dev.polesmith.kernel.Op;
import dev.polesmith.kernel.Rate;
import dev.polesmith.kernel.Var;
import dev.polesmith.plan.Glides;
import dev.polesmith.plan.Program;
import dev.polesmith.plan.Statement;
import dev.polesmith.target.CStyleStatements;
import dev.polesmith.target.Names;
import dev.polesmith.target.Printer;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Numbers;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Expressions and statements in C. The filter's struct is {@code f}. */
final class CPrinter extends Printer {
    private final String prefix;
    private final Names names;
    private final Glides glides;

    /** Whether every control has arrived, so that the coefficients which glide are those in the struct. */
    private final boolean atRest;

    private final Set<Var> members;
    private final Set<Var> read;
    private final Set<String> helpers;

    CPrinter(String filter, Program program, Names names) {
        this.prefix = filter + "_";
        this.names = names;
        this.glides = new Glides(program);
        this.atRest = false;
        this.members = new HashSet<>(Set.of(Var.SAMPLE_RATE));
        this.read = new HashSet<>(program.outputs());
        this.helpers = new HashSet<>();
        members.addAll(Lists.filter(program.controls().values(), control -> control.rate() == Rate.CONTROL));
        for (Statement statement : program.statements()) {
            read.addAll(statement.reads());
            members.addAll(Lists.filter(statement.reads(), value -> isKeptFor(statement, value)));
        }
    }

    private CPrinter(CPrinter moving) {
        this.prefix = moving.prefix;
        this.names = moving.names;
        this.glides = moving.glides;
        this.atRest = true;
        this.members = moving.members;
        this.read = moving.read;
        this.helpers = moving.helpers;
    }

    CPrinter atRest() {
        return new CPrinter(this);
    }

    Glides glides() {
        return glides;
    }

    private boolean isKeptFor(Statement reader, Var value) {
        return glides.holds(value)
                ? !glides.holds(reader)
                : value.rate() != reader.rate() && (value.rate() == Rate.SETUP || value.rate() == Rate.CONTROL);
    }

    /** Whether a function other than the one that computes it reads the value, so that the struct holds it. */
    boolean isMember(Var variable) {
        return members.contains(variable) && (atRest || !glides.holds(variable));
    }

    String name(Var variable) {
        return names.of(variable);
    }

    /** The header's small functions that have been called so far, by the ends of their names. */
    List<String> helpers() {
        return helpers.stream().sorted().toList();
    }

    @Override
    protected String number(double value) {
        return Numbers.real(value);
    }

    @Override
    protected String variable(Var variable) {
        return (isMember(variable) ? "f->" : "") + names.of(variable);
    }

    @Override
    protected String operation(Expr.Apply call) {
        return switch (call.op()) {
            case ADD, SUBTRACT, MULTIPLY, DIVIDE -> infix(call);
            case NEGATE -> negation(call.left());
            case AT_MOST -> "(" + print(call.left()) + " <= " + print(call.right()) + " ? 1.0 : 0.0)";
            case READ -> print(call.left()) + "[(int) " + atom(call.right()) + "]";
            case NUMBER_OR -> helper("numberOr", call);
            case FINITE, WRAP, MIN, MAX, CLAMP -> helper(usualName(call.op()), call);
            case TAN, TANH -> Rate.AUDIO.atMost(call.rate()) ? helper(usualName(call.op()), call) : usual("", call);
            case ABS -> usual("f", call);
            case ATAN, SINH, SQRT, EXP, LOG, POW, SIN, COS, FLOOR -> usual("", call);
        };
    }

    private String helper(String name, Expr.Apply call) {
        helpers.add(name);
        return call(prefix + name, call.operands());
    }

    /** A local for each named constant among the values. */
    List<String> constants(List<Var> values) {
        return values.stream()
                .filter(value -> value.rate() == Rate.CONSTANT)
                .distinct()
                .map(value -> "const double " + name(value) + " = " + number(value.constant()) + ";")
                .toList();
    }

    /** The lines that compute a statement once. A result that nothing reads is marked, or compilers would warn. */
    List<String> lines(Statement statement) {
        List<String> lines = statement.match(
                let -> List.of((isMember(let.variable()) ? "" : "const double ") + assign(let.variable(), let.value())),
                loop -> CStyleStatements.loop(loop.kernel(), this, "const double ", this::store),
                convolve -> List.of(step(convolve.convolution())),
                Statement.Call::unknown);
        List<Var> idle = Lists.filter(statement.writes(), written -> !read.contains(written));
        return Lists.concat(lines, Lists.map(idle, written -> "(void) " + print(written) + ";"));
    }

    private String store(Kernel.Line line) {
        return "%s = %sisSpent(fabs(%3$s), stateFloor) ? 0.0 : %3$s;"
                .formatted(print(Op.READ.of(line.variable(), line.position())), prefix, print(line.value()));
    }

    private String step(Convolution convolution) {
        return "const double %1$s = %2$sconvolve(%2$staps%3$s, %4$s, f->history_%3$s, &f->newest_%3$s, %5$s);"
                .formatted(
                        print(convolution.output()),
                        prefix,
                        convolution.tag(),
                        convolution.taps().size(),
                        print(convolution.input()));
    }
}
