package dev.polesmith.target;

import dev.polesmith.plan.Program;
import dev.polesmith.plan.Statement;
import java.util.List;
import java.util.function.Function;

/** Lines of code under a one-line comment, for a template. */
public record CodeBlock(String title, List<String> lines) {
    /** A block for each paragraph that prints as something. */
    public static List<CodeBlock> of(List<Program.Paragraph> paragraphs, Function<Statement, List<String>> print) {
        return paragraphs.stream()
                .map(paragraph -> new CodeBlock(
                        paragraph.title(),
                        paragraph.statements().stream()
                                .flatMap(statement -> print.apply(statement).stream())
                                .toList()))
                .filter(block -> !block.lines().isEmpty())
                .toList();
    }
}
