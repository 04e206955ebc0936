package dev.polesmith.kernel;

import dev.polesmith.design.DelayDesign;
import dev.polesmith.design.Design;
import dev.polesmith.design.DiagramDesign;
import dev.polesmith.source.Messages;
import dev.polesmith.source.Place;
import dev.polesmith.spec.Stage;
import dev.polesmith.text.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Refuses the user's diagrams if their solutions are too long. Java compiles no method of more than 8,000 bytes, and a kernel
 * is one method, so sizes are counted in steps of about four bytes.
 */
public final class DiagramSize {
    private static final int MOST_IN_ONE = 1900;
    private static final int MOST_IN_ALL = 30_000;

    /** What it takes to name a value, to fetch or store one that moves, and to keep a state or a line. */
    private static final int NAME = 2;

    private static final int TRANSFER = 3;
    private static final int MEMORY = 9;

    private DiagramSize() {}

    public static void check(Design design, Messages messages) {
        Circuit circuit = Circuit.of(design);
        Set<Place> drawn = Stream.concat(
                        design.drawings().stream().map(DiagramDesign::stage),
                        design.delays()
                                .filter(delay -> !new Design(design.spec(), delay.loop(), List.of())
                                        .drawings()
                                        .isEmpty())
                                .map(DelayDesign::stage))
                .map(Stage::place)
                .collect(Collectors.toSet());
        long total = 0;
        for (Circuit.Step step : circuit.steps()) {
            Stage stage = step.structure()
                    .map(part -> circuit.stages().get(part.output()))
                    .orElse(null);
            long size = stage != null && drawn.contains(stage.place()) ? size(step) : 0;
            total += size;
            if (stage != null && size > MOST_IN_ONE) {
                messages.error(
                        stage.place(),
                        "once it is solved, this " + stage.type().title() + " takes " + size
                                + " steps a sample, and the limit is " + MOST_IN_ONE,
                        "split it into stages, break a loop with `previous(...)`, or let fewer signals feed each other");
                return;
            }
        }
        if (total > MOST_IN_ALL) {
            messages.error(
                    design.spec().place(),
                    "once they are solved, the diagrams take " + total + " steps a sample, and the limit is "
                            + MOST_IN_ALL,
                    "split the spec");
        }
    }

    /** The sound and the coefficients that move at audio rate have a method each, and the longer counts. */
    private static long size(Circuit.Step step) {
        if (!(step.structure().orElseThrow() instanceof Element.Recurrence part)
                || (part instanceof SolvedDiagram solved && solved.follows())) {
            return 0;
        }
        List<Equation> hoisted = new ArrayList<>(step.equations());
        Kernel kernel = part.kernel(new Scope("", hoisted::add, Simulation.DIALECT));
        long sound = operations(kernel.expressions())
                + (long) NAME * kernel.equations().size()
                + (long) MEMORY * (kernel.states().size() + kernel.lines().size())
                + (long) TRANSFER
                        * Lists.filter(kernel.inputs(), input -> input.rate() == Rate.AUDIO)
                                .size();
        long tuning = 0;
        for (Equation equation : Lists.filter(hoisted, each -> each.variable().rate() == Rate.AUDIO)) {
            long size = NAME + operations(Stream.of(equation.value()));
            sound += equation.variable().isSound() ? size : 0;
            tuning += equation.variable().isSound() ? 0 : size + TRANSFER;
        }
        return Math.max(sound, tuning);
    }

    private static long operations(Stream<Expr> values) {
        return values.flatMap(Expr::operations).count();
    }
}
