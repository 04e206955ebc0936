package dev.polesmith.target.supercollider;

import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.Op;
import dev.polesmith.kernel.Rate;
import dev.polesmith.kernel.Var;
import dev.polesmith.plan.Program;
import dev.polesmith.plan.Statement;
import dev.polesmith.target.Names;
import dev.polesmith.target.Sclang;
import dev.polesmith.target.ServerWires;
import dev.polesmith.text.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A program arranged to fit the server's wires and the variables of one sclang function.
 *
 * @param built what sclang makes of it: the same with its rows written out
 */
record ScGraph(Program program, Program built, int channels) {
    /** A function holds 255 arguments and variables, and the template has some of its own. */
    static final int MAX_NAMES = 255 - 20;

    /** Each signal that a loop reads directly takes one of the server's wires for good. With so few, 16 filters fit. */
    private static final int MAX_KEPT = 3;

    /** Up to so many channels keep a position of their own in the loops' buffer. */
    private static final int MAX_FRAMES = 6;

    /** For the signals inside a complex pole, and for coefficients that sclang makes ahead of their use. */
    private static final int INSIDE_A_SECTION = 8;

    private static final int MAX_KEPT_BY_ALL_CHANNELS = 24;

    /** This many gains, or branches, may each hold a wire while they wait to be used. */
    private static final int MAX_UNORDERED = 12;

    private static final int MAX_WAITS = 16;

    /** In formulas. */
    private static final int LONG_TUNING = 64;

    private static final int STRETCH = 16;

    private ScGraph(Program program, int channels) {
        this(program, program.writtenOut(rows -> true), channels);
    }

    static ScGraph of(Program program, int channels) {
        ScGraph plain = new ScGraph(program, channels);
        return plain.wires() <= ServerWires.USUAL ? plain : new ScGraph(plain.justInTime(), channels);
    }

    /** Every name is used again as soon as it is free, and if that is not enough, by a value of any kind. */
    Names names() {
        Set<String> reserved = new HashSet<>(Sclang.RESERVED);
        reserved.addAll(List.of(ScPrinter.PER_BLOCK, "oddBlock", RotatingFrame.COMPLEX_POLE));
        reserved.addAll(isDithered() ? List.of(RotatingFrame.DITHER) : List.of());
        reserved.addAll(fences().isEmpty() ? List.of() : List.of("inOrder"));
        reserved.addAll(hasManyWaits() ? List.of("prune") : List.of());
        Names names = new Names(program, reserved, variable -> true);
        return names.all().size() <= MAX_NAMES ? names : Names.fewest(program, reserved);
    }

    boolean isDithered() {
        return built.statements().stream().anyMatch(RotatingFrame::isDithered);
    }

    /** The width of the buffer through which signals reach the loops, or 0 if they are read directly. */
    int lanes() {
        int signals = readByLoops();
        return signals > MAX_KEPT || signals * channels > MAX_KEPT_BY_ALL_CHANNELS ? signals : 0;
    }

    /** Whether the channels share the position in that buffer, which would take a wire for each. */
    boolean sharesFrame() {
        return lanes() > 0 && channels > MAX_FRAMES;
    }

    private int readByLoops() {
        List<Var> read = Lists.flatMap(Lists.only(Statement.Loop.class, built.statements()), Statement::reads);
        return Set.copyOf(Lists.filter(read, variable -> variable.rate() == Rate.AUDIO))
                .size();
    }

    /** The statements that all later ones must wait for, where sclang's own order might use up the wires. */
    List<Statement> fences() {
        return Lists.concat(crowds(), sectionEnds());
    }

    /** Each moving section has many coefficients, and sclang would make those of all sections and all filters first. */
    private List<Statement> sectionEnds() {
        return built.paragraphs().stream()
                .map(Program.Paragraph::statements)
                .filter(statements -> statements.stream().anyMatch(RotatingFrame::isPole))
                .map(statements -> statements.get(statements.size() - 1))
                .toList();
    }

    private List<Statement> crowds() {
        boolean loops = !built.kernels().isEmpty();
        return Lists.concat(
                Lists.concat(ifMany(this::scales), ifMany(statement -> loops && addsBranch(statement))),
                Lists.flatMap(built.paragraphs(), ScGraph::pausesInTuning));
    }

    /**
     * In a long tuning at audio rate, as a delay's in two floats, sclang would put off all the rounding terms to the end.
     * So in each stretch, all waits for the formula that needs the most others.
     */
    private static List<Statement> pausesInTuning(Program.Paragraph paragraph) {
        List<Statement> tuning = Lists.filter(
                paragraph.statements(),
                statement ->
                        statement instanceof Statement.Let && statement.rate() == Rate.AUDIO && !statement.isSound());
        if (tuning.size() < LONG_TUNING) {
            return List.of();
        }
        Map<Var, BitSet> needs = new HashMap<>();
        for (Statement statement : tuning) {
            BitSet needed = new BitSet();
            needed.set(needs.size());
            statement.reads().stream().map(needs::get).filter(Objects::nonNull).forEach(needed::or);
            needs.put(statement.writes().get(0), needed);
        }
        Comparator<Statement> byNeeds = Comparator.comparingInt(statement ->
                Objects.requireNonNull(needs.get(statement.writes().get(0))).cardinality());
        return Lists.generate(
                tuning.size() / STRETCH, i -> Collections.max(tuning.subList(i * STRETCH, (i + 1) * STRETCH), byNeeds));
    }

    private List<Statement> ifMany(Predicate<Statement> kind) {
        List<Statement> found = built.statements().stream().filter(kind).toList();
        return found.size() * channels > MAX_UNORDERED ? found : List.of();
    }

    private boolean scales(Statement statement) {
        return statement instanceof Statement.Let
                && statement.isSound()
                && statement.reads().stream()
                        .anyMatch(read -> !read.isSound() && !read.rate().atMost(Rate.SETUP));
    }

    /** Where branches have loops, sclang may compute them all before it adds the first. */
    private boolean addsBranch(Statement statement) {
        return statement instanceof Statement.Let let
                && let.value() instanceof Expr.Apply sum
                && sum.is(Op.ADD)
                && sum.operands().stream().allMatch(term -> term instanceof Var && term.isSound());
    }

    /** Whether so many UGens make all later ones wait that sclang would be slow to sort them. */
    boolean hasManyWaits() {
        return !crowds().isEmpty()
                || sectionEnds().size() * channels > MAX_WAITS
                || built.convolutions().size() * channels > MAX_WAITS
                || (lanes() > 0 && built.kernels().size() * channels > MAX_WAITS);
    }

    /** An upper estimate of the wires that a SynthDef around the graph takes. */
    int wires() {
        int lanes = lanes();
        int kept = lanes == 0 ? readByLoops() * channels : sharesFrame() ? 1 : channels;
        int results = program.outputs().size();
        int otherChannels = channels == 1 ? 0 : program.signalArguments().size() + (channels - 1) * results;
        int inside = sectionEnds().isEmpty() ? 0 : INSIDE_A_SECTION;
        return ServerWires.SPARE + inside + kept + otherChannels + mostAlive(lanes > 0);
    }

    /** A signal that has gone into the buffer needs no wire for later loops. */
    private int mostAlive(boolean buffered) {
        List<Statement> statements = built.statements();
        Map<Var, Integer> lastRead = new HashMap<>();
        Set<Var> sent = new HashSet<>();
        for (int i = 0; i < statements.size(); i++) {
            for (Var read : statements.get(i).reads()) {
                if (!(buffered && statements.get(i) instanceof Statement.Loop) || sent.add(read)) {
                    lastRead.put(read, i);
                }
            }
        }
        built.outputs().forEach(output -> lastRead.put(output, statements.size()));
        // The server never frees the wire of a signal that nothing reads.
        built.arguments().forEach(argument -> lastRead.putIfAbsent(argument, statements.size()));
        List<Var> alive = new ArrayList<>(built.arguments());
        int most = 0;
        for (int i = 0; i < statements.size(); i++) {
            int now = i;
            alive.removeIf(value -> value.rate() != Rate.AUDIO || lastRead.getOrDefault(value, -1) < now);
            alive.addAll(statements.get(i).writes());
            most = Math.max(most, alive.size());
        }
        return most;
    }

    /** The program with each control's guard and each LFO just before the first section that needs it. */
    private Program justInTime() {
        Map<Var, Program.Paragraph> waiting = new HashMap<>();
        List<Program.Paragraph> ordered = new ArrayList<>();
        for (Program.Paragraph paragraph : program.paragraphs()) {
            if (paragraph.writes().stream().anyMatch(Var::isSound)) {
                place(paragraph, waiting, ordered);
            } else {
                paragraph.writes().forEach(written -> waiting.put(written, paragraph));
            }
        }
        return new Program(program.inputs(), program.controls(), List.copyOf(ordered), program.outputs());
    }

    private static void place(
            Program.Paragraph paragraph, Map<Var, Program.Paragraph> waiting, List<Program.Paragraph> ordered) {
        paragraph.writes().forEach(waiting::remove);
        for (Var read : paragraph.reads()) {
            Program.Paragraph needed = waiting.get(read);
            if (needed != null) {
                place(needed, waiting, ordered);
            }
        }
        ordered.add(paragraph);
    }
}
