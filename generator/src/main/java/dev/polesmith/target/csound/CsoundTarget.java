package dev.polesmith.target.csound;

import dev.polesmith.design.Design;
import dev.polesmith.kernel.Rate;
import dev.polesmith.kernel.Var;
import dev.polesmith.plan.HostProfile;
import dev.polesmith.plan.HostProfile.Skill;
import dev.polesmith.plan.Precision;
import dev.polesmith.plan.Program;
import dev.polesmith.spec.Spec;
import dev.polesmith.target.FileKind;
import dev.polesmith.target.GeneratedFile;
import dev.polesmith.target.Header;
import dev.polesmith.target.Names;
import dev.polesmith.target.Options;
import dev.polesmith.target.Performance;
import dev.polesmith.target.PluginBase;
import dev.polesmith.target.TakenNames;
import dev.polesmith.target.Voice;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Writes an opcode to include, and a complete orchestra and score around a copy of it. */
public final class CsoundTarget implements PluginBase {
    /** Families of opcodes that come with some builds of Csound only. */
    private static final Pattern OPTIONAL_OPCODES = Pattern.compile("(FL|OSC|ATS)[a-z]\\w*|(STK|Jacko)[A-Z]\\w*");

    private final Set<String> taken = TakenNames.of(CsoundTarget.class);

    /** The template's own variables, less their rate's letter. */
    private static final Set<String> RESERVED = Set.of(
            "zero huge minusHuge default out round substep line keep tieOwner tieLength tieBlock lead waited unchecked quiet"
                    .split(" ", -1));

    /** What the templates read. With {@code plugin}, the opcode is compiled, and the orchestra only calls it. */
    public record Model(
            Header header,
            String name,
            String rate,
            FilterOpcode opcode,
            Voice voice,
            CsoundInstrument instrument,
            List<String> score,
            boolean plugin) {}

    @Override
    public HostProfile rules() {
        return new HostProfile(
                Precision.DOUBLE,
                CsoundRules.ALL,
                0,
                Set.of(Skill.OVERSAMPLES, Skill.ITERATES, Skill.REPEATS_ROWS, Skill.RAMPS));
    }

    @Override
    public List<FileKind> files() {
        return List.of(new FileKind("%s.udo", "; %s", false), new FileKind("%s.csd", "; %s", true));
    }

    @Override
    public List<String> largeTemplates() {
        return List.of("csound/opcode", "csound/instrument");
    }

    @Override
    public boolean playsSoundFiles() {
        return true;
    }

    @Override
    public Optional<String> meaningOf(String name) {
        return taken.contains(name) || OPTIONAL_OPCODES.matcher(name).matches()
                ? Optional.of("a Csound opcode or keyword")
                : Optional.empty();
    }

    @Override
    public List<GeneratedFile> write(Design design, Program program, Performance performance, Options options) {
        Model model = model("", design, program, performance, options);
        return List.of(
                options.file(design.name() + ".udo", "csound/udo", model),
                options.file(design.name() + ".csd", "csound/csd", model));
    }

    @Override
    public List<GeneratedFile> writeFor(
            String plugin, Design design, Program program, Performance performance, Options options) {
        return List.of(options.file(
                design.name() + ".csd", "csound/csd", model(plugin, design, program, performance, options)));
    }

    /** The plugin's word is empty for the stock opcode. */
    private static Model model(
            String plugin, Design design, Program planned, Performance performance, Options options) {
        Retuning retuning = Retuning.of(planned);
        Program program = retuning.program();
        Set<Var> apart = retuning.apart();
        // Values of the init pass are read again while the note plays, so each needs a name of its own.
        Names names = new Names(
                program,
                Set.copyOf(Lists.concat(RESERVED, retuning.tellsRows() ? List.of("moved") : List.of())),
                variable -> !variable.rate().atMost(Rate.SETUP) && !apart.contains(variable));
        CsoundPrinter printer = new CsoundPrinter(names, false);
        Spec spec = design.spec();
        List<String> controls = printer.each(program.controls().values());
        NoteCode code = NoteCode.of(performance);
        Voice voice = Voice.of(spec, performance, code.printer());
        return new Model(
                Header.of(design, options, "-t " + (plugin.isEmpty() ? "csound" : plugin), 96, CsoundTarget::escape),
                design.name(),
                Numbers.exact(spec.nominal().rate()),
                FilterOpcode.of(design, retuning, names, controls),
                voice,
                CsoundInstrument.of(design, voice, controls, code),
                Score.lines(spec, performance, voice),
                !plugin.isEmpty());
    }

    /** Breaks up what Csound acts on even in a comment: a section's tag, a block comment and a line's continuation. */
    private static String escape(String text) {
        String untagged = text.replaceAll("<(?=/?Cs)", "< ");
        return untagged.replace("/*", "/ *").replace("*/", "* /").replaceAll("\\\\$", "\\\\.");
    }
}
