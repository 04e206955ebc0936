package dev.polesmith.target.pd;

import dev.polesmith.design.Design;
import java.util.HashMap;
import java.util.HashSet;
import java.util.stream.IntStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import dev.polesmith.target.Names;
import java.util.Objects;
import dev.polesmith.form.Program;
import dev.polesmith.kernel.Rate;
import java.util.Set;
import dev.polesmith.form.Statement;
import dev.polesmith.kernel.Var;
/** Draws the top level: the header, the inlets, and a subpatch for each part of the signal's path. */
final class Abstraction {
    private final Program program;
    private final Names names;
    private final TuningPatch tuning;
    private final Canvas canvas = new Canvas("");
    private final Map<Var, Canvas.Port> ports = new HashMap<>();

    Abstraction(Design design, Program program) {
        this.program = program;
        this.names = new Names(program, Set.of("tune", "tuned"), variable -> false);
        this.tuning = new TuningPatch(design, program, names);
    }

    Canvas draw(List<String> header) {
        ports.put(program.input(), new Canvas.Port(canvas.object("inlet~").captioned("audio"), 0));
        program.controls().values().forEach(this::inlet);
        program.paragraphs().forEach(this::subpatches);
        canvas.connect(port(program.output()), canvas.object("outlet~"), 0);
        int top = new Canvas("").write(header, Canvas.MARGIN) + Canvas.TEXT_LINE;
        Layout.arrange(canvas, top + 3 * Canvas.TEXT_LINE);
        canvas.write(header, Canvas.MARGIN);
        Box box = canvas.subpatch(tuning.tuning()).captioned("coefficients").at(Canvas.MARGIN, top);
        if (!program.controls().isEmpty()) {
            canvas.subpatch(tuning.startUp()).captioned("defaults and creation arguments").at(box.x + box.reach() + Canvas.MARGIN, top);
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

    /** A loop gets a subpatch of its own, so that nothing else runs one sample at a time. */
    private void subpatches(Program.Paragraph paragraph) {
        List<Statement> statements = paragraph.between(Rate.AUDIO, Rate.AUDIO);
        String name = shortName(paragraph.title());
        int last = statements.size() - 1;
        if (last > 0 && statements.get(last) instanceof Statement.Loop) {
            subpatch(name + "-setup", paragraph.title(), statements.subList(0, last));
            subpatch(name, paragraph.title(), statements.subList(last, last + 1)).captioned(caption(paragraph.title()));
        } else if (last >= 0) {
            subpatch(name, paragraph.title(), statements).captioned(caption(paragraph.title()));
        }
    }

    /** What stands before the title's colon, or else its first two words. */
    private static String shortName(String title) {
        List<String> words = List.of(title.split(":", 2)[0].split("[ ,]+", -1));
        return String.join("-", words.subList(0, Math.min(2, words.size()))).toLowerCase(Locale.ROOT);
    }

    private static String caption(String title) {
        return title.substring(title.indexOf(':') + 1).strip();
    }

    private Box subpatch(String name, String title, List<Statement> statements) {
        Set<Var> readElsewhere = new HashSet<>(Set.of(program.output()));
        program.statements().stream()
                .filter(statement -> statements.stream().noneMatch(own -> own.writes().equals(statement.writes())))
                .forEach(statement -> readElsewhere.addAll(statement.reads()));
        List<Var> outputs = statements.stream()
                .flatMap(statement -> statement.writes().stream())
                .filter(readElsewhere::contains)
                .toList();
        SignalPatch patch = new SignalPatch(name, names);
        Box box = canvas.subpatch(patch.draw(title, statements, outputs));
        List<Var> inputs = patch.inputs();
        box.ports(inputs.size(), outputs.size());
        IntStream.range(0, inputs.size()).forEach(inlet -> canvas.connect(port(inputs.get(inlet)), box, inlet));
        IntStream.range(0, outputs.size()).forEach(outlet -> ports.put(outputs.get(outlet), new Canvas.Port(box, outlet)));
        return box;
    }

    private Canvas.Port port(Var signal) {
        return Objects.requireNonNull(ports.get(signal));
    }
}
