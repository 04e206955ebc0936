package dev.polesmith.engine;

import dev.polesmith.design.Design;
import dev.polesmith.spec.Spec;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Templates;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Runs an abstraction in Pd's batch mode, one copy for each take, between tables. */
public record PdHost(Design design, EngineSandbox sandbox) implements Host {
    /** Pd has nothing to say about a sound patch, and exits with 0 after a broken one. */
    private static final Pattern COMPLAINT = Pattern.compile("^(?!.*biggest amplitude).");

    /** The model of one copy of the filter. {@code recorders} holds the number of each one's object. */
    public record Take(String name, List<String> sources, List<Integer> recorders) {}

    /** The model of the stand-ins for {@code dac~} and {@code adc~}. */
    public record StandIns(String name, int length, String message, String input, List<Microphone> microphones) {}

    /** A channel of the input: its place across the patch, and the numbers of its objects. */
    public record Microphone(int x, int player, int outlet) {}

    /** The model of the patch that runs the objects, and of its parts. */
    public record Run(List<String> objects, int samples, int block) {}

    @Override
    public List<double[]> run(List<TestSignals> takes) throws IOException {
        TestSignals first = takes.get(0);
        List<String> objects = new ArrayList<>();
        for (int i = 0; i < takes.size(); i++) {
            List<IntToDoubleFunction> signals = takes.get(i).signals();
            for (int j = 0; j < signals.size(); j++) {
                sandbox.writeSound(i + "-" + j + ".wav", first.wholeRate(), first.length(), List.of(signals.get(j)));
            }
            objects.add("verify-take " + i + " " + first.length());
        }
        List<String> sources = Host.arguments(design.spec(), i -> "verify-signal~", i -> "verify-control");
        Take model =
                new Take(design.name(), sources, Lists.generate(Host.results(design), i -> sources.size() + i + 1));
        sandbox.write("verify-take.pd", Templates.fill("verify/pd-take", model));
        render(objects, first.wholeRate(), first.length(), Host.work(design, takes));
        List<double[]> outputs = new ArrayList<>();
        for (int i = 0; i < takes.size(); i++) {
            for (int j = 0; j < Host.results(design); j++) {
                outputs.addAll(sandbox.takeSound(i + "-" + j + "-out.wav"));
            }
        }
        return outputs;
    }

    /** The help patch runs with a recorder in the place of its {@code dac~}, and a player in that of its {@code adc~}. */
    @Override
    public List<double[]> playDemo(double seconds) throws IOException {
        return playDemo(seconds, design.name() + "-play bang");
    }

    /** The message goes out once the sound is on, in place of a click. */
    List<double[]> playDemo(double seconds, String message) throws IOException {
        Spec spec = design.spec();
        int rate = (int) spec.nominal().rate();
        int length = (int) (seconds * rate);
        OfflineInput.write(spec, seconds, sandbox);
        String help = OfflineInput.playedBy(
                Files.readString(sandbox.file("filter/" + design.name() + "~-help.pd")),
                path -> "read -resize " + path.replace(" ", "\\ ") + " ",
                spec);
        sandbox.write(
                "filter/verify-demo.pd",
                help.replaceAll("(?m)^(#X obj \\d+ \\d+) dac~", "$1 verify-speakers~")
                        .replaceAll("(?m)^(#X obj \\d+ \\d+) adc~", "$1 verify-microphones~"));
        List<Microphone> microphones = IntStream.rangeClosed(1, spec.inputCount())
                .mapToObj(i -> new Microphone(20 * i, 3 * i + 2, 3 * i + 3))
                .toList();
        StandIns model = new StandIns(design.name(), length, message, OfflineInput.INPUT, microphones);
        for (String part : List.of("speakers~", "microphones~")) {
            sandbox.write("verify-" + part + ".pd", Templates.fill("verify/pd-" + part, model));
        }
        render(List.of("verify-demo"), rate, length, Host.work(design, seconds));
        return List.of(
                sandbox.takeSound("left-out.wav").get(0),
                sandbox.takeSound("right-out.wav").get(0));
    }

    private void render(List<String> objects, int rate, int length, long work) throws IOException {
        Run model = new Run(objects, length + 2 * TestSignals.BLOCK, TestSignals.BLOCK);
        for (String part : List.of("recorder~", "signal~", "control")) {
            sandbox.write("verify-" + part + ".pd", Templates.fill("verify/pd-" + part, model));
        }
        sandbox.write("run.pd", Templates.fill("verify/pd-run", model));
        open(sandbox, "run.pd", rate, work);
    }

    /** Runs a patch in batch mode, until it quits. */
    public static void open(EngineSandbox sandbox, String patch, int rate, long work) throws IOException {
        String arguments = "-nogui -batch -noaudio -nomidi -noprefs -nrt -stderr -path . -path filter -r " + rate;
        sandbox.run(Engine.PD, List.of((arguments + " -open " + patch).split(" ", -1)), COMPLAINT, work);
    }
}
