package dev.polesmith.target;

import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.Kernel;
import dev.polesmith.kernel.Op;
import dev.polesmith.kernel.Rate;
import dev.polesmith.kernel.Var;
import dev.polesmith.plan.Program;
import dev.polesmith.plan.Statement;
import dev.polesmith.text.Lists;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Cuts the per-sample work into loops over a block. A loop of a few kernels keeps its state in registers, and its method
 * small enough for HotSpot to compile. Coefficients that move have short loops of their own, which compilers turn into
 * SIMD instructions. Signals cross from one loop to the next in arrays.
 */
public final class BlockPasses {
    private static final int KERNELS_PER_PASS = 4;
    private static final int PARAGRAPHS_PER_PASS = 16;

    /** Gains, sums and convolutions have no weight, but they do take room in the method. */
    private static final int PARAGRAPHS_PER_METHOD = 32;

    private static final int PARAGRAPHS_BEFORE_A_LONG_KERNEL = 6;

    /** A diagram may have few kernels and equations, and yet long ones. */
    private static final int OPERATIONS_PER_METHOD = 600;

    private static final int FEW_OPERATIONS = 24;
    private static final Set<Op> WITH_SIMD =
            EnumSet.of(Op.ADD, Op.SUBTRACT, Op.MULTIPLY, Op.DIVIDE, Op.NEGATE, Op.TAN, Op.SQRT, Op.ABS, Op.MIN, Op.MAX);

    private final List<Pass> passes = new ArrayList<>();
    private final List<Pass> waiting = new ArrayList<>();
    private Pass open = new Pass(true, new ArrayList<>());

    /** The weight of the open pass and of all that is still to come. */
    private int weightLeft;

    /** One loop, which either filters the sound or computes coefficients. */
    public record Pass(boolean filters, List<Program.Paragraph> paragraphs) {
        public Stream<Statement> statements() {
            return paragraphs.stream().flatMap(paragraph -> paragraph.statements().stream());
        }

        public List<Var> reads() {
            return Lists.flatMap(paragraphs, Program.Paragraph::reads);
        }

        public List<Var> writes() {
            return Lists.flatMap(paragraphs, Program.Paragraph::writes);
        }

        /** The signals that come from earlier loops, or from the caller. */
        public List<Var> loaded() {
            List<Var> written = writes();
            return reads().stream()
                    .filter(read -> read.rate() == Rate.AUDIO && !written.contains(read))
                    .distinct()
                    .toList();
        }

        public List<Kernel> kernels() {
            return statements().flatMap(Statement::kernels).toList();
        }

        /** Rows have a pass to themselves. */
        public Optional<Statement.Rows> rows() {
            return statements()
                    .filter(Statement.Rows.class::isInstance)
                    .map(Statement.Rows.class::cast)
                    .findFirst();
        }

        /** What is written out for a sample: of rows, only one. */
        public Pass work() {
            return rows().map(rows -> new Pass(
                            true,
                            rows.row().paragraphs().stream()
                                    .map(each -> new Program.Paragraph(
                                            each.label(), each.title(), each.between(Rate.AUDIO, Rate.AUDIO)))
                                    .toList()))
                    .orElse(this);
        }

        /** A long kernel counts as several. */
        private int weight() {
            return kernels().stream()
                    .mapToInt(kernel -> 1 + kernel.equations().size() / 20)
                    .sum();
        }

        private long operations() {
            return statements()
                    .flatMap(Statement::expressions)
                    .flatMap(Expr::operations)
                    .count();
        }

        private boolean hasRoomFor(Pass next, int kernels) {
            if (operations() > FEW_OPERATIONS && operations() + next.operations() > OPERATIONS_PER_METHOD) {
                return false;
            }
            int most = next.weight() == 0 ? KERNELS_PER_PASS : kernels;
            return next.weight() < KERNELS_PER_PASS
                    ? weight() < most && paragraphs.size() < PARAGRAPHS_PER_METHOD
                    : weight() == 0 && paragraphs.size() <= PARAGRAPHS_BEFORE_A_LONG_KERNEL;
        }

        private boolean hasSimd() {
            return statements()
                    .allMatch(statement -> statement instanceof Statement.Let let
                            && WITH_SIMD.containsAll(let.value().operations().toList()));
        }
    }

    private BlockPasses() {}

    public static List<Pass> of(Program program) {
        BlockPasses cut = new BlockPasses();
        cut.weightLeft = program.paragraphs().stream()
                .map(paragraph -> cut.part(paragraph, true))
                .filter(pass -> pass.rows().isEmpty())
                .mapToInt(Pass::weight)
                .sum();
        program.paragraphs().forEach(cut::add);
        cut.close();
        return cut.passes;
    }

    private void add(Program.Paragraph paragraph) {
        Pass filtering = part(paragraph, true);
        if (filtering.rows().isPresent()) {
            close();
            passes.add(filtering);
            return;
        }
        Pass tuning = part(paragraph, false);
        // A coefficient that follows the sound has to wait for it.
        boolean listens = tuning.reads().stream().anyMatch(Var::isSound);
        if (listens || (!filtering.paragraphs().isEmpty() && !open.hasRoomFor(filtering, evenShare()))) {
            close();
        }
        open.paragraphs().addAll(filtering.paragraphs());
        if (tuning.paragraphs().isEmpty()) {
            return;
        }
        Pass last = waiting.isEmpty() ? null : waiting.get(waiting.size() - 1);
        if (last != null
                && !last.hasSimd()
                && !tuning.hasSimd()
                && last.hasRoomFor(tuning, KERNELS_PER_PASS)
                && last.paragraphs().size() < PARAGRAPHS_PER_PASS) {
            last.paragraphs().addAll(tuning.paragraphs());
        } else {
            waiting.add(tuning);
        }
    }

    /** Ten kernels run as 4, 3 and 3: a full loop runs short of registers, and a short one waits for its own results. */
    private int evenShare() {
        int loops = Math.max(1, (weightLeft + KERNELS_PER_PASS - 1) / KERNELS_PER_PASS);
        return Math.max(1, (weightLeft + loops - 1) / loops);
    }

    private Pass part(Program.Paragraph paragraph, boolean filters) {
        List<Statement> statements =
                Lists.filter(paragraph.between(Rate.AUDIO, Rate.AUDIO), statement -> statement.isSound() == filters);
        Pass part = new Pass(filters, new ArrayList<>());
        if (!statements.isEmpty()) {
            part.paragraphs().add(new Program.Paragraph(paragraph.label(), paragraph.title(), statements));
        }
        return part;
    }

    /** The coefficients are computed just before the loop that reads them, so that a few arrays serve all loops. */
    private void close() {
        passes.addAll(waiting);
        waiting.clear();
        if (!open.paragraphs().isEmpty()) {
            passes.add(open);
            weightLeft -= open.weight();
        }
        open = new Pass(true, new ArrayList<>());
    }
}
