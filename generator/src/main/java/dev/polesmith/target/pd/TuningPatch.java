package dev.polesmith.target.pd;

import dev.polesmith.kernel.Rate;
import dev.polesmith.kernel.Var;
import dev.polesmith.plan.Program;
import dev.polesmith.plan.Statement;
import dev.polesmith.spec.Control;
import dev.polesmith.target.Names;
import dev.polesmith.text.Lists;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Draws the message side of an abstraction: its start-up, and the equations that are slower than audio. */
final class TuningPatch {
    /** Receives a bang when every value is up to date. */
    static final String TUNED = "$0-tuned";

    /** Takes a bang to have every value computed and sent again. */
    static final String TUNE = "$0-tune";

    private static final int ROW = 32;
    private static final int FORMULAS = 300;
    private static final int STORES = 90;

    /** Pd loads a canvas in a time that grows with the square of its boxes, so more formulas go into subpatches. */
    private static final int MOST_ON_ONE_CANVAS = 400;

    private final Program program;
    private final Names names;
    private final PdPrinter printer;
    private final Set<Var> published = new HashSet<>();

    TuningPatch(Program program, Names names) {
        this.program = program;
        this.names = names;
        this.printer = new PdPrinter(names, List.of());
    }

    /** The send name of a control or a value. */
    String address(Var variable) {
        return "$0-" + names.of(variable);
    }

    /** Has a computed value sent to the signal side, and returns its send name. */
    String publish(Var computed) {
        published.add(computed);
        return address(computed);
    }

    /** Sends the defaults, then the creation arguments over them. */
    Canvas startUp() {
        Canvas canvas = new Canvas("start-up");
        List<Var> controls = List.copyOf(program.controls().values());
        List<Control> ranges = List.copyOf(program.controls().keySet());
        int count = controls.size();
        Box order = canvas.object("t b b", canvas.object("loadbang")).ports(1, 2);
        String values = Lists.join("; ", program.controls().keySet(), control -> PdPrinter.literal(control.initial()));
        Box defaults = canvas.object("expr " + values).ports(1, count).captioned("defaults");
        canvas.connect(order, 1, defaults, 0);
        Box given = canvas.object("pdcontrol", canvas.message("args", order));
        Box arguments = canvas.object("unpack" + " f".repeat(count + 1), given).ports(1, count + 1);
        for (int i = 0; i < count; i++) {
            Box send = canvas.object("s " + address(controls.get(i)));
            canvas.connect(defaults, i, send, 0);
            if (ranges.get(i).clamp(0) == 0) {
                canvas.connect(arguments, i, send, 0);
            } else {
                Box empty = canvas.object("sel 0").ports(2, 2);
                canvas.connect(arguments, i, empty, 0);
                canvas.connect(empty, 1, send, 0);
            }
        }
        Layout.arrange(canvas, Canvas.MARGIN + 2 * Canvas.TEXT_LINE);
        canvas.write(
                List.of(
                        "Each control starts at its creation argument. If that is missing or a 0 out of range, it starts at its default"),
                Canvas.MARGIN);
        return canvas;
    }

    Canvas tuning() {
        Canvas canvas = new Canvas("tuning");
        for (Var control : program.controls().values()) {
            if (control.rate() == Rate.CONTROL) {
                Box order = canvas.object("t b f", canvas.object("r " + address(control)))
                        .ports(1, 2);
                canvas.object("s " + TUNE, order);
                canvas.connect(order, 1, canvas.object("v " + printer.print(control)), 0);
            }
        }
        Layout.arrange(canvas, Canvas.MARGIN + 2 * Canvas.TEXT_LINE);
        canvas.write(List.of("Computes the coefficients from top to bottom whenever something changes"), Canvas.MARGIN);
        int y = canvas.bottom() + ROW;
        Box[] causes = {
            canvas.object("loadbang").at(Canvas.MARGIN, y),
            canvas.object("r pd-dsp-started").at(STORES + 10, y),
            canvas.object("r " + TUNE).at(FORMULAS - 60, y)
        };
        Box next = canvas.object("t b b", causes).ports(1, 2).at(Canvas.MARGIN, y + ROW + 8);
        if (program.reads(Var.SAMPLE_RATE)) {
            sampleRate(canvas, next);
        }
        List<Statement> slow = Lists.flatMap(program.paragraphs(), each -> each.between(Rate.SETUP, Rate.CONTROL));
        boolean nested = slow.size() > MOST_ON_ONE_CANVAS;
        for (Program.Paragraph paragraph : program.paragraphs()) {
            List<Statement> statements = paragraph.between(Rate.SETUP, Rate.CONTROL);
            if (!statements.isEmpty()) {
                next = canvas.object("t b b", next).ports(1, 2).captioned(paragraph.title());
                next.at(Canvas.MARGIN, canvas.bottom() + (nested ? 0 : ROW));
                if (nested) {
                    Canvas inside = new Canvas(paragraph.label());
                    formulas(inside, new Canvas.Port(inside.object("inlet").at(STORES, Canvas.MARGIN), 0), statements);
                    canvas.connect(next, 1, canvas.subpatch(inside).at(STORES, next.y + ROW), 0);
                } else {
                    formulas(canvas, new Canvas.Port(next, 1), statements);
                }
            }
        }
        y = canvas.bottom() + ROW;
        canvas.object("s " + TUNED, next).at(Canvas.MARGIN, y);
        return canvas;
    }

    private void sampleRate(Canvas canvas, Box trigger) {
        Box rate = canvas.object("samplerate~").at(STORES, trigger.y + ROW);
        canvas.connect(trigger, 1, rate, 0);
        canvas.object("v " + printer.print(Var.SAMPLE_RATE), rate).at(STORES, rate.y + ROW);
    }

    /** Each formula stores its result in the value beside it, and then sets off the next formula. */
    private void formulas(Canvas canvas, Canvas.Port trigger, List<Statement> statements) {
        Canvas.Port previous = trigger;
        int y = trigger.box().y + ROW + 8;
        for (Statement statement : statements) {
            Statement.Let let = (Statement.Let) statement;
            String name = printer.print(let.variable());
            Box formula = canvas.object("expr " + name + " = " + printer.print(let.value()))
                    .at(STORES, y);
            canvas.connect(previous, formula, 0);
            canvas.object("v " + name).at(STORES + formula.width() + Canvas.MARGIN, y);
            previous = new Canvas.Port(formula, 0);
            y += formula.height() + 11;
            if (published.contains(let.variable())) {
                Box order = canvas.object("t b f", formula).ports(1, 2).at(STORES, y);
                canvas.connect(
                        order, 1, canvas.object("s " + address(let.variable())).at(STORES + 50, y + ROW), 0);
                previous = new Canvas.Port(order, 0);
                y += 2 * ROW;
            }
        }
    }
}
