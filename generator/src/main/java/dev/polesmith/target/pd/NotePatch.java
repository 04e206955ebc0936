package dev.polesmith.target.pd;

import dev.polesmith.kernel.Equation;
import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.Var;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Instrument;
import dev.polesmith.spec.Spec;
import dev.polesmith.spec.Term;
import dev.polesmith.target.NoteFormulas;
import dev.polesmith.target.Voice;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws the subpatches of a help patch that work out the instrument's expressions, and that listen to MIDI controllers. */
final class NotePatch {
    private static final String COMPUTE = "$0-compute";

    private final Spec spec;
    private final NoteFormulas formulas;
    private final PdPrinter printer;

    NotePatch(Spec spec, NoteFormulas formulas) {
        this.spec = spec;
        this.formulas = formulas;
        this.printer = new PdPrinter(formulas.names(Map.of()), List.of());
    }

    /** The name at which the expressions are given a control or a value of the note, if they use it. */
    Optional<String> input(Control control) {
        boolean used = formulas.input(control)
                .filter(variable -> Instrument.isOfTheNote(control)
                        || formulas.equations().stream()
                                .anyMatch(
                                        equation -> equation.value().variables().anyMatch(variable::equals)))
                .isPresent();
        if (Instrument.isOfTheNote(control)) {
            return Optional.of(control.equals(Instrument.NOTE_PITCH) ? PlayerPatch.PITCH : PlayerPatch.NOTE_VELOCITY)
                    .filter(name -> used);
        }
        return Optional.of("$0-given-" + Words.lowerCamel(control.name())).filter(name -> used);
    }

    /** The name at which the control's expression sends its value, if it has one. */
    Optional<String> result(Control control) {
        return Optional.of("$0-value-" + Words.lowerCamel(control.name()))
                .filter(name -> spec.instrument().values().containsKey(control));
    }

    /** One of the instrument's terms, for a formula. */
    String print(Term term) {
        return term instanceof Term.Constant fixed
                ? EnvelopePatch.number(fixed.value())
                : printer.print(formulas.of(term));
    }

    /** The signal times the factor that makes up for a faint filter. */
    Canvas.Port struck(Canvas canvas, Canvas.Port signal) {
        return scaled(canvas, signal, formulas.strike(), "the filter lets so little of a strike through");
    }

    /** The signal times the part of the level that follows the note. */
    Canvas.Port balanced(Canvas canvas, Canvas.Port signal) {
        return scaled(canvas, signal, formulas.balance(), "the level follows the note");
    }

    private Canvas.Port scaled(Canvas canvas, Canvas.Port signal, Expr factor, String caption) {
        if (factor.is(1)) {
            return signal;
        }
        Box product = canvas.object("expr~ $v1 * " + printer.print(factor)).captioned(caption);
        canvas.connect(signal, product, 0);
        return new Canvas.Port(product, 0);
    }

    /** A message that the trigger sends, with times in the format's places. Those that follow the note are filled in then. */
    Box message(Canvas canvas, Box trigger, String format, Term... times) {
        List<Term> moving = Stream.of(times)
                .filter(time -> !(time instanceof Term.Constant))
                .distinct()
                .toList();
        String text = format.formatted(Stream.of(times)
                .map(time -> time instanceof Term.Constant fixed
                        ? Numbers.brief(fixed.value())
                        : "$" + (moving.indexOf(time) + 1))
                .toArray());
        if (moving.isEmpty()) {
            return canvas.message(text, trigger);
        }
        Box values = canvas.object(
                        "expr " + moving.stream().map(this::print).collect(Collectors.joining("; ")), trigger)
                .ports(1, moving.size());
        if (moving.size() == 1) {
            return canvas.message(text, values);
        }
        Box list = canvas.object("pack" + " f".repeat(moving.size())).ports(moving.size(), 1);
        IntStream.range(0, moving.size()).forEach(i -> canvas.connect(values, i, list, i));
        return canvas.message(text, list);
    }

    /** Empty if the instrument has no expressions. It has to be loaded before the sliders send their defaults. */
    Optional<Canvas> expressions() {
        List<Control> inputs = formulas.inputs().keySet().stream()
                .filter(control -> input(control).isPresent())
                .toList();
        if (inputs.isEmpty() && spec.instrument().values().isEmpty() && !formulas.readsTheRate()) {
            return Optional.empty();
        }
        Canvas canvas = new Canvas("expressions");
        Box loaded = canvas.object("t b b", canvas.object("loadbang")).ports(1, 2);
        canvas.object("s " + COMPUTE, loaded);
        Canvas.Port next = new Canvas.Port(loaded, 1);
        for (Control control : inputs) {
            String name = printer.print(formulas.input(control).orElseThrow());
            next = then(canvas, next, "expr " + name + " = " + EnvelopePatch.number(control.initial()));
            Box order = canvas.object(
                            "t b f", canvas.object("r " + input(control).orElseThrow()))
                    .ports(1, 2);
            canvas.object("s " + COMPUTE, order);
            canvas.connect(order, 1, canvas.object("v " + name), 0);
        }
        compute(canvas);
        return Optional.of(PlayerPatch.finished(
                canvas, "Computed from top to bottom for each note, and whenever a slider moves. Times are in ms."));
    }

    private void compute(Canvas canvas) {
        Canvas.Port next = new Canvas.Port(canvas.object("r " + COMPUTE), 0);
        if (formulas.readsTheRate()) {
            next = kept(canvas, then(canvas, next, "samplerate~"), "v " + printer.print(Var.SAMPLE_RATE));
        }
        for (Equation equation : formulas.equations()) {
            next = kept(
                    canvas,
                    then(canvas, next, "expr " + printer.print(equation.value())),
                    "v " + printer.print(equation.variable()));
        }
        for (Control control : spec.instrument().values().keySet()) {
            next = kept(
                    canvas,
                    then(canvas, next, "expr " + print(spec.instrument().valueOf(control))),
                    "s " + result(control).orElseThrow());
        }
    }

    private static Canvas.Port then(Canvas canvas, Canvas.Port trigger, String object) {
        Box box = canvas.object(object);
        canvas.connect(trigger, box, 0);
        return new Canvas.Port(box, 0);
    }

    /** Gives a number to an object, and returns the bang that follows. */
    private static Canvas.Port kept(Canvas canvas, Canvas.Port number, String object) {
        Box order = then(canvas, number, "t b f").box().ports(1, 2);
        canvas.connect(order, 1, canvas.object(object), 0);
        return new Canvas.Port(order, 0);
    }

    /** Empty if the instrument names none. */
    Optional<Canvas> controllers() {
        Canvas canvas = new Canvas("controllers");
        for (Voice.Controller controller :
                Voice.Controller.of(spec.instrument(), PlayerPatch::slider, PdPrinter::literal)) {
            String formula = controller.logarithmic()
                    ? "expr pow(%1$s, 1 - $f1 / 127) * pow(%2$s, $f1 / 127)"
                    : "expr %1$s + (%2$s - %1$s) * $f1 / 127";
            canvas.object(
                    "s " + controller.name(),
                    canvas.object(
                            formula.formatted(controller.min(), controller.max()),
                            canvas.object("ctlin " + controller.number()).ports(0, 2)));
        }
        return canvas.boxes().isEmpty()
                ? Optional.empty()
                : Optional.of(PlayerPatch.finished(canvas, "MIDI controllers on any channel move the sliders"));
    }
}
