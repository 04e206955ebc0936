package dev.polesmith.target.csound;

import dev.polesmith.kernel.Equation;
import dev.polesmith.kernel.Iteration;
import dev.polesmith.kernel.Kernel;
import dev.polesmith.kernel.Op;
import dev.polesmith.kernel.Rate;
import dev.polesmith.kernel.Step;
import dev.polesmith.kernel.Var;
import dev.polesmith.plan.Statement;
import dev.polesmith.target.Names;
import dev.polesmith.text.Lists;
import java.util.ArrayList;
import java.util.List;

/**
 * A kernel as an opcode of its own that runs one sample at a time.
 *
 * @param waits whether it has a life of its own, as an LFO has, and so must not start before its note
 * @param states the lines that clear its memory
 * @param fading the states that are cleared together once they are tiny
 */
public record LoopOpcode(
        String name,
        String types,
        String arguments,
        String results,
        boolean waits,
        List<String> states,
        List<String> lines,
        List<String> fading) {
    /** In a biased filter the sound has a life of its own too, since a constant is added to it. */
    static LoopOpcode of(String name, Statement.Loop loop, Names names, boolean biased) {
        CsoundPrinter outside = new CsoundPrinter(names, false);
        CsoundPrinter inside = new CsoundPrinter(names, true);
        Kernel kernel = loop.kernel();
        boolean waits = biased || !loop.isSound();
        List<String> results = Lists.generate(loop.writes().size(), i -> i == 0 ? "aOut" : "aOut_" + (i + 1));
        List<Var> signals = Lists.filter(loop.reads(), read -> read.rate() == Rate.AUDIO);
        List<String> loads = Lists.map(signals, read -> inside.print(read) + " downsamp " + outside.print(read));
        List<String> lines = Lists.concat(loads, step(kernel, results, inside));
        List<String> states = Lists.concat(
                Lists.map(kernel.states(), state -> inside.print(state.variable()) + " init 0"),
                Lists.map(
                        kernel.lines(),
                        line -> inside.print(line.variable()) + "[] init " + inside.print(line.size())));
        return new LoopOpcode(
                name,
                outside.types(loop.writes()) + ", " + outside.types(loop.reads()) + (waits ? "ki" : "i"),
                outside.list(loop.reads()) + (waits ? ", kLead, iKeep" : ", iKeep"),
                String.join(", ", results),
                waits,
                states,
                lines,
                Lists.map(kernel.fading(), inside::print));
    }

    private static List<String> step(Kernel kernel, List<String> results, CsoundPrinter inside) {
        List<String> body = new ArrayList<>();
        for (Step step : kernel.steps()) {
            body.addAll(step.match(
                    equation -> assign(List.of(equation), inside),
                    solver -> solve(solver, "solved" + body.size(), inside)));
        }
        for (int i = 0; i < results.size(); i++) {
            body.add(results.get(i) + " upsamp "
                    + inside.print(kernel.outputs().get(i).value()));
        }
        kernel.lines()
                .forEach(line -> body.add(inside.print(Op.READ.of(line.variable(), line.position())) + " = "
                        + inside.print(line.value())));
        kernel.states().forEach(state -> body.add(inside.assign(state.variable(), state.next())));
        return kernel.repeats() > 1 ? counted("kSubstep", kernel.repeats(), body) : body;
    }

    private static List<String> assign(List<Equation> equations, CsoundPrinter inside) {
        return Lists.map(equations, equation -> inside.assign(equation.variable(), equation.value()));
    }

    private static List<String> solve(Iteration solver, String label, CsoundPrinter inside) {
        List<String> body = new ArrayList<>(assign(solver.measure(), inside));
        body.add("if " + inside.print(solver.error()) + " <= " + inside.print(solver.tolerance()) + " kgoto " + label);
        body.addAll(assign(solver.improve(), inside));
        return Lists.concat(counted("kRound", solver.rounds(), body), List.of(label + ":"));
    }

    private static List<String> counted(String counter, int times, List<String> body) {
        List<String> lines = new ArrayList<>(List.of(counter + " = 0", "while " + counter + " < " + times + " do"));
        body.forEach(line -> lines.add("  " + line));
        lines.addAll(List.of("  " + counter + " += 1", "od"));
        return lines;
    }
}
