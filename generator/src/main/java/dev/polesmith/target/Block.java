package dev.polesmith.target;

import dev.polesmith.form.Program;
import dev.polesmith.form.Statement;
import java.util.List;
import java.util.function.Function;

/** Lines of code under a one-line comment, for a template. */
public record Block(String title, List<String> lines) {
    /** A block for each paragraph that prints as something. */
    public static List<Block> of(List<Program.Paragraph> paragraphs, Function<Statement, List<String>> print) {
        return paragraphs.stream()
                .map(paragraph -> new Block(
                        paragraph.title(),
                        paragraph.statements().stream()
                                .flatMap(statement -> print.apply(statement).stream())
                                .toList()))
                .filter(block -> !block.lines().isEmpty())
                .toList();
    }
}
