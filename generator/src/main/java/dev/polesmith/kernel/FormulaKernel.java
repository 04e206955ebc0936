package dev.polesmith.kernel;

import dev.polesmith.design.Coefficient;
import dev.polesmith.design.Fir;
import dev.polesmith.design.FormulaDesign;
import dev.polesmith.design.Part;
import dev.polesmith.design.RaisedBand;
import dev.polesmith.design.SectionFormula;
import dev.polesmith.spec.Filter;
import dev.polesmith.spec.Operation;
import dev.polesmith.spec.Term;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Optional;

/** Writes out the formulas of a stage. A named part goes with the first section that needs it. */
final class FormulaKernel {
    private final FormulaDesign design;
    private final List<Double> offsets;
    private final CircuitBuilder circuit;
    private final IdentityHashMap<Coefficient, Expr> known = new IdentityHashMap<>();

    FormulaKernel(FormulaDesign design, CircuitBuilder circuit) {

        Optional<RaisedBand> raised = design.raised()
                .filter(band -> design.stage().structure().isTrapezoidal()
                        && !circuit.rows().isInString());
        this.design = raised.map(RaisedBand::design).orElse(design);
        this.offsets = raised.map(RaisedBand::offsets)
                .orElse(Collections.nCopies(design.formulas().size(), 0.0));
        this.circuit = circuit;
    }

    /** The letter tells this stage from the others, and is empty if there are none. */
    Var append(Var input, String letter) {
        List<Part> figures = design.parts(circuit.nominal());
        if (figures.get(0) instanceof Fir gain) {
            return circuit.addGain(input, Expr.of(design.gain()), gain);
        }
        Scope shared = circuit.scope(letter);
        for (Coefficient coefficient : design.shared()) {
            known.put(coefficient, expr(coefficient, shared));
        }
        circuit.finishTuning(letter, design.stage().type().title());
        JumpGuard guard = circuit.jumpGuard(design);
        ListIterator<SectionFormula> formulas = design.formulas().listIterator();
        Var signal = input;
        while (formulas.hasNext()) {
            int first = formulas.nextIndex();
            Var before = signal;
            signal = addNext(formulas, signal, guard);
            if (offsets.get(first) != 0) {
                signal = formulas.nextIndex() == first + 1 ? addNext(formulas, signal, guard) : signal;
                signal = circuit.scope(circuit.sectionTag())
                        .bind("band", signal.minus(Expr.of(offsets.get(first)).times(before)));
                circuit.finish(
                        "offset-" + signal.fullName(),
                        "Take off what was added to those sections, so that a jump releases no burst");
            }
        }
        return signal;
    }

    /** Adds the next section, or the next two if the guard splits them. */
    private Var addNext(Iterator<SectionFormula> formulas, Var input, JumpGuard guard) {
        LinearSection section = section(formulas.next(), input, circuit.scope(circuit.sectionTag()));
        if (design.tuning().isPresent() && guard.splitsTheNextPair(List.of(section.g(), section.damping()))) {
            Scope scope = circuit.scope(circuit.sectionTag() + "Lower");
            return guard.add(new EdgePair(section, section(formulas.next(), input, scope)));
        }
        // The bands of a graphic equaliser stay where they are.
        return guard.add(section, design.stage().filter() instanceof Filter.GraphicEq ? Expr.ONE : section.g());
    }

    private LinearSection section(SectionFormula formula, Var input, Scope scope) {
        return new LinearSection(
                input,
                scope.signal("signal"),
                formula.poles(),
                scope.let("g", expr(formula.g(), scope)),
                scope.let("damping", expr(formula.damping(), scope)),
                scope.let("drive", expr(formula.drive(), scope)),
                scope.let("lowGain", expr(formula.low(), scope)),
                scope.let("midGain", expr(formula.band(), scope)),
                scope.let("highGain", expr(formula.high(), scope)));
    }

    private Expr expr(Coefficient coefficient, Scope scope) {
        Expr value = known.get(coefficient);
        if (value != null) {
            return value;
        }
        Coefficient.Source source = coefficient.source();
        if (source instanceof Coefficient.Named named) {
            value = scope.let(named.name(), expr(named.value(), scope));
            known.put(coefficient, value);
            return value;
        }
        if (source instanceof Coefficient.Applied applied) {
            return apply(applied.operation(), expr(applied.first(), scope), expr(applied.second(), scope));
        }
        if (source instanceof Coefficient.Derived derived) {
            return derived.term() instanceof Term.SampleRate
                    ? circuit.rate()
                    : circuit.held(derived.term(), "relativeWidth", scope);
        }
        return source instanceof Coefficient.Given given
                ? circuit.value(given.value())
                : Expr.of(((Coefficient.Literal) source).value());
    }

    private static Expr apply(Operation operation, Expr x, Expr y) {
        return switch (operation) {
            case ADD -> x.plus(y);
            case SUBTRACT -> x.minus(y);
            case MULTIPLY -> x.times(y);
            case DIVIDE -> x.over(y);
            case MIN -> Op.MIN.of(x, y);
            case MAX -> Op.MAX.of(x, y);
            case ABS -> Op.ABS.of(x);
            case SQRT -> Op.SQRT.of(x);
            case EXP -> Op.EXP.of(x);
            case TAN -> Op.TAN.of(x);
            default -> throw new IllegalStateException("no coefficient is made with " + operation);
        };
    }
}
