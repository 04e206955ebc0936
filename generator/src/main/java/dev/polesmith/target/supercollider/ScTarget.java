package dev.polesmith.target.supercollider;

import dev.polesmith.design.Design;
import dev.polesmith.plan.HostProfile;
import dev.polesmith.plan.Precision;
import dev.polesmith.plan.Program;
import dev.polesmith.source.Messages;
import dev.polesmith.spec.Spec;
import dev.polesmith.target.FileKind;
import dev.polesmith.target.GeneratedFile;
import dev.polesmith.target.Header;
import dev.polesmith.target.Names;
import dev.polesmith.target.Options;
import dev.polesmith.target.Performance;
import dev.polesmith.target.PluginBase;
import dev.polesmith.target.Ports;
import dev.polesmith.target.Sclang;
import dev.polesmith.target.ServerMemory;
import dev.polesmith.target.ServerWires;
import dev.polesmith.target.TakenNames;
import dev.polesmith.target.Voice;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Writes a class with its help page, and a file of SynthDefs around a copy of the same graph. */
public final class ScTarget implements PluginBase {
    private static final String WORD = "supercollider";

    private final Set<String> taken = TakenNames.of(ScTarget.class);

    /** What the templates read. {@code fixedRate}, {@code wires} and {@code memory} are empty where the server needs no setting. */
    public record Model(
            Header header,
            String name,
            String lowerName,
            int channels,
            boolean multichannel,
            Sclang.Channels sound,
            String fixedRate,
            String wires,
            String memory,
            List<Knob> controls,
            GraphCode code,
            Voice voice,
            ScVoice synth,
            HelpPage help,
            boolean plugin) {}

    @Override
    public HostProfile rules() {
        return new HostProfile(
                Precision.SINGLE, ScRules.ALL, 3e-8, Set.of(HostProfile.Skill.REPEATS_ROWS, HostProfile.Skill.RAMPS));
    }

    @Override
    public List<FileKind> files() {
        return List.of(
                new FileKind("%s.sc", "// %s", false),
                new FileKind("%s.scd", "// %s", true),
                new FileKind("HelpSource/Classes/%s.schelp", "\n%s", true));
    }

    @Override
    public List<String> largeTemplates() {
        return List.of("supercollider/graph", "supercollider/synths", "supercollider/voice", "supercollider/help");
    }

    @Override
    public boolean playsSoundFiles() {
        return true;
    }

    @Override
    public Optional<String> meaningOf(String name) {
        return taken.contains(name) ? Optional.of("a class or keyword of SuperCollider") : Optional.empty();
    }

    @Override
    public boolean admits(Design design, Program program, boolean named, Messages messages) {
        ScGraph graph = ScGraph.of(program, Ports.copies(design.spec(), program));
        if (graph.names().all().size() > ScGraph.MAX_NAMES) {
            messages.unable(
                    named,
                    design.spec().place(),
                    "this filter needs more values at once than the 255 variables of a SuperCollider function",
                    "use the target `supercollider-plugin`, or fewer controls and LFOs");
            return false;
        }
        ServerWires.warn(design, graph.wires(), messages);
        ServerMemory.of(design, Float.BYTES).warn(design, messages);
        return true;
    }

    @Override
    public List<GeneratedFile> write(Design design, Program planned, Performance performance, Options options) {
        return writeFor(WORD, design, planned, performance, options);
    }

    @Override
    public List<GeneratedFile> writeFor(
            String word, Design design, Program planned, Performance performance, Options options) {
        boolean plugin = !word.equals(WORD);
        Spec spec = design.spec();
        ScGraph graph = ScGraph.of(planned, Ports.copies(spec, planned));
        Names names = graph.names();
        List<Knob> knobs = Knob.of(graph.program(), names);
        NoteCode code = NoteCode.of(spec, performance.formulas(), knobs);
        Voice voice = Voice.of(spec, performance, code.printer());
        int wires = ServerWires.setting(plugin ? ServerWires.ofPlugin(design, planned) : graph.wires());
        Model model = new Model(
                Header.of(design, options, "-t " + word, 96, Sclang::escape),
                design.name(),
                Words.lowerCamel(design.name()),
                spec.channels(),
                spec.channels() > 1,
                Sclang.Channels.of(spec, planned, names),
                spec.sampleRate().isPresent() ? Numbers.exact(spec.nominal().rate()) : "",
                wires > 0 ? Integer.toString(wires) : "",
                ServerMemory.of(design, plugin ? Double.BYTES : Float.BYTES).setting(),
                knobs,
                GraphCode.of(graph, names),
                voice,
                ScVoice.of(spec, performance, voice, knobs, code),
                HelpPage.of(design, options, word),
                plugin);
        String help = "HelpSource/Classes/" + design.name() + ".schelp";
        return List.of(
                options.file(design.name() + ".sc", word + "/class", model),
                options.file(design.name() + ".scd", "supercollider/synths", model),
                options.file(help, "supercollider/help", model));
    }
}
