package dev.polesmith.target.csound;

import dev.polesmith.design.Design;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Instrument;
import dev.polesmith.spec.Spec;
import dev.polesmith.target.Ports;
import dev.polesmith.target.Voice;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.List;

/**
 * The instrument, for its template. Its own variables are in lower case, and the controls' have a capital, so the two
 * never collide.
 *
 * @param fields the p-fields after the pitch
 * @param sources the signals that go into the filter
 * @param routing the lines that choose the output to hear
 */
public record CsoundInstrument(
        List<Field> fields,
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

    /** A p-field, as in "p6", and what a note without it gets. */
    public record Field(String name, String meaning, String initial) {}

    /** A variable, and the channel of the live input that it would hold. */
    public record Input(String name, int channel) {}

    static CsoundInstrument of(Design design, Voice voice, List<String> names) {
        Spec spec = design.spec();
        Instrument instrument = spec.instrument();
        List<Field> fields = new ArrayList<>();
        if (voice.routed()) {
            fields.add(new Field(
                    "p" + FIRST_FIELD, "the output to hear: " + Voice.legend(spec, 1, "%s for %s", ", "), "1"));
        }
        List<String> controls = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            Control control = spec.controls().get(i);
            String field = "p" + (FIRST_FIELD + fields.size());
            String unit = control.unit().symbol();
            String meaning = Words.lowerCamel(control.name()) + (unit.isEmpty() ? "" : ", in " + unit);
            fields.add(new Field(field, meaning, Numbers.exact(control.initial())));
            controls.addAll(moved(names.get(i), field, instrument.modulationOf(control), control.isLogarithmic()));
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
                fields,
                controls,
                bends ? moved("kpitch", "ipitch", instrument.pitch(), true) : List.of(),
                bends ? "kpitch" : "ipitch",
                sources,
                Wrapper.call(design.name(), results, Wrapper.arguments(inputs, names)),
                voice.routed() ? routing(spec, results, sides) : List.of(),
                envelope("aenvelope", instrument.envelope()),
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

    private static List<String> moved(String result, String value, Instrument.Modulation by, boolean logarithmic) {
        List<String> lines = new ArrayList<>();
        List<String> terms = new ArrayList<>();
        if (by.amount() != 0) {
            String contour = result.charAt(0) + "contour" + Words.capitalised(result.substring(1));
            lines.addAll(envelope(contour, by.envelope()));
            terms.add(Numbers.brief(by.amount()) + " * " + contour);
        }
        if (by.tracking() != 0) {
            terms.add(Numbers.brief(by.tracking()) + " * ikey");
        }
        String shift = (logarithmic ? " * powoftwo(%s)" : " + %s").formatted(String.join(" + ", terms));
        lines.add(result + " = " + value + (by.moves() ? shift : ""));
        return lines;
    }

    private static List<String> envelope(String variable, Instrument.Envelope envelope) {
        Voice.Segments shape = Voice.Segments.of(envelope);
        List<String> segments = Lists.generate(
                shape.times().size(),
                i -> shape.times().get(i) + ", " + shape.levels().get(i + 1));
        String lines = variable + " linsegr " + shape.levels().get(0) + ", " + String.join(", ", segments);
        String curve = variable + " = abs(" + variable + ") ^ " + Numbers.brief(envelope.curve());
        return envelope.curve() == 1 ? List.of(lines) : List.of(lines, curve);
    }
}
