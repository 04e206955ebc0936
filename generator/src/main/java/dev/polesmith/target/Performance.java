package dev.polesmith.target;

import dev.polesmith.design.Design;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Instrument;
import dev.polesmith.spec.Operation;
import dev.polesmith.spec.Pitches;
import dev.polesmith.spec.Source;
import dev.polesmith.spec.Spec;
import dev.polesmith.spec.Term;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** The notes that an instrument plays and their level, with whatever the spec leaves out filled in. */
public final class Performance {
    /** The default phrase, as MIDI notes. */
    private static final List<Integer> PHRASE = List.of(45, 52, 57, 60, 57, 52, 45);

    private static final double STEP = 0.4;
    private static final double FILE_SECONDS = 10;
    private static final double LIVE_SECONDS = 60;

    private final Design design;
    private final Instrument instrument;
    private final List<Instrument.Note> notes;
    private Optional<Levels> levels = Optional.empty();

    private record Levels(double level, NoteFormulas formulas) {}

    public Performance(Design design) {
        this.design = design;
        this.instrument = design.spec().instrument();
        this.notes = instrument.notes().isEmpty()
                ? usualNotes(design.spec(), Math.max(STEP, Math.ceil(15 * design.latestEcho()) / 10))
                : instrument.notes();
    }

    public Instrument instrument() {
        return instrument;
    }

    public List<Instrument.Note> notes() {
        return notes;
    }

    /** The amplitude of a note of the usual velocity, at middle C. */
    public double level() {
        return levels().level();
    }

    public NoteFormulas formulas() {
        return levels().formulas();
    }

    /** Finding the headroom takes long, so the first target that asks finds it for all. */
    private synchronized Levels levels() {
        if (levels.isEmpty()) {
            Term decibels = instrument.level().orElse(Term.of(0));
            double usual = decibels.at(design.spec().nominal());
            AutomaticLevel.Choice choice = AutomaticLevel.choose(
                    design,
                    notes,
                    instrument.level().isPresent()
                            ? OptionalDouble.of(StrictMath.pow(10, usual / 20))
                            : OptionalDouble.empty());
            Term balance = Operation.POWER.of(
                    Term.of(10), Operation.DIVIDE.of(Operation.SUBTRACT.of(decibels, Term.of(usual)), Term.of(20)));
            levels = Optional.of(new Levels(choice.level(), new NoteFormulas(design, choice.strike(), balance)));
        }
        return levels.get();
    }

    /** How long the note takes to fade, in seconds. */
    static double release(Spec spec, Instrument.Note note) {
        return spec.instrument().envelope().release().at(note.at(spec.nominal().rate())) / 1000;
    }

    /** For each output in turn: one long note of a recording, or else a phrase, whose step outlasts any delay. */
    private static List<Instrument.Note> usualNotes(Spec spec, double usualStep) {
        Source.Kind kind = spec.instrument().source().kind();
        List<Instrument.Note> notes = new ArrayList<>();
        for (int output = 0; output < spec.outputCount(); output++) {
            double start = notes.isEmpty() ? 0 : notes.get(notes.size() - 1).end();
            if (kind == Source.Kind.FILE || kind == Source.Kind.INPUT) {
                double length =
                        spec.instrument().length().orElse(kind == Source.Kind.FILE ? FILE_SECONDS : LIVE_SECONDS);
                notes.add(new Instrument.Note(start, length, Instrument.MIDDLE_C, output, Map.of()));
            } else {
                notes.addAll(phrase(spec, start, output, usualStep));
            }
        }
        return notes;
    }

    /** The controls step away from their defaults and back. */
    private static List<Instrument.Note> phrase(Spec spec, double start, int output, double usualStep) {
        double step = spec.instrument().length().orElse(usualStep);
        int middle = PHRASE.size() / 2;
        List<Instrument.Note> notes = new ArrayList<>();
        for (int i = 0; i < PHRASE.size(); i++) {
            Map<Control, Double> settings = new LinkedHashMap<>();
            for (Control control : spec.controls()) {
                if (Math.abs(i - middle) < middle && spec.instrument().offers(control)) {
                    settings.put(control, DemoSweep.of(control).at(1 - Math.abs(i - middle) / (double) middle));
                }
            }
            double length = i == PHRASE.size() - 1 ? 3 * step : step;
            notes.add(new Instrument.Note(start + i * step, length, Pitches.hertz(PHRASE.get(i)), output, settings));
        }
        return notes;
    }

    /** When the last note has died away. */
    public double seconds() {
        return notes.stream()
                .mapToDouble(note -> note.end() + release(design.spec(), note))
                .max()
                .orElse(0);
    }

    /** The step of the pulse wave, if it is to have no DC and peak at 1. */
    public double swing() {
        return instrument.source() instanceof Source.Pulse pulse ? 1 / Math.max(pulse.width(), 1 - pulse.width()) : 2;
    }

    /** Whether any note sets the control. */
    public boolean sets(Control control) {
        return notes.stream().anyMatch(note -> note.settings().containsKey(control));
    }

    /** Whether any note chooses an output other than the first. */
    public boolean routes() {
        return notes.stream().anyMatch(note -> note.output() > 0);
    }

    /** As in "a sawtooth and noise". */
    public String sourceTitle() {
        return instrument.source().kind().title() + (instrument.noise() > 0 ? " and noise" : "");
    }
}
