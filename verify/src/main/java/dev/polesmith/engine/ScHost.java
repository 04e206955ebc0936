package dev.polesmith.engine;

import dev.polesmith.design.Design;
import dev.polesmith.spec.Source;
import dev.polesmith.spec.Spec;
import dev.polesmith.target.Performance;
import dev.polesmith.target.ServerWires;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Templates;
import dev.polesmith.text.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Has sclang build SynthDefs from the class and the .scd, and renders them with {@code scsynth -N}. */
public final class ScHost implements Host {
    private static final Pattern COMPLAINT =
            Pattern.compile("\\b(ERROR|FAILURE|WARNING|exception)\\b|error: |not been compiled");

    /** Very rarely scsynth aborts with this alone, on a score that it otherwise renders. It gets a second try. */
    private static final String RARE_ABORT = "complained: terminate called without an active exception";

    /** The line of a class's header that asks for more wires than the server has by default. */
    private static final Pattern WIRES =
            Pattern.compile("(?m)^//   Before the server boots: s.options.numWireBufs = (\\d+)$");

    /** The time that sclang is given for each section, as the samples that could be filtered in it. */
    private static final long WORK_TO_DEFINE = 1_000_000;

    /** And for each letter of the class, since a saturating ladder is as long as 25 plain sections. */
    private static final long WORK_FOR_A_LETTER = 100;

    private static final int LONGEST_TO_DOUBLE = 12_000;

    /** Enough for two copies of a filter, each within the usual wires. */
    private static final String WIRES_FOR_TWO = " -w " + 2 * ServerWires.USUAL;

    /** The model of the script that builds the SynthDefs. */
    public record Script(
            String name, String lowerName, int channels, List<String> controls, boolean expands, String seconds) {}

    /** The model of sclang's configuration. */
    public record ClassPaths(String classes, List<String> excluded) {}

    private final Design design;
    private final EngineSandbox sandbox;

    private final String wires;

    ScHost(Design design, EngineSandbox sandbox) throws IOException {
        this.design = design;
        this.sandbox = sandbox;
        String source = Files.readString(sandbox.file("filter/" + design.name() + ".sc"));
        Matcher asked = WIRES.matcher(source);
        this.wires = asked.find() ? " -w " + asked.group(1) : "";

        // The .scd's function is given an array, unless a second copy would be slow to build or short of wires.
        boolean expands = design.spec().inputCount() == 1 && wires.isEmpty() && source.length() < LONGEST_TO_DOUBLE;
        List<String> arguments = Host.arguments(
                design.spec(), i -> "read.(bus + " + i + ", 1)", i -> "slow.(read.(bus + " + i + ", 1))");
        Script model = new Script(
                design.name(),
                Words.lowerCamel(design.name()),
                design.spec().inputCount(),
                arguments.subList(design.spec().inputCount(), arguments.size()),
                expands,
                Numbers.exact(new Performance(design).seconds()));

        long work =
                WORK_TO_DEFINE * design.leaves(design.spec().nominal()).size() + WORK_FOR_A_LETTER * source.length();
        String script = Templates.fill("verify/sclang", model);
        interpret(sandbox, script, work * design.spec().channels());
    }

    /** Has sclang run a script, with the classes in the folder {@code filter}. */
    public static void interpret(EngineSandbox sandbox, String script, long work) throws IOException {
        // A copy of the class that the user has installed would be a duplicate.
        List<String> extensions = Stream.ofNullable(System.getenv("LOCALAPPDATA"))
                .map(folder -> escaped(Path.of(folder, "SuperCollider", "Extensions")))
                .toList();
        sandbox.write(
                "conf.yaml",
                Templates.fill("verify/sclang-conf", new ClassPaths(escaped(sandbox.file("filter")), extensions)));
        sandbox.write("define.scd", script);
        sandbox.run(Engine.SCLANG, List.of("-u", "0", "-l", "conf.yaml", "define.scd"), COMPLAINT, work);
    }

    /** A path as it stands between YAML's double quotes. */
    private static String escaped(Path path) {
        return path.toString().replace("\\", "\\\\").replace("\"", "\\\"");
    }

    @Override
    public List<double[]> run(List<TestSignals> takes) throws IOException {
        return run("fromClass", takes, wires);
    }

    @Override
    public Optional<List<double[]>> runDemoCopy(TestSignals take) throws IOException {
        return Optional.of(run("fromFunction", List.of(take), wires.isEmpty() ? WIRES_FOR_TWO : wires));
    }

    @Override
    public List<double[]> playDemo(double seconds) throws IOException {

        Spec spec = design.spec();
        OfflineInput.write(spec, seconds, sandbox);
        OscScore score = load("demo");
        if (spec.instrument().source() instanceof Source.SoundFile) {
            score.at(0, "/b_allocReadChannel", 0, "filter/" + OfflineInput.FILE, 0, 0, 0);
        }
        if (OfflineInput.isLive(spec)) {
            Files.copy(sandbox.file(OfflineInput.INPUT), sandbox.file("in.wav"), StandardCopyOption.REPLACE_EXISTING);
        }
        score.append(sandbox.file("notes.osc"), seconds);
        int inputs = OfflineInput.isLive(spec) ? spec.inputCount() : 0;
        score.end(seconds);
        render(sandbox, score, (int) spec.nominal().rate(), inputs, 2, Host.work(design, seconds), wires);
        return sandbox.takeSound("out.wav");
    }

    private OscScore load(String definition) throws IOException {
        return new OscScore()
                .at(0, "/d_load", sandbox.file(definition + ".scsyndef").toString());
    }

    private List<double[]> run(String definition, List<TestSignals> takes, String options) throws IOException {
        TestSignals first = takes.get(0);
        List<IntToDoubleFunction> signals =
                takes.stream().flatMap(take -> take.signals().stream()).toList();
        sandbox.writeSound("in.wav", first.wholeRate(), first.length(), signals);
        OscScore score = load(definition);
        int outputs = takes.size() * Host.results(design);
        for (int i = 0; i < takes.size(); i++) {
            int bus = outputs + i * first.signals().size();
            score.at(0, "/s_new", definition, 1000 + i, 0, 0, "bus", bus, "out", i * Host.results(design));
        }
        score.end((double) first.length() / first.wholeRate());
        render(sandbox, score, first.wholeRate(), signals.size(), outputs, Host.work(design, takes), options);
        return sandbox.takeSound("out.wav");
    }

    /** Has the server render a score into {@code out.wav}, with any inputs from {@code in.wav}. */
    public static void render(
            EngineSandbox sandbox, OscScore score, int rate, int inputs, int outputs, long work, String options)
            throws IOException {
        score.write(sandbox.file("score.osc"));
        String arguments = "-N score.osc " + (inputs == 0 ? "_" : "in.wav") + " out.wav " + rate
                + " WAV float -m 262144 -D 0 -V -1 -i " + inputs + " -o " + outputs + " -z " + TestSignals.BLOCK
                + options;
        List<String> words = List.of(arguments.split(" ", -1));
        try {
            sandbox.run(Engine.SCSYNTH, words, COMPLAINT, work);
        } catch (EngineFault fault) {
            if (!String.valueOf(fault.getMessage()).endsWith(RARE_ABORT)) {
                throw fault;
            }
            sandbox.run(Engine.SCSYNTH, words, COMPLAINT, work);
        }
    }
}
