package dev.polesmith.target;

import java.util.function.Function;
import java.util.List;
import dev.polesmith.form.Program;
import dev.polesmith.form.Statement;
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
