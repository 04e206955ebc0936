package dev.polesmith.target.pd;

import dev.polesmith.design.Design;
import dev.polesmith.form.Program;
import dev.polesmith.form.Statement;
import dev.polesmith.kernel.Rate;
import dev.polesmith.kernel.Var;
import dev.polesmith.target.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws the top level: the header, the inlets, and a subpatch for each part of the signal's path. */
final class Abstraction {
    private final Program program;
    private final Names names;
    private final TuningPatch tuning;
    private final Canvas canvas = new Canvas("");
    private final Map<Var, Canvas.Port> ports = new HashMap<>();
    private final Cords cords;

    Abstraction(Design design, Program program) {
        this.program = program;
        this.names = new Names(program, Set.of("tune", "tuned"), variable -> false);
        this.tuning = new TuningPatch(design, program, names);
        this.cords = new Cords(program, names);
    }

    Canvas draw(List<String> header) {
        ports.put(program.input(), new Canvas.Port(canvas.object("inlet~").captioned("audio"), 0));
        program.controls().values().forEach(this::inlet);
        List<Program.Paragraph> parts = parts();
        for (int i = 0; i < parts.size(); i++) {
            subpatch(parts.get(i), parts.subList(i + 1, parts.size()));
        }
        canvas.connect(port(program.output()), canvas.object("outlet~"), 0);
        int top = new Canvas("").write(header, Canvas.MARGIN) + Canvas.TEXT_LINE;
        Layout.arrange(canvas, top + 3 * Canvas.TEXT_LINE);
        canvas.write(header, Canvas.MARGIN);
        Box box = canvas.subpatch(tuning.tuning()).captioned("coefficients").at(Canvas.MARGIN, top);
        if (!program.controls().isEmpty()) {
            canvas.subpatch(tuning.startUp())
                    .captioned("defaults and creation arguments")
                    .at(box.x + box.reach() + Canvas.MARGIN, top);
        }
        return canvas;
    }

    private void inlet(Var control) {
        if (control.rate() == Rate.AUDIO) {
            Box start = canvas.object("r " + tuning.address(control));
            ports.put(control, new Canvas.Port(canvas.object("inlet~", start).captioned(control.name()), 0));
        } else {
            canvas.object("s " + tuning.address(control), canvas.object("inlet").captioned(control.name()));
        }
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
    private void subpatch(Program.Paragraph part, List<Program.Paragraph> later) {
        Set<Var> needed = new HashSet<>(Set.of(program.output()));
        later.forEach(other -> other.statements().forEach(statement -> needed.addAll(statement.reads())));
        List<Var> written = part.statements().stream()
                .flatMap(statement -> statement.writes().stream())
                .toList();
        List<Var> inputs = cords.inOrder(part.statements().stream()
                .flatMap(statement -> statement.reads().stream())
                .filter(read -> !written.contains(read)));
        List<Var> outputs = cords.inOrder(
                Stream.concat(inputs.stream().filter(input -> !cords.carriesSound(input)), written.stream())
                        .filter(needed::contains));
        Box box = canvas.subpatch(new SignalPatch(part.label(), names, tuning, cords)
                        .draw(part.title(), inputs, part.statements(), outputs))
                .ports(inputs.size(), outputs.size());
        if (part.title().contains(": ")) {
            box.captioned(part.title().split(": ", 2)[1]);
        }
        IntStream.range(0, inputs.size()).forEach(inlet -> canvas.connect(port(inputs.get(inlet)), box, inlet));
        IntStream.range(0, outputs.size())
                .forEach(outlet -> ports.put(outputs.get(outlet), new Canvas.Port(box, outlet)));
    }

    private Canvas.Port port(Var signal) {
        return Objects.requireNonNull(ports.get(signal));
    }
}
