package dev.polesmith.form;

import dev.polesmith.design.Circuitry;
import dev.polesmith.design.Section;
import dev.polesmith.kernel.Circuit;
import dev.polesmith.kernel.Convolution;
import dev.polesmith.kernel.Equation;
import dev.polesmith.kernel.LinearSection;
import dev.polesmith.kernel.Structure;
import dev.polesmith.kernel.Var;
import dev.polesmith.spec.Setting;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hipparchus.complex.Complex;

/** A circuit's exact responses at one setting: from its input to each signal, and from each signal to an output. */
final class SignalPaths {
    private final Spectra spectra;
    private final List<Link> links = new ArrayList<>();
    private final Map<Var, Complex[]> fromInput = new HashMap<>();
    private final Map<Var, Complex[]> responses = new HashMap<>();

    private final Map<Var, Section> sections = new HashMap<>();
    private final Map<Var, Circuitry> effects = new HashMap<>();

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Link(Var from, Var to, Complex[] response) {}

    /** The values are the circuit's variables, with every signal at zero. The tables are its convolutions'. */
    SignalPaths(Circuit circuit, Setting setting, Map<Var, Double> values, Map<Var, Complex[]> tables) {

        int taps = 0;
        for (Structure structure : circuit.structures()) {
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
        effects.forEach((output, effect) -> responses.put(output, spectra.of(effect::response)));
        sections.forEach((output, section) -> responses.put(output, spectra.of(section::response)));
        tables.forEach((output, table) -> responses.put(output, spectra.of(table)));
        fromInput.put(circuit.input(), spectra.filled(Complex.ONE));
        for (Circuit.Step step : circuit.steps()) {
            step.equations().forEach(equation -> linkSignals(equation, values));
            step.structure()
                    .filter(structure -> responses.containsKey(structure.output()))
                    .ifPresent(structure -> link((Var) structure.input(), structure.output(), response(structure)));
        }
    }

    /** Gains and sums are linear, so a signal's weight is the value when that signal alone is 1. */
    private void linkSignals(Equation equation, Map<Var, Double> values) {
        for (Var signal : equation.value()
                .variables()
                .filter(fromInput::containsKey)
                .distinct()
                .toList()) {
            values.put(signal, 1.0);
            link(
                    signal,
                    equation.variable(),
                    spectra.filled(new Complex(Precision.DOUBLE.evaluate(equation.value(), values))));
            values.put(signal, 0.0);
        }
    }

    private void link(Var from, Var to, Complex[] response) {
        links.add(new Link(from, to, response));
        fromInput.merge(to, Spectra.product(fromInput(from), response), Spectra::sum);
    }

    Spectra spectra() {
        return spectra;
    }

    Complex[] response(Structure structure) {
        return Objects.requireNonNull(responses.get(structure.output()));
    }

    Circuitry effect(Structure structure) {
        return Objects.requireNonNull(effects.get(structure.output()));
    }

    /** The share by which a section's slowest state changes in a sample. */
    double decay(Structure structure) {
        Section section = Objects.requireNonNull(sections.get(structure.output()));
        return Math.min(1, 2 * section.g() / Math.max(1, section.damping()));
    }

    Complex[] fromInput(Var signal) {
        return Objects.requireNonNull(fromInput.get(signal));
    }

    /** Holds only the signals that reach the output. */
    Map<Var, Complex[]> toOutput(Var output) {
        Map<Var, Complex[]> toOutput = new HashMap<>(Map.of(output, spectra.filled(Complex.ONE)));
        for (int i = links.size() - 1; i >= 0; i--) {
            Link link = links.get(i);
            Complex[] onward = toOutput.get(link.to());
            if (onward != null) {
                toOutput.merge(link.from(), Spectra.product(onward, link.response()), Spectra::sum);
            }
        }
        return toOutput;
    }
}
