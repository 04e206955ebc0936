package dev.polesmith.plan;

import dev.polesmith.design.Section;
import dev.polesmith.design.VirtualAnalogPart;
import dev.polesmith.kernel.Circuit;
import dev.polesmith.kernel.Convolution;
import dev.polesmith.kernel.Element;
import dev.polesmith.kernel.Equation;
import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.LinearSection;
import dev.polesmith.kernel.Var;
import dev.polesmith.spec.Setting;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;

/** A circuit's exact responses at one setting: from its input to each signal, and from each signal to an output. */
final class SignalPaths {
    private final Spectra spectra;
    private final List<Link> links = new ArrayList<>();
    private final Map<Var, Spectrum> fromInput = new HashMap<>();
    private final Map<Var, Section> sections = new HashMap<>();
    private final Map<Var, VirtualAnalogPart> effects = new HashMap<>();

    /** The effects' and the convolutions'. A section's is quick to compute again, and there may be too many to hold. */
    private final Map<Var, Spectrum> responses = new HashMap<>();

    /** A structure, or else a plain weight. */
    private record Link(Var from, Var to, @Nullable Element structure, double weight) {}

    /** A structure's exact response, with those from the input to it and from it to an output. */
    record Passage(Element structure, Spectrum before, Spectrum exact, Spectrum after) {}

    /** The values are the circuit's variables, with every signal at zero. The tables are its convolutions'. */
    SignalPaths(Circuit circuit, Setting setting, Map<Var, Double> values, Map<Var, Spectrum> tables) {
        int taps = 0;
        for (Element structure : circuit.structures()) {
            if (structure instanceof LinearSection section) {
                sections.put(section.output(), section.at(expr -> Precision.DOUBLE.evaluate(expr, values)));
            } else if (structure instanceof Convolution convolution) {
                taps = Math.max(taps, convolution.taps().size());
            }
        }
        circuit.effects().forEach((output, figures) -> effects.put(output, figures.apply(setting)));
        List<Section> landmarks = new ArrayList<>(sections.values());
        effects.values().forEach(effect -> landmarks.addAll(effect.landmarks()));
        spectra = new Spectra(FrequencyGrid.around(landmarks, taps));
        effects.forEach((output, effect) -> responses.put(
                output,
                spectra.of(w -> effect instanceof VirtualAnalogPart.Oversampled
                        ? Complex.ONE
                        : VirtualAnalogError.response(effect, w))));
        tables.forEach((output, table) -> responses.put(output, spectra.interpolated(table)));
        circuit.inputs().forEach(input -> fromInput.put(input, spectra.flat(1)));
        for (Circuit.Step step : circuit.steps()) {
            for (Equation equation : step.equations()) {
                linkSignals(equation, values);
            }
            step.structure()
                    .filter(part -> sections.containsKey(part.output()) || responses.containsKey(part.output()))
                    .ifPresent(part -> link(new Link((Var) part.input(), part.output(), part, 1)));
        }
    }

    /** Gains and sums are linear, so a signal's weight is the value when that signal alone is 1. */
    private void linkSignals(Equation equation, Map<Var, Double> values) {
        List<Var> signals = new ArrayList<>();
        findSignals(equation.value(), signals);
        for (Var signal : signals) {
            values.put(signal, 1.0);
            link(new Link(signal, equation.variable(), null, Precision.DOUBLE.evaluate(equation.value(), values)));
            values.put(signal, 0.0);
        }
    }

    private void findSignals(Expr expr, List<Var> found) {
        if (expr instanceof Expr.Apply apply) {
            for (Expr operand : apply.operands()) {
                findSignals(operand, found);
            }
        } else if (expr instanceof Var variable && fromInput.containsKey(variable) && !found.contains(variable)) {
            found.add(variable);
        }
    }

    private void link(Link link) {
        links.add(link);
        fromInput.merge(link.to(), fromInput(link.from()).times(response(link)), Spectrum::add);
    }

    private Spectrum response(Link link) {
        if (link.structure() == null) {
            return spectra.flat(link.weight());
        }
        Section section = sections.get(link.to());
        return section != null ? spectra.of(section) : Objects.requireNonNull(responses.get(link.to()));
    }

    Spectra spectra() {
        return spectra;
    }

    VirtualAnalogPart effect(Element structure) {
        return Objects.requireNonNull(effects.get(structure.output()));
    }

    /** The share by which a section's slowest state changes in a sample. */
    double decay(Element structure) {
        return VirtualAnalogError.decay(Objects.requireNonNull(sections.get(structure.output())));
    }

    Spectrum fromInput(Var signal) {
        return Objects.requireNonNull(fromInput.get(signal));
    }

    /** Visits the structures that reach the output, from the last to the first, while they are wanted. */
    void walkBack(Var output, Predicate<Element> wanted, Consumer<Passage> visitor) {
        Map<Var, Spectrum> toOutput = new HashMap<>();
        toOutput.put(output, spectra.flat(1));
        for (int i = links.size() - 1; i >= 0; i--) {
            Link link = links.get(i);
            // The links into a signal are neighbours, so after the first of them its spectrum can go.
            boolean last = i == 0 || !links.get(i - 1).to().equals(link.to());
            Spectrum after = last ? toOutput.remove(link.to()) : toOutput.get(link.to());
            if (after != null) {
                Spectrum response = response(link);
                Element structure = link.structure();
                if (structure != null) {
                    if (!wanted.test(structure)) {
                        return;
                    }
                    visitor.accept(new Passage(structure, fromInput(link.from()), response, after));
                }
                toOutput.merge(link.from(), after.times(response), Spectrum::add);
            }
        }
    }
}
