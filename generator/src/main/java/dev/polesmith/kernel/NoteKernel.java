package dev.polesmith.kernel;

import dev.polesmith.design.Design;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Instrument;
import dev.polesmith.spec.Term;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Turns an instrument's terms into the equations that each note works out, outside the filter. */
public final class NoteKernel {
    private final Instrument instrument;
    private final List<Equation> equations = new ArrayList<>();
    private final Map<Control, Var> inputs = new LinkedHashMap<>();
    private final Scope scope = new Scope("", equations::add);
    private final TermKernel terms;
    private boolean readsTheRate;

    public NoteKernel(Design design) {
        this.instrument = design.spec().instrument();
        // The builder only tells the sample rate: no equation goes into it.
        this.terms = new TermKernel(new CircuitBuilder(design, false, new ControlMotion(true)), this::input);
    }

    /** The term itself. Variables for its parts are named after the last argument. */
    public Expr written(Term term, String name) {
        readsTheRate |= term.followsTheRate();
        return terms.expr(term, name, scope);
    }

    /** The term in a variable of this name, unless it is a number. */
    public Expr held(Term term, String name) {
        readsTheRate |= term.followsTheRate();
        return term instanceof Term.Constant fixed ? Expr.of(fixed.value()) : terms.held(term, name, scope);
    }

    public List<Equation> equations() {
        return List.copyOf(equations);
    }

    /** What the host is to supply: the note's pitch and velocity, and controls as the player has set them. */
    public Map<Control, Var> inputs() {
        return Collections.unmodifiableMap(inputs);
    }

    public boolean readsTheRate() {
        return readsTheRate;
    }

    /** A control as the player has set it. In a score only a MIDI controller changes it while a note sounds. */
    public Var given(Control control) {
        Rate rate = instrument.controllers().containsKey(control) ? Rate.CONTROL : Rate.SETUP;
        return inputs.computeIfAbsent(control, key -> new Var(Words.lowerCamel(key.name()), "", rate));
    }

    private Expr input(Control control) {
        Var given = given(control);
        return Instrument.isOfTheNote(control)
                ? given
                : scope.let(given.name(), Op.CLAMP.of(given, Expr.of(control.min()), Expr.of(control.max())));
    }
}
