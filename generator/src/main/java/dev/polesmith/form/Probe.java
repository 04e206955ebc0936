package dev.polesmith.form;

import dev.polesmith.design.Section;
import dev.polesmith.kernel.Circuit;
import dev.polesmith.kernel.LinearSection;
import dev.polesmith.kernel.Structure;
import dev.polesmith.kernel.Var;
import dev.polesmith.spec.Setting;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.hipparchus.complex.Complex;

/**
 * Predicts a host's error on white noise at one setting. It has two parts: the response that rounded coefficients
 * give, and the noise of each rounded operation, carried to the output by the rest of the filter.
 */
final class Probe {
    private final Precision precision;
    private final Map<Var, Double> numbers;
    private final FrequencyGrid grid;
    private final Map<Var, Position> positions = new HashMap<>();
    private final double outputPower;

    /** A section's exact response, and the responses from the input to it and from it to the output. */
    private record Position(Complex[] exact, Complex[] before, Complex[] after) {}

    /** What one form adds to the error: a spectrum, which adds up with the others', and a noise power. */
    record Share(Complex[] deviation, double noise) {}

    Probe(Circuit circuit, Setting setting, Precision precision) {
        this.precision = precision;
        this.numbers = evaluate(circuit, setting, precision);
        Map<Var, Double> exact = evaluate(circuit, setting, Precision.DOUBLE);
        Map<Var, Section> sections = new LinkedHashMap<>();
        for (Circuit.Step step : circuit.steps()) {
            if (step.structure().orElse(null) instanceof LinearSection section) {
                sections.put(section.output(), section.at(expr -> Precision.DOUBLE.evaluate(expr, exact)));
            }
        }
        grid = FrequencyGrid.around(List.copyOf(sections.values()));
        int size = grid.points().length;
        Complex[] through = filled(Complex.ONE);
        Deque<Position> reversed = new ArrayDeque<>();
        for (Map.Entry<Var, Section> entry : sections.entrySet()) {
            Complex[] response = DoubleStream.of(grid.points())
                    .mapToObj(entry.getValue()::response)
                    .toArray(Complex[]::new);
            Position position = new Position(response, through, new Complex[size]);
            positions.put(entry.getKey(), position);
            reversed.addFirst(position);
            through = product(through, response);
        }
        outputPower = power(through);
        Complex[] after = filled(Complex.ONE);
        for (Position position : reversed) {
            System.arraycopy(after, 0, position.after(), 0, size);
            after = product(after, position.exact());
        }
    }

    /** The circuit's variables when its input is silent and its controls have settled. */
    private static Map<Var, Double> evaluate(Circuit circuit, Setting setting, Precision precision) {
        Map<Var, Double> values = new HashMap<>(Map.of(circuit.input(), 0.0, Var.SAMPLE_RATE, setting.rate()));
        circuit.controls().forEach((control, variable) -> values.put(variable, precision.round(setting.of(control))));
        for (Circuit.Step step : circuit.steps()) {
            step.equations()
                    .forEach(equation -> values.put(equation.variable(), precision.evaluate(equation.value(), values)));
            step.structure().ifPresent(part -> values.put(part.output(), precision.evaluate(part.settled(), values)));
        }
        return values;
    }

    /** The noise is infinite if the form's rounded poles are unstable. */
    Share share(Structure section, List<Statement> form) {
        StateSpace system = Linearizer.of(section, form, precision, numbers);
        if (!system.isStable()) {
            return new Share(filled(Complex.ZERO), Double.POSITIVE_INFINITY);
        }
        Position position = Objects.requireNonNull(positions.get(section.output()));
        double[] errorPower = new double[system.rounded().length];
        double[] noiseGain = new double[system.rounded().length];
        Complex[] deviation = new Complex[grid.points().length];
        for (int i = 0; i < deviation.length; i++) {
            Complex before = position.before()[i];
            Complex after = position.after()[i];
            double share = grid.shares()[i];
            Complex actual = system.respond(
                    grid.points()[i], share * power(before), share * power(after), errorPower, noiseGain);
            deviation[i] = times(times(before, after), actual.subtract(position.exact()[i]));
        }
        double noise = 0;
        for (int k = 0; k < errorPower.length; k++) {
            noise += errorPower[k] * noiseGain[k];
        }
        return new Share(deviation, noise);
    }

    /** The error, as a ratio of RMS values, that these shares make together. */
    double error(List<Share> shares) {
        Complex[] deviation = filled(Complex.ZERO);
        double noise = 0;
        for (Share share : shares) {
            Arrays.setAll(deviation, i -> deviation[i].add(share.deviation()[i]));
            noise += share.noise();
        }
        if (Double.isInfinite(noise)) {
            return noise;
        }
        double error = Math.sqrt((power(deviation) + noise) / outputPower);
        return Double.isFinite(error) ? error : 1;
    }

    private Complex[] filled(Complex value) {
        Complex[] spectrum = new Complex[grid.points().length];
        Arrays.fill(spectrum, value);
        return spectrum;
    }

    private static Complex[] product(Complex[] first, Complex[] second) {
        Complex[] product = new Complex[first.length];
        Arrays.setAll(product, i -> times(first[i], second[i]));
        return product;
    }

    /** The plain product. The library's is compensated, which costs more than the rest of the estimate. */
    private static Complex times(Complex a, Complex b) {
        return new Complex(
                a.getReal() * b.getReal() - a.getImaginary() * b.getImaginary(),
                a.getReal() * b.getImaginary() + a.getImaginary() * b.getReal());
    }

    private double power(Complex[] spectrum) {
        double sum = 0;
        for (int i = 0; i < spectrum.length; i++) {
            sum += grid.shares()[i] * power(spectrum[i]);
        }
        return sum;
    }

    private static double power(Complex value) {
        return value.getReal() * value.getReal() + value.getImaginary() * value.getImaginary();
    }
}
