package dev.polesmith.plan;

import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.Rate;
import dev.polesmith.kernel.Var;
import dev.polesmith.text.Lists;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The coefficients that move only while a control-rate value glides to its goal, under {@code smooth} or on a ramp. Once
 * every glide has arrived they are as steady as those of a plain control, and compiled code need not compute them again.
 */
public final class Glides {
    private final Set<Var> values = new HashSet<>();

    /**
     * A loop that follows a control-rate value.
     *
     * @param gaps the states that die away as it arrives
     * @param previous the state that holds the goal of the last sample
     */
    public record Glide(Expr goal, List<Var> gaps, Var previous) {
        /** Empty for any other statement. */
        public static Optional<Glide> of(Statement statement) {
            if (!(statement instanceof Statement.Loop loop)
                    || loop.isSound()
                    || loop.kernel().fading().isEmpty()
                    || !Rate.fastest(loop.reads()).atMost(Rate.CONTROL)) {
                return Optional.empty();
            }
            Expr goal = loop.settled().get(0);
            return Lists.find(loop.kernel().states(), state -> state.next().equals(goal))
                    .map(previous -> new Glide(goal, loop.kernel().fading(), previous.variable()));
        }
    }

    /** Includes those inside rows. */
    public Glides(Program program) {
        program.statements().forEach(this::add);
    }

    private void add(Statement statement) {
        if (statement instanceof Statement.Rows rows) {
            rows.row().statements().forEach(this::add);
        }
        boolean follows = statement instanceof Statement.Let
                && statement.rate() == Rate.AUDIO
                && !statement.isSound()
                && statement.reads().stream()
                        .allMatch(read -> holds(read) || read.rate().atMost(Rate.CONTROL));
        if (follows || Glide.of(statement).isPresent()) {
            values.addAll(statement.writes());
        }
    }

    public boolean isEmpty() {
        return values.isEmpty();
    }

    public boolean holds(Var variable) {
        return values.contains(variable);
    }

    /** Whether the statement gives one of these coefficients. */
    public boolean holds(Statement statement) {
        return holds(statement.writes().get(0));
    }

    /** What such a statement gives at rest. */
    public static Expr atRest(Statement statement) {
        return statement instanceof Statement.Let let
                ? let.value()
                : Glide.of(statement).orElseThrow().goal();
    }

    /** The work that is left at rest. */
    public List<Program.Paragraph> without(List<Program.Paragraph> paragraphs) {
        List<Program.Paragraph> left = Lists.map(
                paragraphs,
                paragraph -> new Program.Paragraph(
                        paragraph.label(),
                        paragraph.title(),
                        Lists.filter(paragraph.statements(), each -> !holds(each))));
        return Lists.filter(left, paragraph -> !paragraph.statements().isEmpty());
    }
}
