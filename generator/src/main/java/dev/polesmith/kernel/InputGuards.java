package dev.polesmith.kernel;

import dev.polesmith.spec.Spec;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Words;
import java.util.List;

/** A circuit's inputs, and the steps that keep broken samples out of it. */
record InputGuards(CircuitBuilder circuit, Spec spec, boolean unrolled) {
    /** How many channels the circuit spells out. */
    int channels() {
        return unrolled ? spec.channels() : 1;
    }

    /** By input, and then by channel. */
    List<Var> declare() {
        List<String> names = spec.inputs().isEmpty()
                ? List.of("in")
                : Lists.map(spec.inputs(), name -> Words.lowerCamel("in " + name));
        return Lists.flatMap(
                names, name -> Lists.generate(channels(), channel -> Var.sound(name + suffix(channel), "")));
    }

    private String suffix(int channel) {
        return !unrolled ? "" : (spec.inputs().isEmpty() ? "" : "Ch") + (channel + 1);
    }

    /** Adds the guards of one channel, counted from 0, and returns its signals. */
    List<Var> guard(List<Var> inputs, int channel) {
        List<Var> signals = Lists.generate(
                spec.inputsPerChannel(),
                input -> circuit.scope("0")
                        .bind(
                                spec.inputs().isEmpty()
                                        ? "signal"
                                        : Words.lowerCamel(spec.inputs().get(input) + " signal"),
                                Op.FINITE.of(inputs.get(input * channels() + channel))));
        circuit.finish("input", "Input: a NaN or infinite sample counts as zero");
        return signals;
    }
}
