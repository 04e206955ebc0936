package dev.polesmith.target.java;

import dev.polesmith.design.Design;
import dev.polesmith.plan.Program;
import dev.polesmith.target.Ports;
import dev.polesmith.target.SignalBuffers;
import java.util.List;

/**
 * How a class passes its caller's arrays through the copies of its filter.
 *
 * @param type the nested class of one copy
 * @param holder the copy that has channel {@code c}
 * @param sample where sample {@code i} of that channel lies in the copy's arrays
 * @param inputs the arrays of a copy that take each input
 * @param outputs those in which it leaves each output
 */
public record Channels(
        boolean several,
        int copies,
        int inputCount,
        int outputCount,
        String type,
        String holder,
        String sample,
        List<String> inputs,
        List<String> outputs) {
    static Channels of(Design design, Program program, Loops.Layout layout, SignalBuffers buffers) {
        int copies = Ports.copies(design.spec(), program);
        int inputs = copies * program.inputs().size();
        int outputs = copies * program.outputs().size();
        boolean lanes = layout == Loops.Layout.LANES;
        return new Channels(
                inputs > 1 || outputs > 1,
                copies,
                inputs,
                outputs,
                design.name().equals("Channel") ? "Lane" : "Channel",
                lanes ? "channels[c / WIDTH]" : "channels[c]",
                lanes ? "i * WIDTH + c % WIDTH" : "i",
                program.inputs().stream().map(buffers::of).toList(),
                (layout == Loops.Layout.DIRECT ? program.inputs() : program.outputs())
                        .stream().map(buffers::of).toList());
    }
}
