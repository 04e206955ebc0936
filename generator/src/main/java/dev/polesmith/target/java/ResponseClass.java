package dev.polesmith.target.java;

import dev.polesmith.design.Design;
import dev.polesmith.design.Port;
import dev.polesmith.kernel.CircuitResponse;
import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.ResponseStep;
import dev.polesmith.kernel.Var;
import dev.polesmith.plan.Program;
import dev.polesmith.spec.Control;
import dev.polesmith.target.CodeBlock;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * The nested class behind {@code magnitudeAt}. It tunes a copy of its own, and so shares nothing with the audio thread.
 *
 * @param type its name; {@code complex} and {@code equations} are those of the classes that it uses
 * @param index what the first parameter of {@code magnitudeAt} counts, or empty if there is only one response
 * @param responses what each index stands for
 * @param fields the values that one part of the work hands to another
 * @param parts the work, of which the method that returns the gains does the last part itself
 */
public record ResponseClass(
        String type,
        String complex,
        String equations,
        String index,
        List<String> responses,
        List<String> fields,
        List<List<CodeBlock>> parts,
        String gains,
        List<ResponseMethods.Formula> formulas,
        List<ResponseMethods.Diagram> diagrams,
        boolean convolves,
        List<JavaConvolution.Table> tables) {
    /** At most what it takes to put one number into an array. */
    private static final int CELL_BYTES = 8;

    static ResponseClass of(
            Design design,
            Program program,
            JavaPrinter outer,
            Set<String> keywords,
            Function<Control, String> getters) {
        CircuitResponse response = CircuitResponse.of(design);
        String complex = outer.nested("Complex");
        ResponsePrinter printer = new ResponsePrinter(complex, keywords);
        ResponseMethods methods = new ResponseMethods(printer, program.convolutions(), getters);
        List<List<ResponseStep.Paragraph>> parts = split(response.paragraphs());
        Set<Var> fields = crossing(parts, response.gains());
        List<List<CodeBlock>> code = Lists.map(
                parts,
                part -> Lists.map(
                        part,
                        paragraph -> new CodeBlock(
                                paragraph.title(),
                                Lists.flatMap(
                                        paragraph.steps(), step -> methods.lines(step, printer, fields::contains)))));
        List<Port> ports = design.ports();
        return new ResponseClass(
                outer.nested("Response"),
                complex,
                outer.nested("Equations"),
                ports.size() == 1 ? "" : design.spec().outputCount() == 1 ? "channel" : "output",
                Words.wrap(
                        String.join("; ", Lists.generate(ports.size(), i -> i + " for " + title(ports.get(i)))) + ".",
                        100),
                Lists.map(fields, field -> "private " + printer.type(field) + " " + printer.print(field) + ";"),
                code,
                Lists.join(", ", response.gains(), printer::gain),
                methods.formulas(),
                methods.diagrams(),
                methods.convolves(),
                methods.tables());
    }

    private static String title(Port port) {
        return new Port(port.output(), Words.lowerCamel(port.name()), port.channel()).title();
    }

    private static List<List<ResponseStep.Paragraph>> split(List<ResponseStep.Paragraph> paragraphs) {
        List<List<ResponseStep.Paragraph>> parts = new ArrayList<>();
        List<ResponseStep.Paragraph> part = new ArrayList<>();
        int used = 0;
        for (ResponseStep.Paragraph paragraph : paragraphs) {
            List<ResponseStep> steps = new ArrayList<>();
            for (ResponseStep step : paragraph.steps()) {
                int bytes = bytes(step);
                if (used > 0 && used + bytes > MethodSplit.COMPILED) {
                    part.add(new ResponseStep.Paragraph(paragraph.title(), List.copyOf(steps)));
                    parts.add(Lists.filter(part, each -> !each.steps().isEmpty()));
                    part.clear();
                    steps.clear();
                    used = 0;
                }
                steps.add(step);
                used += bytes;
            }
            part.add(new ResponseStep.Paragraph(paragraph.title(), steps));
        }
        parts.add(part);
        return parts;
    }

    private static int bytes(ResponseStep step) {
        int cells = step.action() instanceof ResponseStep.Rows rows
                ? rows.count() * rows.columns().size()
                : 0;
        return CELL_BYTES * cells
                + step.all()
                        .mapToInt(each -> 2 * MethodSplit.STORE
                                + each.operands().stream()
                                        .mapToInt(MethodSplit::bytes)
                                        .sum())
                        .sum();
    }

    /** The values that one part computes and a later one reads, in the order of their use. */
    private static Set<Var> crossing(List<List<ResponseStep.Paragraph>> parts, List<Expr> gains) {
        Set<Var> crossing = new LinkedHashSet<>();
        Set<Var> earlier = new HashSet<>();
        for (int i = 1; i < parts.size(); i++) {
            Lists.flatMap(parts.get(i - 1), ResponseStep.Paragraph::steps)
                    .forEach(step -> earlier.add(step.variable()));
            Lists.flatMap(parts.get(i), ResponseStep.Paragraph::steps).stream()
                    .flatMap(ResponseStep::reads)
                    .filter(earlier::contains)
                    .forEach(crossing::add);
        }
        gains.stream().flatMap(Expr::variables).filter(earlier::contains).forEach(crossing::add);
        return crossing;
    }
}
