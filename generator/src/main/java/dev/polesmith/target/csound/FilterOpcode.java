package dev.polesmith.target.csound;

import dev.polesmith.design.Design;
import dev.polesmith.kernel.Expr;
import dev.polesmith.plan.Program;
import dev.polesmith.target.CodeBlock;
import dev.polesmith.target.Names;
import dev.polesmith.target.Ports;
import dev.polesmith.text.Lists;
import java.util.List;

/**
 * The opcode that filters one channel, and those around it, for their template.
 *
 * @param call how the user calls the filter
 * @param tuning what runs only if a control has moved, which {@code moveTest} asks. It may be empty.
 * @param signals the arguments at audio rate, after the first
 */
public record FilterOpcode(
        String call,
        String declaration,
        List<String> arguments,
        List<String> inputs,
        List<String> untuned,
        List<String> moveTest,
        boolean tellsRows,
        List<CodeBlock> tuning,
        List<CodeBlock> body,
        List<String> results,
        List<String> outputs,
        List<String> signals,
        boolean takesValues,
        boolean waits,
        boolean hushes,
        boolean ramps,
        boolean saturates,
        boolean fixedRate,
        List<TapTable> tables,
        List<LoopOpcode> loops,
        List<RowOpcode> rows,
        List<Wrapper> channels,
        List<Wrapper> overloads,
        List<Wrapper> shortened) {

    static FilterOpcode of(Design design, Retuning retuning, Names names, List<String> controls) {
        Program program = retuning.program();
        String name = design.name();
        CsoundPrinter printer = new CsoundPrinter(names, false);
        CsoundStatements statements = new CsoundStatements(name, names, retuning, design.isBiased());
        List<CodeBlock> blocks = CodeBlock.of(program.paragraphs(), statements::lines);
        List<String> inputs = Ports.inputs(design.spec(), "aIn", "_");
        List<String> outputs = Ports.outputs(design.spec(), "aOut", "_");
        List<String> sounds = program.inputs().stream().map(printer::print).toList();
        List<String> arguments = Wrapper.arguments(sounds, controls);
        int copies = Ports.copies(design.spec(), program);
        List<String> results = program.outputs().stream().map(printer::print).toList();
        List<String> defaults =
                Lists.map(program.controls().keySet(), control -> printer.print(Expr.of(control.initial())));
        return new FilterOpcode(
                Wrapper.call(name, outputs, Wrapper.arguments(inputs, controls)),
                Wrapper.declaration(copies > 1 ? name + "_channel" : name, results, arguments),
                arguments,
                sounds,
                retuning.start(printer),
                retuning.test(printer),
                retuning.tellsRows(),
                blocks.subList(0, retuning.tuning()),
                blocks.subList(retuning.tuning(), blocks.size()),
                results,
                outputs,
                Lists.filter(arguments.subList(1, arguments.size()), argument -> argument.startsWith("a")),
                controls.stream().anyMatch(control -> control.startsWith("k")),
                design.isBiased() || statements.loops().stream().anyMatch(LoopOpcode::waits),
                statements.hushes(),
                statements.ramps(),
                design.dependsOnLevel(),
                design.spec().sampleRate().isPresent(),
                Lists.map(program.convolutions(), each -> TapTable.of(name, each)),
                statements.loops(),
                statements.rowOpcodes(),
                Wrapper.ofChannels(name, copies, inputs, controls, outputs),
                Wrapper.ofRates(name, inputs, controls, outputs),
                Wrapper.ofFewer(name, inputs, controls, defaults, outputs));
    }
}
