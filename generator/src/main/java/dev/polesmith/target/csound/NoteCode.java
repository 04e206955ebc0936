package dev.polesmith.target.csound;

import dev.polesmith.kernel.Expr;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Instrument;
import dev.polesmith.target.NoteFormulas;
import dev.polesmith.target.Performance;
import dev.polesmith.target.Voice;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The lines by which a note of the instrument works out its expressions and envelopes, and moves a value. */
record NoteCode(Instrument instrument, NoteFormulas formulas, CsoundPrinter printer) {
    static NoteCode of(Performance performance) {
        NoteFormulas formulas = performance.formulas();
        return new NoteCode(performance.instrument(), formulas, new CsoundPrinter(formulas.names(Map.of()), false));
    }

    /** The variable in which a MIDI controller keeps a control. */
    static String global(Control control) {
        return "gk" + Words.upperCamel(control.name());
    }

    /** The variable in which the expressions expect a control or a value of the note, if they use it. */
    Optional<String> variable(Control control) {
        return formulas.input(control).map(printer::print);
    }

    /** The controls come from these p-fields. A MIDI note takes those that have a controller from there. */
    List<String> formulas(Map<Control, String> fields) {
        List<String> lines = new ArrayList<>();
        variable(Instrument.NOTE_PITCH).ifPresent(pitch -> lines.add(pitch + " = ipitch"));
        formulas.inputs().forEach((control, variable) -> {
            String field = fields.get(control);
            if (field != null) {
                lines.add(printer.print(variable) + " = "
                        + (instrument.controllers().containsKey(control)
                                ? "(midichn() > 0 ? " + global(control) + " : " + field + ")"
                                : field));
            }
        });
        formulas.equations().forEach(equation -> lines.add(printer.assign(equation.variable(), equation.value())));
        return lines;
    }

    /** What the note gives to a control, fit to be moved. */
    String value(Control control, Map<Control, String> fields) {
        if (!instrument.values().containsKey(control)) {
            return variable(control).orElse(fields.getOrDefault(control, ""));
        }
        Expr value = formulas.of(instrument.valueOf(control));
        return value instanceof Expr.Apply && instrument.modulationOf(control).moves()
                ? "(" + printer.print(value) + ")"
                : printer.print(value);
    }

    List<String> moved(String result, String value, Instrument.Modulation by, boolean logarithmic) {
        List<String> lines = new ArrayList<>();
        List<String> terms = new ArrayList<>();
        if (by.sweeps()) {
            String contour = result.charAt(0) + "contour" + Words.capitalised(result.substring(1));
            lines.addAll(envelope(contour, by.envelope()));
            terms.add(formulas.factor(by.amount(), printer) + " * " + contour);
        }
        if (by.tracking() != 0) {
            terms.add(Numbers.brief(by.tracking()) + " * ikey");
        }
        String shift = (logarithmic ? " * powoftwo(%s)" : " + %s").formatted(String.join(" + ", terms));
        lines.add(result + " = " + value + (by.moves() ? shift : ""));
        return lines;
    }

    List<String> envelope(String variable, Instrument.Envelope envelope) {
        Voice.Segments shape = Voice.Segments.of(envelope, time -> formulas.seconds(time, printer));
        String lines = IntStream.range(0, shape.times().size())
                .mapToObj(
                        i -> ", " + shape.times().get(i) + ", " + shape.levels().get(i + 1))
                .collect(Collectors.joining(
                        "", variable + " linsegr " + shape.levels().get(0), ""));
        String curve = variable + " = abs(" + variable + ") ^ " + Numbers.brief(envelope.curve());
        return envelope.curve() == 1 ? List.of(lines) : List.of(lines, curve);
    }
}
