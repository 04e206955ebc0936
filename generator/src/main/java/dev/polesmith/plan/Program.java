package dev.polesmith.plan;

import dev.polesmith.kernel.Circuit;
import dev.polesmith.kernel.Convolution;
import dev.polesmith.kernel.Dialect;
import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.Kernel;
import dev.polesmith.kernel.Op;
import dev.polesmith.kernel.Rate;
import dev.polesmith.kernel.Var;
import dev.polesmith.spec.Control;
import dev.polesmith.text.Lists;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A circuit in one host's forms, with nothing in it that the output does not need. */
public record Program(List<Var> inputs, Map<Control, Var> controls, List<Paragraph> paragraphs, List<Var> outputs) {
    /** Statements under a title, which becomes a comment. The label names the part of the filter in one word. */
    public record Paragraph(String label, String title, List<Statement> statements) {
        /** Those statements whose rate lies in a range. */
        public List<Statement> between(Rate slowest, Rate fastest) {
            return Lists.filter(
                    statements,
                    each -> slowest.atMost(each.rate()) && each.rate().atMost(fastest));
        }

        public List<Var> reads() {
            return Lists.flatMap(statements, Statement::reads);
        }

        public List<Var> writes() {
            return Lists.flatMap(statements, Statement::writes);
        }
    }

    static Program of(Circuit circuit, List<Candidate> forms, boolean settles) {
        List<List<Statement>> structures = JoinedGains.joined(circuit, Lists.map(forms, Candidate::statements));
        Set<Var> needed = new HashSet<>(circuit.outputs());
        Deque<Paragraph> paragraphs = new ArrayDeque<>();
        for (int i = circuit.steps().size() - 1; i >= 0; i--) {
            Circuit.Step step = circuit.steps().get(i);
            List<Statement> statements =
                    Lists.concat(Lists.map(step.equations(), Statement.Let::new), structures.get(i));
            List<Statement> kept = prune(statements, needed, settles);
            String remark = forms.get(i).takes(Dialect.Care.DELAYS)
                    ? ". Its length is worked out with what each rounding loses, to keep the fraction of a sample"
                    : "";
            paragraphs.addFirst(new Paragraph(step.label(), step.title() + remark, kept));
        }
        return new Program(
                circuit.inputs(),
                circuit.controls(),
                RowFolder.folded(circuit, List.copyOf(paragraphs), settles),
                circuit.outputs());
    }

    /** The same inputs, controls and outputs with no filter between them, for code that only calls one. */
    public Program hollow() {
        List<Statement> wires = Lists.map(outputs, output -> new Statement.Let(output, inputs.get(0)));
        return new Program(inputs, controls, List.of(new Paragraph("filter", "The filter", wires)), outputs);
    }

    public List<Statement.Rows> rows() {
        return Lists.only(Statement.Rows.class, statements());
    }

    /** The same program with some of its rows written out. */
    public Program writtenOut(Predicate<Statement.Rows> chosen) {
        return new Program(
                inputs,
                controls,
                paragraphs.stream()
                        .flatMap(paragraph ->
                                paragraph.statements().get(0) instanceof Statement.Rows rows && chosen.test(rows)
                                        ? rows.writtenOut().stream()
                                        : Stream.of(paragraph))
                        .toList(),
                outputs);
    }

    /** The statements that lead to a needed variable. What they read is added to the set. */
    private static List<Statement> prune(List<Statement> statements, Set<Var> needed, boolean settles) {
        Deque<Statement> kept = new ArrayDeque<>();
        for (int i = statements.size() - 1; i >= 0; i--) {
            Statement statement = statements.get(i);
            if (statement.writes().stream().anyMatch(needed::contains)) {
                kept.addFirst(statement);
                needed.addAll(statement.reads());
                if (settles && statement instanceof Statement.Loop loop) {
                    Stream<Expr> values =
                            Stream.concat(loop.settled().stream(), loop.kernel().settledValues());
                    values.flatMap(Expr::variables).forEach(needed::add);
                }
            }
        }
        return List.copyOf(kept);
    }

    public List<Statement> statements() {
        return Lists.flatMap(paragraphs, Paragraph::statements);
    }

    public List<Kernel> kernels() {
        return statements().stream().flatMap(Statement::kernels).toList();
    }

    public List<Convolution> convolutions() {
        return Lists.map(Lists.only(Statement.Convolve.class, statements()), Statement.Convolve::convolution);
    }

    /** Whether the operation is done for every sample. */
    public boolean repeats(Op op) {
        return statements().stream().flatMap(Statement::expressions).anyMatch(expr -> repeats(expr, op));
    }

    private static boolean repeats(Expr expr, Op op) {
        return expr instanceof Expr.Apply apply
                && Rate.AUDIO.atMost(apply.rate())
                && (apply.is(op) || apply.operands().stream().anyMatch(operand -> repeats(operand, op)));
    }

    /** The inputs, then the controls. */
    public List<Var> arguments() {
        return Stream.concat(inputs.stream(), controls.values().stream()).toList();
    }

    /** The arguments at audio rate. */
    public List<Var> signalArguments() {
        return Lists.filter(arguments(), argument -> argument.rate() == Rate.AUDIO);
    }

    public boolean reads(Var variable) {
        return statements().stream().anyMatch(statement -> statement.reads().contains(variable));
    }
}
