package dev.polesmith.form;

import dev.polesmith.kernel.Circuit;
import dev.polesmith.kernel.Convolution;
import dev.polesmith.kernel.Effect;
import dev.polesmith.kernel.Equation;
import dev.polesmith.kernel.Structure;
import dev.polesmith.kernel.Var;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Setting;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.complex.Complex;

/**
 * Predicts a host's error at one output, on white noise, at one setting. It has two parts: the response that rounded
 * coefficients give, and the noise of each rounded operation, carried to the output by the rest of the filter.
 */
final class Probe {
    /** About how many roundings each output of a convolution goes through, by FFT or by a sum. */
    private static final double CONVOLUTION_ROUNDINGS = 40;

    private final Rules rules;
    private final Map<Var, Double> numbers;
    private final SignalPaths paths;
    private final Spectra spectra;
    private final Map<Var, Complex[]> toOutput;
    private final double outputPower;

    /** What one form adds to the error: a spectrum, which adds up with the others', and a noise power. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Share(Complex[] deviation, double noise) {}

    private Probe(Rules rules, Map<Var, Double> numbers, SignalPaths paths, Var output) {
        this.rules = rules;
        this.numbers = numbers;
        this.paths = paths;
        this.spectra = paths.spectra();
        this.toOutput = paths.toOutput(output);
        this.outputPower = spectra.power(paths.fromInput(output));
    }

    /** A probe for each output. */
    static List<Probe> at(Setting setting, Circuit circuit, Rules rules, Map<Var, Complex[]> tables) {
        SignalPaths paths = new SignalPaths(circuit, setting, evaluate(circuit, setting, Precision.DOUBLE), tables);
        Map<Var, Double> numbers = evaluate(circuit, setting, rules.precision());
        return circuit.outputs().stream()
                .map(output -> new Probe(rules, numbers, paths, output))
                .toList();
    }

    /** The circuit's variables when its input is silent and its controls have settled. */
    private static Map<Var, Double> evaluate(Circuit circuit, Setting setting, Precision precision) {
        Map<Var, Double> values = new HashMap<>(Map.of(circuit.input(), 0.0, Var.SAMPLE_RATE, setting.rate()));
        circuit.controls().forEach((control, variable) -> values.put(variable, precision.round(setting.of(control))));
        for (Circuit.Step step : circuit.steps()) {
            for (Equation equation : step.equations()) {
                Control lfo = circuit.lfos().get(equation.variable());
                values.put(
                        equation.variable(),
                        lfo == null ? precision.evaluate(equation.value(), values) : precision.round(setting.of(lfo)));
            }
            step.structure().ifPresent(part -> values.put(part.output(), precision.evaluate(part.settled(), values)));
        }
        return values;
    }

    /** The noise is infinite if the form's rounded poles are unstable. */
    Share share(Structure structure, List<Statement> form) {
        Complex[] after = toOutput.get(structure.output());
        Complex[] deviation = spectra.filled(Complex.ZERO);
        if (after == null) {
            return new Share(deviation, 0);
        }
        Complex[] before = paths.fromInput((Var) structure.input());
        Complex[] exact = paths.response(structure);
        if (structure instanceof Convolution) {
            double byTaps = rules.tapError() * rules.tapError() * spectra.power(Spectra.product(before, after));
            double byRounding =
                    CONVOLUTION_ROUNDINGS * rules.precision().noise() * spectra.power(before) * spectra.power(after);
            return new Share(deviation, spectra.power(exact) * (byTaps + byRounding));
        }
        if (structure instanceof Effect) {
            double power = spectra.power(Spectra.product(Spectra.product(before, exact), after));
            return new Share(deviation, power * CircuitryError.power(paths.effect(structure), rules.precision()));
        }
        StateSpace system = Linearizer.of(structure, form, rules.precision(), numbers);
        if (!system.isStable()) {
            return new Share(deviation, Double.POSITIVE_INFINITY);
        }
        double[] errorPower = new double[system.rounded().length];
        double[] noiseGain = new double[system.rounded().length];
        for (int i = 0; i < deviation.length; i++) {
            double share = spectra.grid().shares()[i];
            Complex actual = system.respond(
                    spectra.grid().points()[i],
                    share * Spectra.power(before[i]),
                    share * Spectra.power(after[i]),
                    errorPower,
                    noiseGain);
            deviation[i] = Spectra.times(Spectra.times(before[i], after[i]), actual.subtract(exact[i]));
        }
        double noise = 0;
        for (int k = 0; k < errorPower.length; k++) {
            noise += errorPower[k] * noiseGain[k] * system.weight(k, paths.decay(structure));
        }
        return new Share(deviation, Math.min(noise, Double.MAX_VALUE / 1e6));
    }

    /** The RMS of the output over that of the input. */
    double level() {
        return Math.sqrt(outputPower);
    }

    /** The error, as a ratio of RMS values, that these shares make together. Where it overflows it counts as 1. */
    double error(List<Share> shares) {
        double noise = shares.stream().mapToDouble(Share::noise).reduce(0, Double::sum);
        if (Double.isInfinite(noise)) {
            return noise;
        }
        Complex[] deviation = shares.stream().map(Share::deviation).reduce(spectra.filled(Complex.ZERO), Spectra::sum);
        double power = spectra.power(deviation) + noise;
        double error = power == 0 || outputPower == 0 ? 0 : Math.sqrt(power / outputPower);
        return Double.isFinite(error) ? error : 1;
    }
}
