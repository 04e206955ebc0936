package dev.polesmith.plan;

import dev.polesmith.kernel.Circuit;
import dev.polesmith.kernel.Convolution;
import dev.polesmith.kernel.Effect;
import dev.polesmith.kernel.Element;
import dev.polesmith.kernel.Equation;
import dev.polesmith.kernel.Var;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Setting;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Predicts a host's error at one output, on white noise, at one setting. It has two parts: the response that rounded
 * coefficients give, and the noise of each rounded operation, carried to the output by the rest of the filter.
 */
final class ErrorEstimate {
    /** About how many roundings each output of a convolution goes through, by FFT or by a sum. */
    private static final double CONVOLUTION_ROUNDINGS = 40;

    private final HostProfile rules;
    private final Map<Var, Double> numbers;
    private final SignalPaths paths;
    private final Spectra spectra;
    private final Var output;
    private final double outputPower;

    /** What one form adds to the error: a spectrum, which adds up with the others', and a noise power. */
    record Share(Spectrum deviation, double noise) {
        /** A stable form's noise stays finite, since infinity stands for instability. */
        static Share stable(Spectrum deviation, double noise) {
            return new Share(deviation, Math.min(noise, Double.MAX_VALUE / 1e6));
        }

        /** The sum takes over this share's spectrum. */
        Share absorb(Share other) {
            return new Share(deviation.add(other.deviation), noise + other.noise);
        }
    }

    private ErrorEstimate(HostProfile rules, Map<Var, Double> numbers, SignalPaths paths, Var output) {
        this.rules = rules;
        this.numbers = numbers;
        this.paths = paths;
        this.spectra = paths.spectra();
        this.output = output;
        this.outputPower = spectra.power(paths.fromInput(output));
    }

    /** A probe for each output. */
    static List<ErrorEstimate> at(Setting setting, Circuit circuit, HostProfile rules, Map<Var, Spectrum> tables) {
        SignalPaths paths = new SignalPaths(circuit, setting, evaluate(circuit, setting, Precision.DOUBLE), tables);
        Map<Var, Double> numbers = evaluate(circuit, setting, rules.precision());
        List<ErrorEstimate> probes = new ArrayList<>();
        circuit.outputs().forEach(output -> probes.add(new ErrorEstimate(rules, numbers, paths, output)));
        return probes;
    }

    /** The circuit's variables when its input is silent and its controls have settled. */
    private static Map<Var, Double> evaluate(Circuit circuit, Setting setting, Precision precision) {
        Map<Var, Double> values = new HashMap<>(Map.of(Var.SAMPLE_RATE, setting.rate()));
        circuit.inputs().forEach(input -> values.put(input, 0.0));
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

    /** Visits the structures that reach this output, from the last to the first, while they are wanted. */
    void walkBack(Predicate<Element> wanted, Consumer<SignalPaths.Passage> visitor) {
        paths.walkBack(output, wanted, visitor);
    }

    /** A share that is noise alone. */
    Share noise(double power) {
        return new Share(spectra.flat(0), power);
    }

    /** The noise is infinite if the form's rounded poles are unstable. */
    Share share(SignalPaths.Passage passage, Candidate form) {
        return rounding(passage, form).absorb(noise(outOfRange(passage)));
    }

    /** Hosts clear a state that is tiny or huge. */
    private double outOfRange(SignalPaths.Passage passage) {
        double floor = rules.precision().floor();
        double entering = spectra.power(passage.before());
        if (entering > 1 / (floor * floor)) {
            return outputPower;
        }
        return entering == 0 ? 0 : Math.min(outputPower, floor * floor / entering * outputPower);
    }

    private Share rounding(SignalPaths.Passage passage, Candidate form) {
        Element structure = passage.structure();
        Spectrum before = passage.before();
        Spectrum exact = passage.exact();
        Spectrum after = passage.after();
        if (structure instanceof Convolution) {
            double byTaps = rules.tapError() * rules.tapError() * spectra.power(before.times(after));
            double byRounding =
                    CONVOLUTION_ROUNDINGS * rules.precision().noise() * spectra.power(before) * spectra.power(after);
            return noise(spectra.power(exact) * (byTaps + byRounding));
        }
        VirtualAnalogError.Model model = (through, decay) -> form.system(structure, rules.precision(), numbers)
                .map(system -> system.share(spectra.grid(), through, decay))
                .orElseGet(() -> noise(Double.POSITIVE_INFINITY));
        return structure instanceof Effect effect
                ? new VirtualAnalogError(spectra, rules.precision(), passage, form.isFolded(structure))
                        .share(paths.effect(effect), effect.factor(), model)
                : model.share(passage, paths.decay(structure));
    }

    /** The rounding of the output as it leaves the filter. */
    Share atOutput() {
        return noise(rules.wires().noise() * outputPower);
    }

    /** The RMS of the output over that of the input. */
    double level() {
        return Math.sqrt(outputPower);
    }

    /** The error that a share makes, as a ratio of RMS values. Where it overflows it counts as 1. */
    double error(Share share) {
        if (Double.isInfinite(share.noise())) {
            return share.noise();
        }
        double power = spectra.power(share.deviation()) + share.noise();
        double error = power == 0 || outputPower == 0 ? 0 : Math.sqrt(power / outputPower);
        return Double.isFinite(error) ? error : 1;
    }
}
