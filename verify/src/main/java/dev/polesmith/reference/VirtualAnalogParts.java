package dev.polesmith.reference;

import dev.polesmith.design.Section;
import dev.polesmith.design.VirtualAnalogPart;
import dev.polesmith.spec.Saturation;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/** One sample through a virtual analog part, with every feedback loop solved to convergence. */
final class VirtualAnalogParts {
    private VirtualAnalogParts() {}

    static double run(VirtualAnalogPart part, Memory memory, double x) {
        if (part instanceof VirtualAnalogPart.Ladder ladder) {
            return new Ladders(ladder, memory.values(Ladders.STATES)).run(x);
        }
        if (part instanceof VirtualAnalogPart.SaturatedSvf svf) {
            return svf(svf.section(), svf.saturation(), memory.values(2), x);
        }
        if (part instanceof VirtualAnalogPart.Phaser phaser) {
            return phaser(phaser, memory, x);
        }
        if (part instanceof VirtualAnalogPart.Flanger flanger) {
            int size = flanger.longest() + 4;
            double w = IntStream.range((int) flanger.delay() - 1, (int) flanger.delay() + 3)
                    .mapToDouble(age -> flanger.weight(age) * memory.past(size, age))
                    .sum();
            double u = x + flanger.blend().feedback() * w;
            memory.push(size, Memory.withoutDenormals(u));
            return flanger.blend().dry() * u + flanger.blend().wet() * w;
        }
        VirtualAnalogPart.Oversampled oversampled = (VirtualAnalogPart.Oversampled) part;
        List<Section> guard = VirtualAnalogPart.Oversampled.guard(oversampled.factor());
        double[] outputs = new double[oversampled.factor()];
        for (int i = 0; i < outputs.length; i++) {
            double up = Parts.run(guard, memory.child(0), i == 0 ? outputs.length * x : 0);
            outputs[i] = Parts.run(guard, memory.child(2), Parts.run(oversampled.inside(), memory.child(1), up));
        }
        return outputs[0];
    }

    static double shape(Saturation saturation, double u) {
        return switch (saturation) {
            case NONE -> u;
            case HYPERBOLIC -> u / (1 + Math.abs(u));
            default -> Math.tanh(u);
        };
    }

    /** The u for which u + weight shape(u) = target. It lies between 0 and the target. */
    static double solve(Saturation saturation, double weight, double target) {
        if (Math.abs(target) < 1e-100) {
            return target / (1 + weight);
        }
        UnivariateFunction error = share -> share + weight * shape(saturation, share * target) / target - 1;
        return target * new BrentSolver(2e-16, 0, 0).solve(1000, error, 0, 2);
    }

    private static double svf(Section section, Saturation saturation, double[] state, double x) {
        double g = section.g();
        double k = section.damping();
        double band;
        double limited;
        double high;
        double low;
        if (saturation == Saturation.INTEGRATORS) {
            high = (x - (k + g) * state[0] - state[1]) / (1 + k * g + g * g);
            band = Math.tanh(g * high + state[0]);
            limited = band;
            low = Math.tanh(g * band + state[1]);
        } else {
            band = solve(saturation, (1 + g * g + g * (k - 2)) / (2 * g), (g * (x - state[1]) + state[0]) / (2 * g));
            limited = shape(saturation, band);
            high = (limited - state[0]) / g;
            low = g * limited + state[1];
        }
        state[0] = Memory.withoutDenormals(limited + g * high);
        state[1] = Memory.withoutDenormals(low + g * limited);
        return section.low() * low + section.band() * k * band + section.high() * high;
    }

    /** The all-passes are linear, so two tries on copies of their states give the line on which the loop closes. */
    private static double phaser(VirtualAnalogPart.Phaser phaser, Memory memory, double x) {
        double offset = allpasses(phaser, memory, 0, false);
        double slope = Math.pow(Parts.step(phaser.allpass(), new double[2], 1), phaser.stages());
        VirtualAnalogPart.Blend blend = phaser.blend();
        double u = (x + blend.feedback() * offset) / (1 - blend.feedback() * slope);
        return blend.dry() * u + blend.wet() * allpasses(phaser, memory, u, true);
    }

    private static double allpasses(VirtualAnalogPart.Phaser phaser, Memory memory, double input, boolean keep) {
        double signal = input;
        for (int i = 0; i < phaser.stages(); i++) {
            double[] state = memory.child(i).values(2);
            signal = Parts.step(phaser.allpass(), keep ? state : state.clone(), signal);
        }
        return signal;
    }
}
