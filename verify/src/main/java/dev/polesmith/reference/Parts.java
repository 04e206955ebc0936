package dev.polesmith.reference;

import dev.polesmith.design.Branches;
import dev.polesmith.design.DelayPart;
import dev.polesmith.design.DiagramPart;
import dev.polesmith.design.Fir;
import dev.polesmith.design.Part;
import dev.polesmith.design.Section;
import dev.polesmith.design.VirtualAnalogPart;
import java.util.List;

/** One sample through the linear parts, and through chains of any parts. */
final class Parts {
    private Parts() {}

    static double run(List<? extends Part> chain, Memory memory, double input) {
        double signal = input;
        for (int i = 0; i < chain.size(); i++) {
            signal = run(chain.get(i), memory.child(i), signal);
        }
        return signal;
    }

    /** Where there are several inputs, the first part is a diagram that takes them all. */
    static double run(List<? extends Part> chain, Memory memory, double[] inputs) {
        if (inputs.length == 1) {
            return run(chain, memory, inputs[0]);
        }
        double first = chain.get(0) instanceof DiagramPart drawn
                ? memory.child(0).diagram(drawn.diagram()).run(drawn, inputs)
                : Oversampling.run((VirtualAnalogPart.Oversampled) chain.get(0), memory.child(0), inputs);
        return run(chain.subList(1, chain.size()), memory.child(1), first);
    }

    private static double run(Part part, Memory memory, double input) {
        if (part instanceof Section section) {
            return step(section, memory.values(2), input);
        }
        if (part instanceof DelayPart delay) {
            return Delays.run(delay, memory, input);
        }
        if (part instanceof DiagramPart drawn) {
            return memory.diagram(drawn.diagram()).run(drawn, input);
        }
        if (part instanceof VirtualAnalogPart.Oversampled oversampled) {
            return Oversampling.run(oversampled, memory, input);
        }
        double sum = 0;
        if (part instanceof Fir fir) {
            int size = fir.taps().size();
            memory.push(size, input);
            for (int n = 0; n < size; n++) {
                sum += fir.taps().get(n) * memory.past(size, n + 1);
            }
            return sum;
        }
        List<List<Part>> chains = ((Branches) part).chains();
        for (int i = 0; i < chains.size(); i++) {
            sum += run(chains.get(i), memory.child(i), input);
        }
        return sum;
    }

    /**
     * The trapezoidal rule on the analog section, whose equations are low' = g band and band' = g (x - low - damping
     * band), or low' = g (x - low) for one pole. An integrator's state is its output plus half a step.
     */
    static double step(Section section, double[] state, double input) {
        double g = section.g();
        double k = section.damping();
        double x = section.drive() * input;
        double band = 0;
        double low;
        if (section.poles() == 1) {
            low = (state[0] + g * x) / (1 + g);
        } else {
            band = (state[1] + g * (x - state[0])) / (1 + g * k + g * g);
            low = state[0] + g * band;
        }
        state[0] = Memory.withoutDenormals(2 * low - state[0]);
        state[1] = Memory.withoutDenormals(2 * band - state[1]);
        return section.low() * low + section.band() * k * band + section.high() * (x - low - k * band);
    }
}
