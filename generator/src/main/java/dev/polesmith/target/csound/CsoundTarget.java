package dev.polesmith.target.csound;

import dev.polesmith.design.Design;
import dev.polesmith.kernel.Rate;
import dev.polesmith.kernel.Var;
import dev.polesmith.plan.HostProfile;
import dev.polesmith.plan.Precision;
import dev.polesmith.plan.Program;
import dev.polesmith.target.CodeBlock;
import dev.polesmith.target.GeneratedFile;
import dev.polesmith.target.Header;
import dev.polesmith.target.Names;
import dev.polesmith.target.Options;
import dev.polesmith.target.Performance;
import dev.polesmith.target.Ports;
import dev.polesmith.target.TakenNames;
import dev.polesmith.target.Target;
import dev.polesmith.target.Voice;
import dev.polesmith.text.Numbers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Writes an opcode to include, and a complete orchestra and score around a copy of it. */
public final class CsoundTarget implements Target {
    /** Families of opcodes that come with some builds of Csound only. */
    private static final Pattern OPTIONAL_OPCODES = Pattern.compile("(FL|OSC|ATS)[a-z]\\w*|(STK|Jacko)[A-Z]\\w*");

    private final Set<String> taken = TakenNames.of(CsoundTarget.class);

    /** The template's own variables, less their rate's letter. */
    private static final Set<String> RESERVED = Set.of(
            "zero huge minusHuge default out substep line keep tieOwner tieLength tieBlock lead waited unchecked quiet"
                    .split(" ", -1));

    @Override
    public HostProfile rules() {
        return new HostProfile(Precision.DOUBLE, CsoundRules.ALL, 0, Set.of(HostProfile.Skill.OVERSAMPLES));
    }

    @Override
    public Optional<String> meaningOf(String name) {
        return taken.contains(name) || OPTIONAL_OPCODES.matcher(name).matches()
                ? Optional.of("a Csound opcode or keyword")
                : Optional.empty();
    }

    @Override
    public List<GeneratedFile> write(Design design, Program program, Performance performance, Options options) {
        // Values of the init pass are read again while the note plays, so each needs a name of its own.
        Names names = new Names(program, RESERVED, variable -> !variable.rate().atMost(Rate.SETUP));
        CsoundPrinter printer = new CsoundPrinter(names, false);
        CsoundStatements statements = new CsoundStatements(design.name(), program, names);
        List<CodeBlock> body = CodeBlock.of(program.paragraphs(), statements::lines);
        List<Var> controls = List.copyOf(program.controls().values());
        Map<String, Object> model = new HashMap<>();
        model.put("header", Header.of(design, options, "-t csound", 96, CsoundTarget::escape));
        model.put("name", design.name());
        model.put("rate", Numbers.exact(design.spec().nominal().rate()));
        model.put("fixedRate", design.spec().sampleRate().isPresent());
        model.put("controlTypes", printer.types(controls));
        model.put("controls", controls.stream().map(printer::print).toList());
        model.put("inputs", Ports.inputs(design.spec(), "aIn", "_"));
        model.put("outputs", Ports.outputs(design.spec(), "aOut", "_"));
        model.put(
                "tables",
                program.convolutions().stream()
                        .map(convolution -> TapTable.of(design.name(), convolution))
                        .toList());
        model.put("helpers", statements.loops());
        model.put("waits", statements.loops().stream().anyMatch(LoopOpcode::waits));
        model.put("takesValues", controls.stream().anyMatch(control -> control.rate() == Rate.CONTROL));
        model.put(
                "signals",
                controls.stream()
                        .filter(control -> control.rate() == Rate.AUDIO)
                        .map(printer::print)
                        .toList());
        model.put("saturates", design.saturates());
        model.put("body", body);
        model.put("results", program.outputs().stream().map(printer::print).toList());
        model.put(
                "overloads",
                Overloads.of(
                        design.name(), controls.stream().map(printer::print).toList()));
        Voice voice = Voice.of(
                design.spec(),
                performance,
                control ->
                        printer.print(Objects.requireNonNull(program.controls().get(control))));
        model.put("voice", voice);
        model.put("score", Score.lines(voice));
        return List.of(
                options.file(design.name() + ".udo", "csound/udo", model),
                options.file(design.name() + ".csd", "csound/csd", model));
    }

    /** Breaks up what Csound acts on even in a comment: a section's tag, a block comment and a line's continuation. */
    private static String escape(String text) {
        return text.replaceAll("<(?=/?Cs)", "< ")
                .replace("/*", "/ *")
                .replace("*/", "* /")
                .replaceAll("\\\\$", "\\\\.");
    }
}
