package dev.polesmith.target.supercollider;

import dev.polesmith.spec.Control;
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
 * @param knobs the controls that the player sets
 * @param velocity the name of the velocity's argument, or empty where no expression uses it
 * @param formulas the variables that work out the instrument's expressions
 * @param movements the lines by which a note moves its pitch and its controls
 * @param inputs the channels of the live input
 * @param rest the time before the first note, or empty
 */
public record ScVoice(
        List<Knob> knobs,
        List<Voice.Controller> controllers,
        String velocity,
        String usualVelocity,
        List<String> formulas,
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

    static ScVoice of(Spec spec, Performance performance, Voice voice, List<Knob> knobs, NoteCode code) {
        Instrument instrument = spec.instrument();
        List<String> formulas = code.variables();
        List<String> movements = new ArrayList<>(code.moved("freq", instrument.pitch(), true, "kr"));
        List<Knob> offered = new ArrayList<>();
        for (int i = 0; i < knobs.size(); i++) {
            Knob knob = knobs.get(i);
            Control control = spec.controls().get(i);
            if (instrument.offers(control)) {
                offered.add(knob);
            }
            if (instrument.values().containsKey(control)) {
                (instrument.offers(control) ? movements : formulas)
                        .add(knob.inVoice() + " = " + code.value(instrument.valueOf(control)) + ";");
            }
            movements.addAll(
                    code.moved(knob.inVoice(), instrument.modulationOf(control), knob.logarithmic(), knob.rate()));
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
            if (!code.velocity().isEmpty()) {
                pairs.add(code.velocity() + ": " + Numbers.brief(note.velocity()));
            }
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
                offered,
                Voice.Controller.of(
                        instrument,
                        control -> knobs.get(spec.controls().indexOf(control)).inVoice(),
                        Numbers::exact),
                code.velocity(),
                Numbers.brief(Instrument.USUAL_VELOCITY),
                formulas,
                code.envelope(instrument.envelope(), "ar", "Done.freeSelf"),
                movements,
                spec.inputCount() > 1 ? "(0.." + (spec.inputCount() - 1) + ")" : "0",
                Voice.legend(spec, 0, "%s is %s", ", "),
                spec.outputCount() - 1,
                notes.get(0).start() == 0 ? "" : Numbers.rounded(notes.get(0).start(), 8),
                events,
                SLIDER_HEIGHT * (4 + Math.min(MOST_SLIDERS_SHOWN, offered.size() + (voice.routed() ? 1 : 0))));
    }
}
