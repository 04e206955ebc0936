package dev.polesmith.target.supercollider;

import dev.polesmith.kernel.Var;
import dev.polesmith.spec.Instrument;
import dev.polesmith.spec.Spec;
import dev.polesmith.spec.Term;
import dev.polesmith.target.NoteFormulas;
import dev.polesmith.target.Voice;
import dev.polesmith.text.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The lines by which the voice works out its expressions and envelopes, and moves a value. */
record NoteCode(NoteFormulas formulas, ScPrinter printer) {
    /** The controls come as the voice's arguments. */
    static NoteCode of(Spec spec, NoteFormulas formulas, List<Knob> knobs) {
        Map<Var, String> own = new HashMap<>(Map.of(Var.SAMPLE_RATE, "SampleRate.ir"));
        for (int i = 0; i < knobs.size(); i++) {
            String argument = knobs.get(i).inVoice();
            formulas.input(spec.controls().get(i)).ifPresent(variable -> own.put(variable, argument));
        }
        return new NoteCode(formulas, new ScPrinter(formulas.names(own), false, false));
    }

    /** The name of the velocity's argument, or empty where no expression uses it. */
    String velocity() {
        return formulas.input(Instrument.NOTE_VELOCITY).map(printer::print).orElse("");
    }

    /** An assignment for each variable. They come before anything moves the pitch. */
    List<String> variables() {
        List<String> lines = new ArrayList<>();
        formulas.input(Instrument.NOTE_PITCH).ifPresent(pitch -> lines.add(printer.assign(pitch, "freq")));
        formulas.equations()
                .forEach(equation -> lines.add(printer.assign(equation.variable(), printer.print(equation.value()))));
        return lines;
    }

    String value(Term term) {
        return printer.print(formulas.of(term));
    }

    List<String> moved(String name, Instrument.Modulation by, boolean logarithmic, String rate) {
        List<String> terms = new ArrayList<>();
        if (by.sweeps()) {
            terms.add(envelope(by.envelope(), rate, "Done.none") + " * "
                    + ScPrinter.literal(formulas.factor(by.amount(), printer)));
        }
        if (by.tracking() != 0) {
            terms.add("key * " + ScPrinter.literal(Numbers.brief(by.tracking())));
        }
        String shift = (terms.size() > 1 ? "((%s))" : "(%s)").formatted(String.join(") + (", terms));
        return by.moves() ? List.of(name + " = " + name + (logarithmic ? " * 2.pow" : " + ") + shift + ";") : List.of();
    }

    String envelope(Instrument.Envelope envelope, String rate, String done) {
        Voice.Segments shape = Voice.Segments.of(envelope, time -> formulas.seconds(time, printer));
        String lines = "Env(%s, %s, releaseNode: %s).%s(%s, held)"
                .formatted(shape.levels(), shape.times(), shape.times().size() - 1, rate, done);
        return envelope.curve() == 1 ? lines : lines + ".pow(" + Numbers.brief(envelope.curve()) + ")";
    }
}
