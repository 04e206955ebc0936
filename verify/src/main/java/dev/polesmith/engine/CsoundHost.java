package dev.polesmith.engine;

import dev.polesmith.design.Design;
import dev.polesmith.spec.Spec;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Templates;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs an opcode in Csound, one note for each take, between two multichannel files. Only a plugin has a library. */
record CsoundHost(Design design, EngineSandbox sandbox, String library) implements Host {
    /** Csound 7 warns that the output file exists, and of opcode names that 6 has no other for. */
    private static final Pattern COMPLAINT = Pattern.compile(
            "(?i)\\berror\\b|\\b[1-9]\\d* errors\\b|\\bwarning\\b(?!.*\\b(deprecated|renamed|out\\.wav\\W* exis?ts)\\b)");

    private static final Pattern OPCODE_IN_DEMO = Pattern.compile("(?ms)^#ifndef .*?^#end$");
    private static final String END_OF_ORCHESTRA = "</CsInstruments>";
    private static final List<String> OFFLINE = List.of("-d", "-m4", "-W", "--format=double", "-K", "-o", "out.wav");

    /** The model of the orchestra. Each note names its first input channel and its first output channel. */
    public record Orchestra(
            String name,
            String include,
            int rate,
            int block,
            int inputCount,
            int outputCount,
            List<String> arguments,
            int results,
            String seconds,
            List<String> notes) {}

    CsoundHost(Design design, EngineSandbox sandbox) {
        this(design, sandbox, "");
    }

    @Override
    public List<double[]> run(List<TestSignals> takes) throws IOException {
        return run(include(), takes);
    }

    private String include() {
        return library.isEmpty() ? "filter/" + design.name() + ".udo" : "";
    }

    @Override
    public Optional<List<double[]>> runDemoCopy(TestSignals take) throws IOException {
        if (!library.isEmpty()) {
            return Optional.empty();
        }
        Matcher opcode = OPCODE_IN_DEMO.matcher(Files.readString(sandbox.file(demo())));
        if (!opcode.find()) {
            throw new EngineFault("the .csd does not hold the opcode");
        }
        sandbox.write("copy.udo", opcode.group() + "\n");
        return Optional.of(run("copy.udo", List.of(take)));
    }

    @Override
    public List<UnusualCall> runVariants(TestSignals take) throws IOException {
        CsoundNotes notes = new CsoundNotes(design, take, include());
        notes.write(sandbox);
        return notes.variants(render(
                List.of("--sample-accurate", "-i", "in.wav", "run.csd"),
                Host.work(design, Collections.nCopies(CsoundNotes.HEARD, take))));
    }

    @Override
    public List<double[]> playDemo(double seconds) throws IOException {
        Spec spec = design.spec();
        OfflineInput.write(spec, seconds, sandbox);
        String text = OfflineInput.playedBy(Files.readString(sandbox.file(demo())), path -> '"' + path + '"', spec);
        String stop = "event_i \"e\", 0, " + Numbers.exact(seconds) + "\n";
        sandbox.write("filter/verify-demo.csd", text.replace(END_OF_ORCHESTRA, stop + END_OF_ORCHESTRA));
        List<String> input = OfflineInput.isLive(spec) ? List.of("-i", OfflineInput.INPUT) : List.of();
        return render(Lists.concat(input, List.of("filter/verify-demo.csd")), Host.work(design, seconds));
    }

    /** Csound refuses a block that is longer than a second. */
    static int block(TestSignals take) {
        return Math.min(TestSignals.BLOCK, Integer.highestOneBit(take.wholeRate()));
    }

    private String demo() {
        return "filter/" + design.name() + ".csd";
    }

    private List<double[]> run(String include, List<TestSignals> takes) throws IOException {
        TestSignals first = takes.get(0);
        List<IntToDoubleFunction> signals = Lists.flatMap(takes, take -> take.signals());
        sandbox.writeSound("in.wav", first.wholeRate(), first.length(), signals);
        int stride = first.signals().size();
        int results = Host.results(design);
        Orchestra model = new Orchestra(
                design.name(),
                include,
                first.wholeRate(),
                block(first),
                signals.size(),
                takes.size() * results,
                Host.arguments(design.spec(), i -> "a" + i, i -> "downsamp:k(a" + i + ")"),
                results,
                Numbers.exact((double) first.length() / first.wholeRate()),
                Lists.generate(takes.size(), i -> (1 + i * stride) + " " + (1 + i * results)));
        sandbox.write("run.csd", Templates.fill("verify/csound", model));
        return render(List.of("-i", "in.wav", "run.csd"), Host.work(design, takes));
    }

    private List<double[]> render(List<String> arguments, long work) throws IOException {
        List<String> plugin = library.isEmpty() ? List.of() : List.of("--opcode-lib=./" + library);
        sandbox.run(Engine.CSOUND, Lists.concat(Lists.concat(OFFLINE, plugin), arguments), COMPLAINT, work);
        return sandbox.takeSound("out.wav");
    }
}
