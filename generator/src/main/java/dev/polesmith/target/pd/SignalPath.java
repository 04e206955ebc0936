package dev.polesmith.target.pd;

import dev.polesmith.kernel.Rate;
import dev.polesmith.kernel.Var;
import dev.polesmith.plan.Program;
import dev.polesmith.plan.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Draws one channel: a subpatch for each part of the signal's path. It adds to the ports of the inlets. */
record SignalPath(Program program, ChannelDrawing drawing, Canvas canvas, Map<Var, Canvas.Port> ports) {
    /** Returns where each output is. */
    List<Canvas.Port> draw() {
        List<Program.Paragraph> parts = parts();
        Map<Var, Integer> lastReader = new HashMap<>();
        for (int i = 0; i < parts.size(); i++) {
            for (Var read : parts.get(i).reads()) {
                lastReader.put(read, i);
            }
        }
        program.outputs().forEach(output -> lastReader.put(output, parts.size()));
        for (int i = 0; i < parts.size(); i++) {
            List<Statement> statements = parts.get(i).statements();
            if (statements.stream().allMatch(each -> each instanceof Statement.Let let && let.value() instanceof Var)) {
                statements.forEach(alias ->
                        ports.put(alias.writes().get(0), port(alias.reads().get(0))));
            } else {
                int index = i;
                subpatch(parts.get(i), signal -> lastReader.getOrDefault(signal, index) > index);
            }
        }
        return program.outputs().stream().map(this::port).toList();
    }

    /** The audio-rate statements, with neighbouring paragraphs of one label joined under the first one's title. */
    private List<Program.Paragraph> parts() {
        List<Program.Paragraph> parts = new ArrayList<>();
        for (Program.Paragraph paragraph : program.paragraphs()) {
            List<Statement> statements = paragraph.between(Rate.AUDIO, Rate.AUDIO);
            if (!statements.isEmpty()) {
                if (parts.isEmpty() || !parts.get(parts.size() - 1).label().equals(paragraph.label())) {
                    parts.add(new Program.Paragraph(paragraph.label(), paragraph.title(), new ArrayList<>()));
                }
                parts.get(parts.size() - 1).statements().addAll(statements);
            }
        }
        return parts;
    }

    /** The sound goes in and out on the left. Coefficients that later parts need too are handed on beside it. */
    private void subpatch(Program.Paragraph part, Predicate<Var> needed) {
        List<Var> written = part.writes();
        List<Var> inputs = drawing.inOrder(part.reads().stream().filter(read -> !written.contains(read)));
        List<Var> outputs = drawing.inOrder(
                Stream.concat(inputs.stream().filter(input -> !drawing.carriesSound(input)), written.stream())
                        .filter(needed));
        Canvas inside = new SignalPatch(part.label(), drawing).draw(part.title(), inputs, part.statements(), outputs);
        Box box = canvas.subpatch(inside, inputs.stream().map(this::port).toList(), outputs.size());
        if (part.title().contains(": ")) {
            box.captioned(part.title().split(": ", 2)[1]);
        }
        outputs.forEach(output -> ports.put(output, new Canvas.Port(box, outputs.indexOf(output))));
    }

    private Canvas.Port port(Var signal) {
        return Objects.requireNonNull(ports.get(signal));
    }
}
