package dev.polesmith.reference;

import dev.polesmith.design.Section;
import dev.polesmith.design.VirtualAnalogPart;
import java.util.List;

/** One sample through parts that run at a multiple of the rate. */
final class Oversampling {
    private Oversampling() {}

    static double run(VirtualAnalogPart.Oversampled oversampled, Memory memory, double... inputs) {
        List<Section> guard = VirtualAnalogPart.Oversampled.guard(oversampled.factor());
        double[] outputs = new double[oversampled.factor()];
        for (int i = 0; i < outputs.length; i++) {
            double[] up = new double[inputs.length];
            for (int input = 0; input < up.length; input++) {
                up[input] = Parts.run(guard, memory.child(0).child(input), i == 0 ? outputs.length * inputs[input] : 0);
            }
            outputs[i] = Parts.run(guard, memory.child(2), Parts.run(oversampled.inside(), memory.child(1), up));
        }
        return outputs[0];
    }
}
