package dev.polesmith.target.c;

import dev.polesmith.kernel.Kernel;
import dev.polesmith.kernel.Var;
import dev.polesmith.plan.Glides;
import dev.polesmith.plan.Program;
import dev.polesmith.plan.Statement;
import dev.polesmith.target.BlockPasses;
import dev.polesmith.target.CodeBlock;
import dev.polesmith.target.SignalBuffers;
import dev.polesmith.text.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Prints a header's loops over a block, as its templates need them. */
public final class CLoops {
    private final Program program;
    private final CPrinter printer;
    private final boolean direct;
    private final List<BlockPasses.Pass> passes;
    private final SignalBuffers buffers;

    /** A local variable, and the array that it is read from or written to: the caller's, or one of {@code work}. */
    public record Transfer(String variable, String array, boolean callers) {}

    /**
     * One loop. Each list in {@code fading} holds the states of one kernel, which are cleared together.
     *
     * @param parameters those of {@code f}, {@code work}, {@code in} and {@code out} that it uses
     * @param sound the array whose first sample tells silence from sound, if it reads any
     * @param floored whether it has memory that is cleared once it is tiny
     * @param loose the states of the larger kernels, of which one may die away long before the others
     * @param glides pairs of states, a gap and its goal, that tell whether its glides have arrived
     */
    public record Loop(
            String function,
            List<String> parameters,
            List<String> constants,
            List<String> states,
            List<String> lines,
            List<Transfer> loads,
            List<CodeBlock> body,
            List<Transfer> stores,
            String sound,
            boolean floored,
            List<List<String>> fading,
            List<String> loose,
            List<List<String>> glides) {}

    /** Every loop, those that a block runs, and those that it runs once no control glides. These are none if no control can. */
    public record Schedule(List<Loop> all, List<Loop> moving, List<Loop> resting) {}

    /** With one input and one output, the loops use the caller's arrays. */
    CLoops(Program program, CPrinter printer) {
        this.program = program;
        this.printer = printer;
        this.direct = program.inputs().size() == 1 && program.outputs().size() == 1;
        this.passes = BlockPasses.of(program);
        this.buffers = new SignalBuffers(program, passes, direct, false);
    }

    /** The array of {@code work} that holds a signal. */
    String buffer(Var signal) {
        return buffers.of(signal);
    }

    /** The caller's own arrays need none, and nor does a control that nothing reads. */
    List<String> buffers() {
        List<Var> signals = Lists.concat(
                Lists.concat(program.inputs(), Lists.flatMap(passes, BlockPasses.Pass::loaded)), program.outputs());
        return Lists.filter(signals, signal -> !isCallers(signal)).stream()
                .map(this::buffer)
                .distinct()
                .toList();
    }

    boolean sweeps() {
        return passes.stream().anyMatch(pass -> !pass.filters());
    }

    Schedule schedule() {
        Glides glides = printer.glides();
        Schedule loops = new Schedule(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        int filtering = 0;
        for (BlockPasses.Pass pass : passes) {
            String function = pass.filters()
                    ? "filterPart" + ++filtering
                    : "tunePart" + (loops.moving().size() - filtering + 1);
            Loop moving = loop(function, pass, printer);
            loops.all().add(moving);
            loops.moving().add(moving);
            BlockPasses.Pass rested = new BlockPasses.Pass(pass.filters(), glides.without(pass.paragraphs()));
            if (glides.isEmpty() || rested.paragraphs().isEmpty()) {
                continue;
            }
            boolean moves = Lists.concat(pass.reads(), pass.writes()).stream().anyMatch(glides::holds);
            Loop resting = moves ? loop(function + "AtRest", rested, printer.atRest()) : moving;
            loops.resting().add(resting);
            if (moves) {
                loops.all().add(resting);
            }
        }
        return loops;
    }

    private Loop loop(String function, BlockPasses.Pass pass, CPrinter code) {
        List<Transfer> loads = Lists.map(Lists.filter(pass.loaded(), signal -> !code.isMember(signal)), this::transfer);
        List<Transfer> stores =
                Lists.map(Lists.filter(pass.writes(), each -> buffers.holds(each) || isCallers(each)), this::transfer);
        List<Kernel> kernels = pass.kernels();
        List<String> states = printer.each(Lists.map(Lists.flatMap(kernels, Kernel::states), Kernel.State::variable));
        List<String> lines = printer.each(Lists.map(Lists.flatMap(kernels, Kernel::lines), Kernel.Line::variable));
        List<List<String>> fading = printer.fading(kernels);
        boolean usesStruct = !states.isEmpty()
                || !lines.isEmpty()
                || pass.reads().stream().anyMatch(code::isMember)
                || pass.statements().anyMatch(Statement.Convolve.class::isInstance);
        Stream<String> arrays = Stream.concat(loads.stream(), stores.stream())
                .map(transfer -> transfer.callers() ? transfer.array() : "work");
        return new Loop(
                function,
                Lists.filter(
                        List.of("f", "work", "in", "out"),
                        Stream.concat(arrays, Stream.of(usesStruct ? "f" : "")).toList()::contains),
                code.constants(pass.reads()),
                states,
                lines,
                loads,
                CodeBlock.of(pass.paragraphs(), code::lines),
                stores,
                Lists.find(pass.loaded(), Var::isSound)
                        .map(sound -> transfer(sound).array())
                        .orElse(""),
                !fading.isEmpty() || !lines.isEmpty(),
                fading,
                Lists.flatMap(fading, each -> each.size() > 2 ? each : List.of()),
                Lists.flatMap(
                        pass.statements()
                                .flatMap(each -> Glides.Glide.of(each).stream())
                                .toList(),
                        this::arrival));
    }

    private List<List<String>> arrival(Glides.Glide glide) {
        return Lists.map(glide.gaps(), gap -> printer.each(List.of(gap, glide.previous())));
    }

    private boolean isCallers(Var variable) {
        return direct
                && (program.inputs().contains(variable) || program.outputs().contains(variable));
    }

    private Transfer transfer(Var variable) {
        return isCallers(variable)
                ? new Transfer(printer.print(variable), program.inputs().contains(variable) ? "in" : "out", true)
                : new Transfer(printer.print(variable), "work->" + buffer(variable), false);
    }
}
