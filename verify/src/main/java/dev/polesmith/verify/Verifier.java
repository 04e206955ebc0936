package dev.polesmith.verify;

import dev.polesmith.design.Accuracy;
import dev.polesmith.design.Design;
import dev.polesmith.design.Settings;
import dev.polesmith.engine.EngineFault;
import dev.polesmith.engine.EngineSandbox;
import dev.polesmith.engine.Engines;
import dev.polesmith.engine.Host;
import dev.polesmith.engine.JavaFilter;
import dev.polesmith.engine.TestSignals;
import dev.polesmith.generate.Output;
import dev.polesmith.generate.Targets;
import dev.polesmith.plan.Prediction;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Spec;
import dev.polesmith.spec.TargetId;
import dev.polesmith.target.GeneratedFile;
import dev.polesmith.target.Performance;
import dev.polesmith.text.Lists;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Puts each target's files through the same trials in its real engine. */
public final class Verifier {
    /** Where the spec follows the host's rate: the two commonest, and the ends of the range. */
    private static final List<Double> RATES = List.of(Spec.DEFAULT_RATE, 44_100.0, 8_000.0, 192_000.0);

    private static final double DEMO_SECONDS = 1;
    private static final int MAX_CHANNELS = 250;
    private static final int MAX_SAMPLES = 1 << 23;

    private final Design design;
    private final Engines engines;
    private final List<Setting> settings;
    private final List<Trial> trials;

    /** Each setting gives a rate, and may hold controls away from their defaults. */
    public Verifier(Design design, List<Setting> settings, Engines engines) {
        this.design = design;
        this.engines = engines;
        this.settings = settings;
        this.trials = settings.parallelStream()
                .flatMap(setting -> Trials.of(design, setting).stream())
                .toList();
    }

    /** The rates to try. They include any at which an output is predicted to come close to its limit. */
    public static List<Double> rates(Design design, List<Output> outputs) {
        Spec spec = design.spec();
        if (spec.sampleRate().isPresent()) {
            return Settings.rates(spec);
        }
        Stream<Double> doubtful = outputs.stream()
                .flatMap(output -> output
                        .plan()
                        .worst(prediction -> prediction.kind() == Prediction.Kind.END)
                        .filter(worst -> worst.mayExceed(Targets.usualAccuracy(output.target(), design)))
                        .stream())
                .map(worst -> worst.setting().rate());
        return Stream.concat(RATES.stream(), doubtful).distinct().toList();
    }

    public Verdict verify(Output output) {
        TargetId target = output.target();
        List<GeneratedFile> files = output.files();
        Optional<String> missing = engines.missing(target).or(() -> JavaFilter.missing(files));
        if (missing.isPresent()) {
            return new Verdict.Unverified(target, missing.get());
        }
        try (EngineSandbox sandbox = new EngineSandbox(engines)) {
            Host host = open(target, design, files, sandbox);
            List<Verdict.Measurement> measurements = measure(host, answered(target), new Tolerance(design, output));
            HostTrials.check(design, target, host, sandbox, trials.get(0).take());
            return new Verdict.Measured(target, measurements);
        } catch (EngineFault fault) {
            return new Verdict.Broken(target, String.valueOf(fault.getMessage()));
        } catch (IOException fault) {
            String cause = "the check could not run: " + fault.getMessage();
            String cure = cause.contains("TMPDIR") ? "" : "; free some space in the temporary folder, or set TMPDIR";
            return new Verdict.Broken(target, cause + cure);
        }
    }

    private static Host open(TargetId target, Design design, List<GeneratedFile> files, EngineSandbox sandbox)
            throws IOException {
        for (GeneratedFile file : files) {
            sandbox.write("filter/" + file.name(), file.text());
        }
        return Host.open(target, design, sandbox);
    }

    /** The batches with their references, which for a design with LFOs depend on the target. */
    private List<List<Trial>> answered(TargetId target) throws IOException {
        if (design.spec().lfos().isEmpty()) {
            return batches();
        }
        LfoRecorder recorder = new LfoRecorder(design);
        try (EngineSandbox sandbox = new EngineSandbox(engines)) {
            Host host = open(target, recorder.twin(), recorder.files(target), sandbox);
            List<List<Trial>> batches = new ArrayList<>();
            for (List<Trial> batch : batches()) {
                batches.add(recorder.follow(batch, host, target));
            }
            return batches;
        }
    }

    private List<Verdict.Measurement> measure(Host host, List<List<Trial>> batches, Tolerance tolerance)
            throws IOException {
        List<Verdict.Measurement> measurements = new ArrayList<>();
        for (List<Trial> batch : batches) {
            Iterator<double[]> outputs = host.run(Lists.map(batch, Trial::take)).iterator();
            for (Trial trial : batch) {
                measurements.add(measure(trial, outputs, tolerance));
            }
        }
        Trial first = batches.get(0).get(0);
        Optional<List<double[]>> copy = host.runDemoCopy(first.take());
        if (copy.isPresent()) {
            Verdict.Measurement same = measure(first, copy.get().iterator(), tolerance);
            measurements.add(new Verdict.Measurement(
                    "the demo's copy of the filter", Optional.empty(), same.error(), same.limit()));
        }
        for (double[] side :
                host.playDemo(new Performance(design).notes().get(0).start() + DEMO_SECONDS + design.latestEcho())) {
            if (DoubleStream.of(side).anyMatch(sample -> sample != 0) || !DiagramTrials.cancels(design)) {
                Trial.checkedPeak("the demo", side);
            }
        }
        return measurements;
    }

    /** Takes the trial's outputs from the iterator. */
    private Verdict.Measurement measure(Trial trial, Iterator<double[]> outputs, Tolerance tolerance)
            throws EngineFault {
        Setting base = Lists.find(
                        settings, setting -> setting.rate() == trial.take().rate())
                .orElseThrow();
        OptionalDouble limit = tolerance.at(
                trial.steadyNoise().orElse(base),
                !base.values().isEmpty(),
                trial.steadyNoise().isPresent());
        Trial judged = limit.isPresent() ? trial : trial.bounded();
        Optional<Setting> noise = trial.steadyNoise().filter(setting -> limit.isPresent());
        double most = limit.orElse(Accuracy.required(design.spec()));
        return new Verdict.Measurement(trial.name(), noise, judged.error(outputs), most);
    }

    /** Trials of one rate and length share a run of the engine, as far as its channels allow. */
    private List<List<Trial>> batches() {
        List<List<Trial>> batches = new ArrayList<>();
        for (Trial trial : trials) {
            TestSignals take = trial.take();
            int outputs = Math.max(Host.results(design), LfoRecorder.count(design.spec()));
            int width = Math.max(take.signals().size(), outputs);
            int room = Math.min(MAX_CHANNELS, MAX_SAMPLES / take.length()) / width;
            Predicate<TestSignals> alike = other -> other.rate() == take.rate() && other.length() == take.length();
            Optional<List<Trial>> open = Lists.find(
                    batches,
                    each -> each.size() < room && alike.test(each.get(0).take()));
            open.ifPresentOrElse(batch -> batch.add(trial), () -> batches.add(new ArrayList<>(List.of(trial))));
        }
        return batches;
    }
}
