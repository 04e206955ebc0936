package dev.polesmith.target.supercollider;

import dev.polesmith.design.Design;
import dev.polesmith.kernel.Var;
import dev.polesmith.plan.HostProfile;
import dev.polesmith.plan.Precision;
import dev.polesmith.plan.Program;
import dev.polesmith.source.Messages;
import dev.polesmith.spec.Control;
import dev.polesmith.target.CodeBlock;
import dev.polesmith.target.DemoSweep;
import dev.polesmith.target.GeneratedFile;
import dev.polesmith.target.Header;
import dev.polesmith.target.Names;
import dev.polesmith.target.Options;
import dev.polesmith.target.Performance;
import dev.polesmith.target.Sclang;
import dev.polesmith.target.ServerWires;
import dev.polesmith.target.TakenNames;
import dev.polesmith.target.Target;
import dev.polesmith.target.Voice;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Writes a class with its help page, and a file of SynthDefs around a copy of the same graph. */
public final class ScTarget implements Target {
    private static final int SLIDER_HEIGHT = 28;
    private static final int MOST_SLIDERS_SHOWN = 20;

    /** The template's function {@code convolve} sums at least this many taps directly. */
    private static final int DIRECT_TAPS = 64;

    private final Set<String> taken = TakenNames.of(ScTarget.class);

    /** A control, and its path in the demo. {@code key} is its name as an argument of a SynthDef. */
    public record Argument(String name, String key, boolean audioRate, String initial, String turn, String curve) {}

    @Override
    public HostProfile rules() {
        return new HostProfile(Precision.SINGLE, ScRules.ALL, 3e-8, Set.of());
    }

    @Override
    public Optional<String> meaningOf(String name) {
        return taken.contains(name) ? Optional.of("a class or keyword of SuperCollider") : Optional.empty();
    }

    @Override
    public boolean admits(Design design, Program program, boolean named, Messages messages) {
        ScGraph graph = ScGraph.of(program, design.spec().channels());
        if (graph.names().all().size() > ScGraph.MAX_NAMES) {
            messages.unable(
                    named,
                    design.spec().place(),
                    "this filter needs more values at once than the 255 variables of a SuperCollider function",
                    "use the target `supercollider-plugin`, or fewer controls and LFOs");
            return false;
        }
        ServerWires.warn(design, graph.wires(), messages);
        return true;
    }

    @Override
    public List<GeneratedFile> write(Design design, Program planned, Performance performance, Options options) {
        ScGraph graph = ScGraph.of(planned, design.spec().channels());
        Program program = graph.program();
        Names names = graph.names();
        ScStatements statements = new ScStatements(names, graph);
        List<String> variables = new ArrayList<>(names.all());
        variables.removeAll(program.arguments().stream().map(names::of).toList());
        variables.remove(names.of(Var.SAMPLE_RATE));
        Map<String, Object> model = new HashMap<>();
        model.put("header", Header.of(design, options, "-t supercollider", 96, Sclang::escape));
        model.put("name", design.name());
        model.put("lowerName", Words.lowerCamel(design.name()));
        design.spec().sampleRate().ifPresent(rate -> model.put("fixedRate", Numbers.exact(rate)));
        model.put("readsSampleRate", program.reads(Var.SAMPLE_RATE));

        Map<Control, String> arguments = new LinkedHashMap<>();
        program.controls().forEach((control, variable) -> arguments.put(control, names.of(variable)));
        Map<Control, String> keys = VoiceNames.shortened(arguments);
        model.put(
                "controls",
                program.controls().entrySet().stream()
                        .map(control -> argument(
                                control.getKey(),
                                names.of(control.getValue()),
                                Objects.requireNonNull(keys.get(control.getKey()))))
                        .toList());
        model.put("variables", Words.wrap(String.join(", ", variables), 88));
        model.put("body", CodeBlock.of(program.paragraphs(), statements::lines));
        model.put("slots", statements.slots());
        model.put("lanes", graph.lanes());
        model.put("sharesFrame", graph.sharesFrame());
        model.put("prunes", graph.hasManyWaits());
        model.put("fenced", !graph.fences().isEmpty());
        model.put("wires", ServerWires.setting(graph.wires()));
        model.put("results", program.outputs().stream().map(names::of).toList());
        model.put("channels", design.spec().channels());
        model.put("convolves", !program.convolutions().isEmpty());

        model.put(
                "usesFft",
                program.convolutions().stream().anyMatch(each -> each.taps().size() > DIRECT_TAPS));
        Map<Control, String> inVoice = VoiceNames.of(arguments);
        model.put(
                "voice", Voice.of(design.spec(), performance, control -> Objects.requireNonNull(inVoice.get(control))));
        model.put(
                "windowHeight",
                SLIDER_HEIGHT
                        * (4
                                + Math.min(
                                        MOST_SLIDERS_SHOWN,
                                        arguments.size() + (program.outputs().size() > 1 ? 1 : 0))));
        return List.of(
                options.file(design.name() + ".sc", "supercollider/class", model),
                options.file(design.name() + ".scd", "supercollider/synths", model),
                HelpPage.of(design, options, model));
    }

    private static Argument argument(Control control, String name, String key) {
        DemoSweep demo = DemoSweep.of(control);
        return new Argument(
                name,
                key,
                control.audioRate(),
                Numbers.exact(demo.start()),
                Numbers.exact(demo.turn()),
                demo.exponential() ? "exp" : "lin");
    }
}
