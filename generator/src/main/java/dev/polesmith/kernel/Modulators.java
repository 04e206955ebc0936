package dev.polesmith.kernel;

import dev.polesmith.spec.Control;
import dev.polesmith.spec.Follower;
import dev.polesmith.spec.Lfo;
import dev.polesmith.spec.Value;
import dev.polesmith.text.Words;
import java.util.Optional;

/** Adds a spec's LFOs and followers to a circuit. */
final class Modulators {
    private final CircuitBuilder circuit;

    Modulators(CircuitBuilder circuit) {
        this.circuit = circuit;
    }

    /** The LFO's value in a channel, counted from 0. */
    Var lfo(Lfo lfo, int channel) {
        Control control = lfo.control();
        String name = Words.lowerCamel(lfo.name());
        String tag = Words.upperCamel(name);
        Oscillator wave = new Oscillator(
                circuit.scope(tag).let("cycles", circuit.share(circuit.value(lfo.frequency()))),
                new Var("wave", circuit.inChannel(tag), Rate.AUDIO),
                lfo.wave().shape(),
                lfo.wave().start(channel));
        circuit.finish(
                name + "-lfo", "The LFO " + name + ", a " + lfo.wave().shape().word(), tag, Optional.of(wave));
        Expr swing = Expr.of(lfo.reach()).times(wave.output());
        Expr middle = Expr.of(control.initial());
        Var value = circuit.scope("Lfo")
                .bind(
                        Words.lowerCamel(control.name()),
                        TwoFloats.exactly(clamped(
                                lfo.logarithmic() ? middle.times(Op.EXP.of(swing)) : middle.plus(swing), control)));
        circuit.finish(
                name + "-lfo",
                "Scale " + name + (lfo.ends().isEmpty() ? " to its range" : " to a position from 0 to 1"));
        return value;
    }

    /** The follower's value for a channel's input. */
    Var follower(Follower follower, Var input) {
        String name = Words.lowerCamel(follower.control().name());
        String tag = Words.upperCamel(name);
        EnvelopeFollower envelope = new EnvelopeFollower(
                Op.MIN.of(Op.ABS.of(input), Expr.ONE),
                new Var("envelope", circuit.inChannel(tag), Rate.AUDIO),
                samples(follower.attack()),
                samples(follower.release()));
        circuit.finish(
                name + "-follower", "The follower " + name + ", the level of the input", tag, Optional.of(envelope));
        Var value =
                circuit.scope("Follower").bind(name, TwoFloats.exactly(clamped(envelope.output(), follower.control())));
        circuit.finish(name + "-follower", "Keep rounding from taking " + name + " out of its range");
        return value;
    }

    private Expr samples(Value milliseconds) {
        return circuit.value(milliseconds).over(Expr.of(1000)).times(circuit.rate());
    }

    static Expr clamped(Expr value, Control control) {
        return Op.CLAMP.of(value, Expr.of(control.min()), Expr.of(control.max()));
    }
}
