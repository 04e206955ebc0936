package dev.polesmith.target.csound;

import dev.polesmith.design.Design;
import dev.polesmith.form.Precision;
import dev.polesmith.form.Program;
import dev.polesmith.form.Rules;
import dev.polesmith.form.Statement;
import dev.polesmith.kernel.Kernel;
import dev.polesmith.kernel.Op;
import dev.polesmith.kernel.Rate;
import dev.polesmith.kernel.Var;
import dev.polesmith.target.Block;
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
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes an opcode to include, and a complete orchestra and score around a copy of it. */
public final class CsoundTarget implements Target {
    /** Families of opcodes that come with some builds of Csound only. */
    private static final Pattern OPTIONAL_OPCODES = Pattern.compile("(FL|OSC|ATS)[a-z]\\w*|(STK|Jacko)[A-Z]\\w*");

    private final Set<String> taken = TakenNames.of(CsoundTarget.class);

    /** A kernel as an opcode of its own that runs one sample at a time. */
    public record Helper(String name, String types, String arguments, List<String> states, List<String> lines) {}

    @Override
    public Rules rules() {
        return new Rules(Precision.DOUBLE, CsoundForms.ALL, 0, Set.of(Rules.Skill.OVERSAMPLES));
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
        Names names = new Names(
                program,
                Set.of("zero", "out", "substep", "line"),
                variable -> !variable.rate().atMost(Rate.SETUP));
        CsoundPrinter printer = new CsoundPrinter(names, false);
        List<Helper> helpers = new ArrayList<>();
        List<Block> body = Block.of(program.paragraphs(), statement -> {
            String results = printer.list(statement.writes());
            if (statement instanceof Statement.Loop loop) {
                Helper helper =
                        helper(design.name() + "_" + loop.output().variable().fullName(), loop, names);
                helpers.add(helper);
                return List.of(results + " " + helper.name() + " " + printer.list(loop.reads()));
            }
            if (statement instanceof Statement.Call call) {
                return List.of(
                        results + " " + call.primitive().name() + " " + printer.list(call.arguments()) + ", tival()");
            }
            if (statement instanceof Statement.Convolve convolve) {
                TapTable table = TapTable.of(design.name(), convolve.convolution());
                String label = "tied" + convolve.convolution().tag();
                return List.of(
                        "tigoto " + label,
                        results + " dconv " + printer.list(statement.reads()) + ", " + table.size() + ", gi"
                                + table.name(),
                        label + ":");
            }
            Statement.Let let = (Statement.Let) statement;
            return List.of(printer.assign(let.variable(), let.value()));
        });
        List<Var> controls = List.copyOf(program.controls().values());
        Map<String, Object> model = new HashMap<>();
        model.put("header", Header.of(design, options, "-t csound", 96, CsoundTarget::escape));
        model.put("name", design.name());
        model.put("rate", Numbers.exact(design.spec().nominal().rate()));
        model.put("fixedRate", design.spec().sampleRate().isPresent());
        model.put("controlTypes", types(controls, printer));
        model.put("controls", controls.stream().map(printer::print).toList());
        model.put("inputs", Ports.inputs(design.spec(), "aIn", "_"));
        model.put("outputs", Ports.outputs(design.spec(), "aOut", "_"));
        model.put(
                "tables",
                program.convolutions().stream()
                        .map(convolution -> TapTable.of(design.name(), convolution))
                        .toList());
        model.put("helpers", helpers);
        model.put("saturates", design.saturates());
        model.put("body", body);
        model.put("results", program.outputs().stream().map(printer::print).toList());
        model.put(
                "overloads", Overloads.of(controls.stream().map(printer::print).toList()));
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

    private static Helper helper(String name, Statement.Loop loop, Names names) {
        CsoundPrinter outside = new CsoundPrinter(names, false);
        CsoundPrinter inside = new CsoundPrinter(names, true);
        Kernel kernel = loop.kernel();
        List<String> lines = new ArrayList<>();
        loop.reads().stream()
                .filter(read -> read.rate() == Rate.AUDIO)
                .forEach(read -> lines.add(inside.print(read) + " downsamp " + outside.print(read)));
        List<String> body = new ArrayList<>();
        kernel.equations().forEach(equation -> body.add(inside.assign(equation.variable(), equation.value())));
        body.add("aOut upsamp " + inside.print(loop.output().value()));
        kernel.line()
                .ifPresent(line -> body.add(inside.print(Op.READ.of(line.variable(), line.position())) + " = "
                        + inside.print(line.value())));
        kernel.states().forEach(state -> body.add(inside.assign(state.variable(), state.next())));
        if (kernel.repeats() > 1) {
            body.replaceAll(line -> "  " + line);
            body.addAll(0, List.of("kSubstep = 0", "while kSubstep < " + kernel.repeats() + " do"));
            body.addAll(List.of("  kSubstep += 1", "od"));
        }
        lines.addAll(body);
        List<String> states = Stream.concat(
                        kernel.states().stream().map(state -> inside.print(state.variable()) + " init 0"),
                        kernel.line().stream()
                                .map(line -> inside.print(line.variable()) + "[] init " + inside.print(line.size())))
                .toList();
        return new Helper(name, types(loop.reads(), outside), outside.list(loop.reads()), states, lines);
    }

    private static String types(List<Var> variables, CsoundPrinter printer) {
        return variables.stream()
                .map(variable -> printer.letter(variable.rate()))
                .collect(Collectors.joining());
    }

    /** Breaks up what Csound acts on even in a comment: a section's tag, a block comment and a line's continuation. */
    private static String escape(String text) {
        return text.replaceAll("<(?=/?Cs)", "< ")
                .replace("/*", "/ *")
                .replace("*/", "* /")
                .replaceAll("\\\\$", "\\\\.");
    }
}
