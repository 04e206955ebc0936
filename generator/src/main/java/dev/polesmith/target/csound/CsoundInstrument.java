package dev.polesmith.target.csound;

import dev.polesmith.design.Design;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Instrument;
import dev.polesmith.spec.Spec;
import dev.polesmith.target.Ports;
import dev.polesmith.target.Voice;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The instrument, for its template. Its own variables are in lower case, and the controls' have a capital, so the two
 * never collide.
 *
 * @param block the orchestra's ksmps, which Csound refuses if it is longer than a second
 * @param fields the p-fields after the pitch
 * @param velocity the variable and the p-field of the velocity, where an expression uses it
 * @param formulas the lines that work out the instrument's expressions
 * @param sources the signals that go into the filter
 * @param routing the lines that choose the output to hear
 */
public record CsoundInstrument(
        int block,
        List<Field> fields,
        List<Voice.Controller> controllers,
        List<Velocity> velocity,
        List<String> formulas,
        List<String> controls,
        List<String> bend,
        String pitch,
        List<Input> sources,
        String call,
        List<String> routing,
        List<String> envelope,
        String left,
        String right) {

    private static final int FIRST_FIELD = 6;
    private static final int BLOCK = 32;

    /** A p-field, as in "p6", and what a note without it gets. */
    public record Field(String name, String meaning, String initial) {}

    /** A variable, and the channel of the live input that it would hold. */
    public record Input(String name, int channel) {}

    /** A variable, and the p-field from which a score fills it. */
    public record Velocity(String name, String field) {}

    static CsoundInstrument of(Design design, Voice voice, List<String> names, NoteCode code) {
        Spec spec = design.spec();
        Instrument instrument = spec.instrument();
        List<Field> fields = new ArrayList<>();
        if (voice.routed()) {
            fields.add(new Field(
                    "p" + FIRST_FIELD, "the output to hear: " + Voice.legend(spec, 1, "%s for %s", ", "), "1"));
        }
        Map<Control, String> given = new HashMap<>();
        for (Control control :
                spec.controls().stream().filter(instrument::offers).toList()) {
            given.put(control, "p" + (FIRST_FIELD + fields.size()));
            String unit = control.unit().symbol();
            String meaning = Words.lowerCamel(control.name()) + (unit.isEmpty() ? "" : ", in " + unit);
            fields.add(new Field("p" + (FIRST_FIELD + fields.size()), meaning, Numbers.exact(control.initial())));
        }
        List<Velocity> velocity = code
                .variable(Instrument.NOTE_VELOCITY)
                .map(name -> new Velocity(name, "p" + (FIRST_FIELD + fields.size())))
                .stream()
                .toList();
        velocity.forEach(last -> fields.add(new Field(
                last.field(),
                "the velocity, from 0 to 1, for the expressions; p4 alone sets the amplitude",
                Numbers.brief(Instrument.USUAL_VELOCITY))));
        List<String> controls = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            Control control = spec.controls().get(i);
            controls.addAll(code.moved(
                    names.get(i),
                    code.value(control, given),
                    instrument.modulationOf(control),
                    control.isLogarithmic()));
        }
        List<String> inputs = Ports.inputs(spec, "ain", "_");
        inputs = voice.live() ? inputs : inputs.stream().map(input -> "ain").toList();
        List<Input> sources = new ArrayList<>();
        inputs.stream().distinct().forEach(input -> sources.add(new Input(input, sources.size() + 1)));
        List<String> results = Ports.outputs(spec, "aout", "_");
        List<String> sides =
                (voice.routed() ? List.of("aleft", "aright") : results).subList(0, Math.min(2, spec.channels()));
        boolean bends = instrument.pitch().moves();
        return new CsoundInstrument(
                Math.min(BLOCK, Integer.highestOneBit((int) spec.nominal().rate())),
                fields,
                Voice.Controller.of(
                        instrument,
                        NoteCode::global,
                        value -> value < 0 ? "(" + Numbers.exact(value) + ")" : Numbers.exact(value)),
                velocity,
                code.formulas(given),
                controls,
                bends ? code.moved("kpitch", "ipitch", instrument.pitch(), true) : List.of(),
                bends ? "kpitch" : "ipitch",
                sources,
                Wrapper.call(design.name(), results, Wrapper.arguments(inputs, names)),
                voice.routed() ? routing(spec, results, sides) : List.of(),
                code.envelope("aenvelope", instrument.envelope()),
                sides.get(0),
                sides.get(sides.size() - 1));
    }

    private static List<String> routing(Spec spec, List<String> results, List<String> sides) {
        List<String> lines = new ArrayList<>();
        for (int output = 0; output < spec.outputCount(); output++) {
            lines.add((output == 0 ? "if p" : "elseif p") + FIRST_FIELD + " == " + (output + 1) + " then");
            for (int side = 0; side < sides.size(); side++) {
                lines.add("  " + sides.get(side) + " = " + results.get(output * spec.channels() + side));
            }
        }
        lines.add("endif");
        return lines;
    }
}
