package dev.polesmith.target.supercollider;

import dev.polesmith.spec.Instrument;
import dev.polesmith.spec.Spec;
import dev.polesmith.target.Performance;
import dev.polesmith.target.Voice;
import dev.polesmith.text.Numbers;
import java.util.ArrayList;
import java.util.List;

/**
 * The SynthDef of one note, its pattern and its window, for their templates.
 *
 * @param movements the lines by which a note moves its pitch and its controls
 * @param inputs the channels of the live input
 * @param rest the time before the first note, or empty
 */
public record ScVoice(
        String envelope,
        List<String> movements,
        String inputs,
        String outputs,
        int lastOutput,
        String rest,
        List<Event> events,
        int windowHeight) {

    private static final int SLIDER_HEIGHT = 28;
    private static final int MOST_SLIDERS_SHOWN = 20;

    /** A note's keys with their values, and the name of its pitch if it has one. */
    public record Event(List<String> pairs, String name) {}

    static ScVoice of(Spec spec, Performance performance, Voice voice, List<Knob> knobs) {
        Instrument instrument = spec.instrument();
        List<String> movements = new ArrayList<>(moved("freq", instrument.pitch(), true, "kr"));
        for (int i = 0; i < knobs.size(); i++) {
            Knob knob = knobs.get(i);
            Instrument.Modulation by = instrument.modulationOf(spec.controls().get(i));
            movements.addAll(moved(knob.inVoice(), by, knob.logarithmic(), knob.rate()));
        }
        List<Instrument.Note> notes = performance.notes();
        List<Event> events = new ArrayList<>();
        for (Instrument.Note note : notes) {
            int next = events.size() + 1;
            double delta = next < notes.size() ? notes.get(next).start() - note.start() : note.length();
            List<String> pairs = new ArrayList<>();
            pairs.add("freq: " + Numbers.brief(note.pitch()));
            pairs.add("amp: " + Numbers.rounded(performance.level() * note.gain(), 4));
            pairs.add("sustain: " + Numbers.brief(note.length()));
            pairs.add("delta: " + Numbers.brief(delta));
            if (performance.routes()) {
                pairs.add("output: " + note.output());
            }
            for (int i = 0; i < knobs.size(); i++) {
                Double value = note.settings().get(spec.controls().get(i));
                if (value != null) {
                    pairs.add(knobs.get(i).inVoice() + ": " + Numbers.exact(value));
                }
            }
            events.add(new Event(pairs, voice.nameOf(note)));
        }
        return new ScVoice(
                envelope(instrument.envelope(), "ar", "Done.freeSelf"),
                movements,
                spec.channels() > 1 ? "(0.." + (spec.channels() - 1) + ")" : "0",
                Voice.legend(spec, 0, "%s is %s", ", "),
                spec.outputCount() - 1,
                notes.get(0).start() == 0 ? "" : Numbers.rounded(notes.get(0).start(), 8),
                events,
                SLIDER_HEIGHT * (4 + Math.min(MOST_SLIDERS_SHOWN, knobs.size() + (voice.routed() ? 1 : 0))));
    }

    private static List<String> moved(String name, Instrument.Modulation by, boolean logarithmic, String rate) {
        List<String> terms = new ArrayList<>();
        if (by.amount() != 0) {
            terms.add(
                    envelope(by.envelope(), rate, "Done.none") + " * " + ScPrinter.literal(Numbers.brief(by.amount())));
        }
        if (by.tracking() != 0) {
            terms.add("key * " + ScPrinter.literal(Numbers.brief(by.tracking())));
        }
        String shift = (terms.size() > 1 ? "((%s))" : "(%s)").formatted(String.join(") + (", terms));
        return by.moves() ? List.of(name + " = " + name + (logarithmic ? " * 2.pow" : " + ") + shift + ";") : List.of();
    }

    private static String envelope(Instrument.Envelope envelope, String rate, String done) {
        Voice.Segments shape = Voice.Segments.of(envelope);
        String lines = "Env(%s, %s, releaseNode: %s).%s(%s, held)"
                .formatted(shape.levels(), shape.times(), shape.times().size() - 1, rate, done);
        return envelope.curve() == 1 ? lines : lines + ".pow(" + Numbers.brief(envelope.curve()) + ")";
    }
}
