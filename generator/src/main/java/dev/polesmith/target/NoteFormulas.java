package dev.polesmith.target;

import dev.polesmith.design.Design;
import dev.polesmith.kernel.Equation;
import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.NoteKernel;
import dev.polesmith.kernel.Var;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Instrument;
import dev.polesmith.spec.Source;
import dev.polesmith.spec.Spec;
import dev.polesmith.spec.Term;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Words;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** What each note of an instrument works out, with names for it that are none of the controls'. */
public final class NoteFormulas {
    private final NoteKernel kernel;
    private final Map<Term, Expr> results = new HashMap<>();
    private final Map<Var, String> names = new LinkedHashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final Expr strike;
    private final Expr balance;

    /** The two terms are factors on the sound, before the filter and after it. */
    NoteFormulas(Design design, Term strike, Term balance) {
        Spec spec = design.spec();
        Instrument instrument = spec.instrument();
        this.kernel = new NoteKernel(design);
        if (instrument.source() instanceof Source.Burst burst) {
            hold(burst.length(), "burst");
        }
        hold(instrument.envelope(), "");
        hold(instrument.pitch(), "bend");
        for (Control control : spec.controls()) {
            String name = Words.lowerCamel(control.name());
            if (instrument.values().containsKey(control)) {
                results.computeIfAbsent(instrument.valueOf(control), value -> kernel.written(value, name));
            }
            hold(instrument.modulationOf(control), name);
            taken.add(name);
        }
        instrument.controllers().keySet().forEach(kernel::given);
        this.strike = kernel.held(strike, "strike");
        this.balance = kernel.held(balance, "level");
        names.put(Var.SAMPLE_RATE, Var.SAMPLE_RATE.name());
        inputs().forEach((control, variable) -> name(Instrument.isOfTheNote(control) ? "" : "given", variable));
        equations().forEach(equation -> name("note", equation.variable()));
    }

    private void hold(Instrument.Modulation modulation, String name) {
        if (modulation.sweeps()) {
            hold(modulation.amount(), name + "Amount");
            hold(modulation.envelope(), name);
        }
    }

    private void hold(Instrument.Envelope envelope, String name) {
        hold(envelope.attack(), name + "Attack");
        hold(envelope.decay(), name + "Decay");
        hold(envelope.release(), name + "Release");
    }

    private void hold(Term term, String name) {
        results.put(term, kernel.held(term, name));
    }

    private void name(String prefix, Var variable) {
        String wanted = prefix.isEmpty() ? variable.name() : prefix + Words.capitalised(variable.name());
        String name = wanted;
        for (int attempt = 2; !taken.add(name); attempt++) {
            name = wanted + attempt;
        }
        names.put(variable, name);
    }

    public List<Equation> equations() {
        return kernel.equations();
    }

    /** What the host is to supply: the note's pitch and velocity, and controls as the player has set them. */
    public Map<Control, Var> inputs() {
        return kernel.inputs();
    }

    public Optional<Var> input(Control control) {
        return Optional.ofNullable(inputs().get(control));
    }

    public boolean readsTheRate() {
        return kernel.readsTheRate();
    }

    /** One of the instrument's terms. */
    public Expr of(Term term) {
        return Objects.requireNonNull(results.get(term));
    }

    /** The factor on the source, by which a faint filter is struck harder. */
    public Expr strike() {
        return strike;
    }

    /** The factor by which this note's level differs from that of middle C at the usual velocity. */
    public Expr balance() {
        return balance;
    }

    /** The variables' names, but for those that the host has its own for. */
    public Names names(Map<Var, String> own) {
        Map<Var, String> all = new LinkedHashMap<>(names);
        all.putAll(own);
        return Names.given(all);
    }

    /** A time of the instrument in seconds, as a short number or through the printer. */
    public String seconds(Term milliseconds, Printer printer) {
        return milliseconds instanceof Term.Constant fixed
                ? Numbers.brief(fixed.value() / 1000)
                : printer.print(of(milliseconds).over(Expr.of(1000)));
    }

    /** A term that is held in a variable, or a short number. */
    public String factor(Term term, Printer printer) {
        return term instanceof Term.Constant fixed ? Numbers.brief(fixed.value()) : printer.print(of(term));
    }
}
