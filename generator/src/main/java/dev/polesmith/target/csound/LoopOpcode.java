package dev.polesmith.target.csound;

import dev.polesmith.kernel.Kernel;
import dev.polesmith.kernel.Op;
import dev.polesmith.kernel.Rate;
import dev.polesmith.plan.Statement;
import dev.polesmith.target.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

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
        boolean waits,
        List<String> states,
        List<String> lines,
        List<String> fading) {

    static LoopOpcode of(String name, Statement.Loop loop, boolean waits, Names names) {
        CsoundPrinter outside = new CsoundPrinter(names, false);
        CsoundPrinter inside = new CsoundPrinter(names, true);
        Kernel kernel = loop.kernel();
        List<String> lines = new ArrayList<>();
        loop.reads().stream()
                .filter(read -> read.rate() == Rate.AUDIO)
                .forEach(read -> lines.add(inside.print(read) + " downsamp " + outside.print(read)));
        lines.addAll(step(loop, inside));
        List<String> states = Stream.concat(
                        kernel.states().stream().map(state -> inside.print(state.variable()) + " init 0"),
                        kernel.line().stream()
                                .map(line -> inside.print(line.variable()) + "[] init " + inside.print(line.size())))
                .toList();
        return new LoopOpcode(
                name,
                outside.types(loop.reads()) + (waits ? "ki" : "i"),
                outside.list(loop.reads()) + (waits ? ", kLead, iKeep" : ", iKeep"),
                waits,
                states,
                lines,
                kernel.fading().stream().map(inside::print).toList());
    }

    private static List<String> step(Statement.Loop loop, CsoundPrinter inside) {
        Kernel kernel = loop.kernel();
        List<String> body = new ArrayList<>();
        kernel.equations().forEach(equation -> body.add(inside.assign(equation.variable(), equation.value())));
        body.add("aOut upsamp " + inside.print(loop.output().value()));
        kernel.line()
                .ifPresent(line -> body.add(inside.print(Op.READ.of(line.variable(), line.position())) + " = "
                        + inside.print(line.value())));
        kernel.states().forEach(state -> body.add(inside.assign(state.variable(), state.next())));
        if (kernel.repeats() > 1) {
            body.replaceAll(line -> "  " + line);
            body.addAll(0, List.of("kSubstep = 0", "while kSubstep < " + kernel.repeats() + " do"));
            body.addAll(List.of("  kSubstep += 1", "od"));
        }
        return body;
    }
}
