package dev.polesmith.verify;

import dev.polesmith.design.Design;
import dev.polesmith.design.Designer;
import dev.polesmith.engine.EngineFault;
import dev.polesmith.engine.Host;
import dev.polesmith.engine.HostKind;
import dev.polesmith.engine.TestSignals;
import dev.polesmith.generate.Generator;
import dev.polesmith.generate.Request;
import dev.polesmith.source.Messages;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Filter;
import dev.polesmith.spec.Instrument;
import dev.polesmith.spec.Lfo;
import dev.polesmith.spec.Spec;
import dev.polesmith.spec.Stage;
import dev.polesmith.spec.StageTypes;
import dev.polesmith.spec.Structure;
import dev.polesmith.spec.TargetId;
import dev.polesmith.spec.Unit;
import dev.polesmith.spec.Value;
import dev.polesmith.target.GeneratedFile;
import dev.polesmith.target.Options;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Records a design's LFOs in an engine, through a twin filter whose outputs they are. Each is checked for frequency and
 * range, and the filter is then compared with a reference that follows the recording.
 */
record LfoRecorder(Design design, Design twin) {
    private static final double TOLERANCE = 1e-3;

    LfoRecorder(Design design) {
        this(design, twinOf(design.spec()));
    }

    /** How many waves there are to record. */
    static int count(Spec spec) {
        return spec.lfos().stream()
                .mapToInt(lfo -> lfo.isSpread() ? spec.channels() : 1)
                .sum();
    }

    /** An LFO as it runs in one channel. */
    private static Lfo inChannel(Lfo lfo, int channel) {
        Control range = lfo.control();
        String name = range.name() + (lfo.isSpread() ? " of channel " + (channel + 1) : "");
        return new Lfo(
                new Control(name, range.unit(), range.initial(), range.min(), range.max(), true, 0),
                lfo.frequency(),
                lfo.logarithmic(),
                new Lfo.Wave(
                        lfo.wave().shape(),
                        lfo.wave().phase() + channel * lfo.wave().spread(),
                        0),
                Optional.empty());
    }

    /** A mono filter with the spec's controls, whose outputs for an input of 1 are the spec's LFOs, those with a spread once for each channel. */
    private static Design twinOf(Spec spec) {
        List<Lfo> waves = new ArrayList<>();
        for (Lfo lfo : spec.lfos()) {
            for (int channel = 0; channel < (lfo.isSpread() ? spec.channels() : 1); channel++) {
                waves.add(inChannel(lfo, channel));
            }
        }
        List<Spec.Route> routes = new ArrayList<>();
        for (Lfo lfo : waves) {
            Filter weight = new Filter.Gain(new Value.Controlled(lfo.control()), Unit.WEIGHT);
            routes.add(new Spec.Route(
                    "lfo" + routes.size(), List.of(new Stage(spec.place(), StageTypes.GAIN, Structure.AUTO, weight))));
        }
        Spec twin = new Spec(
                spec.fileName(),
                spec.name(),
                "",
                List.of(),
                spec.sampleRate(),
                OptionalDouble.empty(),
                spec.controls(),
                waves,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                routes,
                1,
                Instrument.DEFAULT);
        return Designer.design(twin, new Messages());
    }

    List<GeneratedFile> files(TargetId target) {
        Request request = new Request(List.of(target), Options.DEFAULT);
        return Generator.generate(twin, request, new Messages()).get(0).files();
    }

    /** The trials, each with a reference that follows what its LFOs did in the host. */
    List<Trial> follow(List<Trial> batch, Host host, TargetId target) throws IOException {
        Iterator<double[]> outputs = host.run(batch.stream()
                        .map(Trial::take)
                        .map(take -> new TestSignals(take.rate(), take.length(), List.of(n -> 1), take.controls()))
                        .toList())
                .iterator();
        List<Trial> followed = new ArrayList<>();
        for (Trial trial : batch) {
            TestSignals take = new TestSignals(
                    trial.take().rate(),
                    trial.take().length(),
                    List.of(n -> 1),
                    trial.take().controls());
            List<double[]> waves = new ArrayList<>();
            for (Lfo lfo : twin.spec().lfos()) {
                double[] recorded = outputs.hasNext() ? outputs.next() : new double[0];
                double[] ideal = Trial.reference(twin, waves.size(), 0, take, Map.of());
                BitSet leaps = check(lfo, recorded, ideal);
                leaps.stream().forEach(n -> ideal[n] = recorded[n]);
                waves.add(HostKind.of(target).has(HostKind.Trait.FINER_THAN_ITS_OUTPUT) ? ideal : recorded);
            }
            followed.add(trial.following(design, channel -> ofChannel(waves, channel)));
        }
        return followed;
    }

    private Map<Control, double[]> ofChannel(List<double[]> waves, int channel) {
        Map<Control, double[]> recordings = new HashMap<>();
        int next = 0;
        for (Lfo lfo : design.spec().lfos()) {
            recordings.put(lfo.control(), waves.get(next + (lfo.isSpread() ? channel : 0)));
            next += lfo.isSpread() ? design.spec().channels() : 1;
        }
        return recordings;
    }

    /** An error of 0.1% in the range, or in the frequency over the cycles so far, takes the recording out of bounds. Rounding may move the leap of a saw or a square by one sample, and the result has those samples. */
    private BitSet check(Lfo lfo, double[] recorded, double[] ideal) throws EngineFault {
        double middle = lfo.control().initial();
        DoubleUnaryOperator position =
                value -> (lfo.logarithmic() ? Math.log(value / middle) : value - middle) / lfo.reach();
        double rounding = 1e-6 * (1 + (lfo.logarithmic() ? 1 : Math.abs(middle)) / lfo.reach());
        double swing = 0;
        BitSet leaps = new BitSet();
        for (int n = 0; n < ideal.length; n++) {
            swing = Math.max(swing, Math.abs(position.applyAsDouble(ideal[n])));
            double error =
                    n < recorded.length ? position.applyAsDouble(recorded[n]) - position.applyAsDouble(ideal[n]) : 1;
            if (lfo.wave().shape().jumps() && Math.abs(error) > 1.5 && isBesideALeap(ideal, n, position)) {
                leaps.set(n);
                error -= Math.copySign(2, error);
            }
            if (!(Math.abs(error) <= TOLERANCE * swing + rounding)) {
                throw new EngineFault(
                        "the LFO " + lfo.control().name() + " is more than 0.1% off in frequency or range");
            }
        }
        return leaps;
    }

    /** The last sample may be, since the next is not known. */
    private static boolean isBesideALeap(double[] wave, int n, DoubleUnaryOperator position) {
        return n == wave.length - 1
                || IntStream.of(Math.max(0, n - 1), n + 1)
                        .anyMatch(other ->
                                Math.abs(position.applyAsDouble(wave[other]) - position.applyAsDouble(wave[n])) > 1);
    }
}
