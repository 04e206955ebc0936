package dev.polesmith.target.java;

import dev.polesmith.kernel.Kernel;
import dev.polesmith.kernel.Var;
import dev.polesmith.plan.Glides;
import dev.polesmith.plan.Program;
import dev.polesmith.plan.Statement;
import dev.polesmith.target.BlockPasses;
import dev.polesmith.target.CStyleStatements;
import dev.polesmith.target.CodeBlock;
import dev.polesmith.target.SignalBuffers;
import dev.polesmith.text.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Prints a class's loops over a block, as its templates need them. */
public final class Loops {
    private final Program program;
    private final JavaPrinter printer;
    private final Layout layout;
    private final boolean biased;

    private final List<BlockPasses.Pass> passes;
    private final SignalBuffers buffers;
    private final Glides glides;

    /** Where a loop finds the sound. */
    enum Layout {
        /** One output, in the caller's arrays. */
        DIRECT,
        /** Several outputs, in arrays of the channel's own. */
        BUFFERED,
        /** A few channels share an object, and lie interleaved in its arrays to be loaded as a vector. */
        LANES
    }

    /** A local variable and the array that it is read from or written to. */
    public record Transfer(String variable, String buffer, String from, String index, boolean vector) {}

    /**
     * One loop. Each list in {@code fading} holds the states of one kernel, which are cleared together.
     *
     * @param direct whether it uses the caller's arrays
     * @param rests the sound that it reads, if it may be skipped while that is silent and its states are zero
     * @param loose the states of the larger kernels, of which one may die away long before the others
     * @param floor the size below which memory is cleared, or empty if it has none that fades
     * @param rows their class, if it runs the rows of an {@code each}. The body and the states are then one row's.
     * @param glides pairs of states, a gap and its goal, that tell whether its glides have arrived
     * @param resting the method that runs in its place once all glides have, or empty if none need
     * @param twin that method's loop, if it is another
     */
    public record Loop(
            String method,
            boolean direct,
            boolean vector,
            List<String> states,
            List<Transfer> loads,
            List<Transfer> rests,
            List<CodeBlock> body,
            List<Transfer> stores,
            List<List<String>> fading,
            List<String> loose,
            String floor,
            List<RowClass> rows,
            List<List<String>> glides,
            String resting,
            List<Loop> twin) {}

    /** A filter that adds a constant is {@code biased}, and gives sound even in silence. */
    Loops(Program program, JavaPrinter printer, Layout layout, boolean biased) {
        this.biased = biased;
        this.program = program;
        this.printer = printer;
        this.layout = layout;
        this.glides = new Glides(program);

        this.passes = BlockPasses.of(program);
        this.buffers = new SignalBuffers(program, passes, layout == Layout.DIRECT, layout == Layout.LANES);
    }

    SignalBuffers buffers() {
        return buffers;
    }

    List<Loop> list() {
        List<Loop> loops = new ArrayList<>();
        int filtering = 0;
        for (BlockPasses.Pass pass : passes) {
            String method = pass.filters() ? "filterPart" + ++filtering : "tunePart" + (loops.size() - filtering + 1);
            loops.add(loop(passes.size() == 1 ? "filter" : method, pass, false));
        }
        return loops;
    }

    private BlockPasses.Pass rested(BlockPasses.Pass pass) {
        return new BlockPasses.Pass(pass.filters(), glides.without(pass.paragraphs()));
    }

    private Loop loop(String method, BlockPasses.Pass whole, boolean atRest) {
        BlockPasses.Pass pass = atRest ? rested(whole) : whole;
        List<Var> written = pass.writes();
        List<Var> loaded = Lists.filter(pass.loaded(), read -> !(atRest && glides.holds(read)));
        List<Var> stored = Lists.filter(written, variable -> buffers.holds(variable) || isCallers(variable));
        BlockPasses.Pass work = atRest ? rested(pass.work()) : pass.work();
        List<Loop> twin = atRest ? List.of() : twin(method, whole);
        boolean vector = layout == Layout.LANES && pass.filters();
        LanePrinter lanes = new LanePrinter(printer);
        List<List<String>> fading = printer.fading(work.kernels());
        boolean hasLine =
                work.kernels().stream().anyMatch(kernel -> !kernel.lines().isEmpty());
        return new Loop(
                method,
                Stream.concat(loaded.stream(), stored.stream()).anyMatch(this::isCallers),
                vector,
                printer.each(Lists.map(Lists.flatMap(work.kernels(), Kernel::states), Kernel.State::variable)),
                Lists.map(loaded, this::transfer),
                !vector && !biased && canRest(work)
                        ? Lists.map(Lists.filter(loaded, Var::isSound), this::transfer)
                        : List.of(),
                CodeBlock.of(work.paragraphs(), vector ? lanes::lines : this::lines),
                Lists.map(stored, this::transfer),
                fading,
                Lists.flatMap(fading, states -> states.size() > 2 ? states : List.of()),
                fading.isEmpty() && !hasLine ? "" : floor(loaded),
                Lists.map(
                        pass.rows().stream().toList(),
                        rows -> RowClass.of(rows, pass.paragraphs().get(0).title(), hasLine, printer)),
                Lists.flatMap(
                        work.statements()
                                .flatMap(each -> Glides.Glide.of(each).stream())
                                .toList(),
                        this::arrival),
                twin.isEmpty()
                        ? (rested(pass).paragraphs().isEmpty() ? "" : method)
                        : twin.get(0).method(),
                twin);
    }

    /** The loop that runs in place of this one once all glides have arrived, if it is another. */
    private List<Loop> twin(String method, BlockPasses.Pass pass) {
        boolean moves =
                Lists.concat(pass.work().reads(), pass.work().writes()).stream().anyMatch(glides::holds);
        return moves && !rested(pass).paragraphs().isEmpty() ? List.of(loop(method + "AtRest", pass, true)) : List.of();
    }

    private List<List<String>> arrival(Glides.Glide glide) {
        return Lists.map(glide.gaps(), gap -> printer.each(List.of(gap, glide.previous())));
    }

    /** In silence the states soon reach exact zero. Under a sound, however quiet, they are left to build up. */
    private String floor(List<Var> loaded) {
        Optional<Transfer> sound = Lists.find(loaded, Var::isSound).map(this::transfer);
        return sound.map(load -> load.buffer() + "[" + load.from() + "] == 0.0 ? 1.0e-30 : 1.0e-100")
                .orElse("1.0e-30");
    }

    /** Whether all its memory is in states that die away. */
    private static boolean canRest(BlockPasses.Pass pass) {
        return pass.filters()
                && pass.kernels().stream().anyMatch(kernel -> !kernel.states().isEmpty())
                && pass.statements().noneMatch(Statement.Convolve.class::isInstance)
                && pass.kernels().stream()
                        .allMatch(kernel -> kernel.lines().isEmpty()
                                && kernel.fading().size() == kernel.states().size());
    }

    private boolean isCallers(Var variable) {
        return layout == Layout.DIRECT
                && (program.inputs().contains(variable) || program.outputs().contains(variable));
    }

    private Transfer transfer(Var variable) {
        if (isCallers(variable)) {
            String array = program.inputs().contains(variable) ? "inputs" : "outputs";
            return new Transfer(printer.print(variable), array, "start", "start + i", false);
        }
        boolean vector = layout == Layout.LANES && variable.isSound();
        return new Transfer(printer.print(variable), buffers.of(variable), "0", vector ? "i * WIDTH" : "i", vector);
    }

    private List<String> lines(Statement statement) {
        return statement.match(
                let -> List.of(printer.declare(let.variable(), let.value())),
                loop -> CStyleStatements.loop(loop.kernel(), printer, "double ", this::store),
                convolve -> JavaConvolution.step(convolve.convolution(), printer),
                Statement.Call::unknown);
    }

    private String store(Kernel.Line line) {
        return "%s[(int) %s] = isSpent(Math.abs(%s), stateFloor) ? 0.0 : %3$s;"
                .formatted(printer.print(line.variable()), printer.print(line.position()), printer.print(line.value()));
    }
}
