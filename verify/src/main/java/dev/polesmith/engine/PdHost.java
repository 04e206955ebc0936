package dev.polesmith.engine;

import dev.polesmith.design.Design;
import dev.polesmith.spec.Spec;
import dev.polesmith.text.Templates;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;

/** Runs an abstraction in Pd's batch mode, one copy for each take, between tables. */
final class PdHost implements Host {
    /** Pd has nothing to say about a sound patch, and exits with 0 after a broken one. */
    private static final Pattern COMPLAINT = Pattern.compile("^(?!.*biggest amplitude).");

    private final Design design;
    private final EngineSandbox sandbox;

    PdHost(Design design, EngineSandbox sandbox) {
        this.design = design;
        this.sandbox = sandbox;
    }

    @Override
    public List<double[]> run(List<TestSignals> takes) throws IOException, EngineFault {
        TestSignals first = takes.get(0);
        List<String> objects = new ArrayList<>();
        for (int i = 0; i < takes.size(); i++) {
            List<IntToDoubleFunction> signals = takes.get(i).signals();
            for (int j = 0; j < signals.size(); j++) {
                Wav.write(sandbox.file(i + "-" + j + ".wav"), first.rate(), first.length(), List.of(signals.get(j)));
            }
            objects.add("verify-take " + i + " " + first.length());
        }
        Map<String, Object> model =
                Map.of("name", design.name(), "audioRate", Host.audioRates(design), "results", Host.results(design));
        sandbox.write("verify-take.pd", Templates.fill("verify/pd-take", model));
        render(objects, first.rate(), first.length(), Host.work(design, takes));
        List<double[]> outputs = new ArrayList<>();
        for (int i = 0; i < takes.size(); i++) {
            for (int j = 0; j < Host.results(design); j++) {
                outputs.addAll(Wav.take(sandbox.file(i + "-" + j + "-out.wav")));
            }
        }
        return outputs;
    }

    /** The help patch runs with a recorder in the place of its {@code dac~}, and a player in that of its {@code adc~}. */
    @Override
    public List<double[]> playDemo(double seconds) throws IOException, EngineFault {
        return playDemo(seconds, design.name() + "-play bang");
    }

    /** The message goes out once the sound is on, in place of a click. */
    List<double[]> playDemo(double seconds, String message) throws IOException, EngineFault {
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
        Map<String, Object> model = Map.of(
                "length",
                length,
                "message",
                message,
                "name",
                design.name(),
                "channels",
                spec.channels(),
                "input",
                OfflineInput.INPUT);
        for (String part : List.of("speakers~", "microphones~")) {
            sandbox.write("verify-" + part + ".pd", Templates.fill("verify/pd-" + part, model));
        }
        render(List.of("verify-demo"), rate, length, Host.work(design, seconds));
        return List.of(
                Wav.take(sandbox.file("left-out.wav")).get(0),
                Wav.take(sandbox.file("right-out.wav")).get(0));
    }

    private void render(List<String> objects, int rate, int length, long work) throws IOException, EngineFault {
        for (String part : List.of("recorder~", "signal~", "control")) {
            sandbox.write(
                    "verify-" + part + ".pd", Templates.fill("verify/pd-" + part, Map.of("block", TestSignals.BLOCK)));
        }
        sandbox.write(
                "run.pd",
                Templates.fill("verify/pd-run", Map.of("objects", objects, "samples", length + 2 * TestSignals.BLOCK)));
        String arguments = "-nogui -batch -noaudio -nomidi -noprefs -nrt -stderr -r " + rate
                + " -path . -path filter -open run.pd";
        sandbox.run(Engine.PD, List.of(arguments.split(" ", -1)), COMPLAINT, work);
    }
}
