package dev.polesmith.target.pd;

import dev.polesmith.spec.Control;
import dev.polesmith.spec.Instrument;
import dev.polesmith.spec.Pitches;
import dev.polesmith.spec.Spec;
import dev.polesmith.target.Performance;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Draws the subpatches of a help patch that turn a score, a keyboard and MIDI into the messages of one voice. */
record PlayerPatch(Spec spec, Performance performance) {
    /** The voice's send names: its pitch in Hz and in octaves above middle C, its amplitude and velocity, and a bang at each end. */
    static final String PITCH = "$0-pitch";

    static final String KEY = "$0-key";
    static final String AMPLITUDE = "$0-amplitude";
    static final String NOTE_VELOCITY = "$0-velocity";
    static final String ON = "$0-note-on";
    static final String OFF = "$0-note-off";

    /** The velocity at which a note has the instrument's level. */
    static final int VELOCITY = 100;

    /** Events at one time run in the order of their ranks. */
    private record Event(long microseconds, int rank, String message) {}

    /** The name at which a control's slider is moved. */
    static String slider(Control control) {
        return "$0-slider-" + Words.lowerCamel(control.name());
    }

    /** The name at which a note sets a control, past its slider. */
    static String setting(Spec spec, Control control) {
        return "$0-set-" + (spec.controls().indexOf(control) + 1);
    }

    /** Puts a title over boxes that are not yet placed. */
    static Canvas finished(Canvas canvas, String... title) {
        Layout.arrange(canvas, new Canvas("").write(List.of(title), Canvas.MARGIN) + Canvas.TEXT_LINE);
        canvas.write(List.of(title), Canvas.MARGIN);
        return canvas;
    }

    Canvas voice() {
        Canvas canvas = new Canvas("one-voice");
        Box order = canvas.object("t l l", canvas.object("inlet").captioned("MIDI note and velocity"))
                .ports(1, 2);
        Box ends = canvas.object("expr $f2 == 0 && $f1 == held_$0", order).ports(2, 1);
        canvas.object("s " + OFF, canvas.object("sel 1", ends).ports(2, 2));
        Box starts = canvas.object("stripnote").ports(2, 2);
        canvas.connect(order, 1, starts, 0);
        Box steps = canvas.object("t b f f f b", starts).ports(1, 5);
        canvas.object("s " + ON, steps);
        Box[] uses = {
            canvas.object("mtof"),
            canvas.object("expr ($f1 - 60) / 12"),
            canvas.object("v held_$0"),
            canvas.message("; pd dsp 1")
        };
        IntStream.range(0, uses.length).forEach(i -> canvas.connect(steps, i + 1, uses[i], 0));
        canvas.object("s " + PITCH, uses[0]);
        canvas.object("s " + KEY, uses[1]);
        Box amplitude = canvas.object("expr " + Numbers.rounded(performance.level(), 4) + " * $f1 / " + VELOCITY);
        Canvas.Port velocity = new Canvas.Port(starts, 1);
        if (usesVelocity()) {
            Box both = canvas.object("t f f").ports(1, 2);
            Box share = canvas.object("/ 127").ports(2, 1);
            canvas.connect(velocity, both, 0);
            canvas.connect(both, 1, share, 0);
            canvas.object("s " + NOTE_VELOCITY, share);
            velocity = new Canvas.Port(both, 0);
        }
        canvas.connect(velocity, amplitude, 0);
        canvas.object("s " + AMPLITUDE, amplitude);
        return finished(canvas, "A new note takes over from the last one and turns the sound on");
    }

    private boolean usesVelocity() {
        return performance.formulas().input(Instrument.NOTE_VELOCITY).isPresent();
    }

    /** An accent is played as velocity, unless an expression would follow that. */
    private boolean setsAmplitude(Instrument.Note note) {
        return usesVelocity() && note.accent() != 1;
    }

    Canvas score() {
        Canvas canvas = new Canvas("score");
        List<Control> scored = Lists.filter(spec.controls(), performance::sets);
        List<String> sends = new ArrayList<>(Lists.map(scored, control -> setting(spec, control)));
        List<String> words = new ArrayList<>(Lists.map(scored, PlayerPatch::word));
        if (performance.routes()) {
            sends.add(HelpPatch.OUTPUT);
            words.add("output");
        }
        if (performance.notes().stream().anyMatch(this::setsAmplitude)) {
            sends.add(AMPLITUDE);
            words.add("amplitude");
        }
        Box sequence = canvas.object(
                        "text sequence $0-score -w 1", canvas.message("line 0, auto", canvas.object("inlet")))
                .ports(2, 3);
        Box route = canvas.object(
                        ("route note " + String.join(" ", words)).strip(), canvas.object("list trim", sequence))
                .ports(1, words.size() + 2);
        canvas.object("outlet", route);
        IntStream.range(0, sends.size())
                .forEach(i -> canvas.connect(route, i + 1, canvas.object("s " + sends.get(i)), 0));
        for (Control control : scored) {
            canvas.object(
                    "s " + slider(control), canvas.object("r " + ON).captioned("each note starts from the slider"));
        }
        canvas.object("text define -k $0-score").saying(lines(scored)).captioned("click to edit the notes");
        return finished(
                canvas, "Each line of the score is a wait in ms and then a message. A velocity of 0 ends a note.");
    }

    private static String word(Control control) {
        return "set-" + Words.lowerCamel(control.name());
    }

    private List<String> lines(List<Control> scored) {
        List<Event> events = new ArrayList<>();
        for (Instrument.Note note : performance.notes()) {
            long start = Math.round(1e6 * note.start());
            String key = "note " + Numbers.brief(Numbers.tidied(Pitches.midi(note.pitch()), 1e6)) + " ";

            if (performance.routes()) {
                events.add(new Event(start, 1, "output " + note.output()));
            }
            events.add(new Event(
                    start,
                    1,
                    key + Numbers.rounded(VELOCITY * note.gain() / (setsAmplitude(note) ? note.accent() : 1), 4)));
            if (setsAmplitude(note)) {
                events.add(new Event(start, 1, "amplitude " + Numbers.rounded(performance.level() * note.gain(), 4)));
            }
            scored.stream()
                    .filter(note.settings()::containsKey)
                    .forEach(control -> events.add(
                            new Event(start, 1, word(control) + " " + Numbers.brief(note.valueOf(control)))));
            events.add(new Event(Math.round(1e6 * note.end()), 0, key + "0"));
        }
        events.sort(Comparator.comparingLong(Event::microseconds).thenComparingInt(Event::rank));
        return Lists.generate(events.size(), i -> {
            long wait = events.get(i).microseconds()
                    - (i == 0 ? 0 : events.get(i - 1).microseconds());
            return Numbers.brief(wait / 1000.0) + " " + events.get(i).message();
        });
    }
}
