package dev.polesmith.target;

import dev.polesmith.plan.Program;
import dev.polesmith.plan.Statement;
import dev.polesmith.text.Lists;
import java.util.List;
import java.util.function.Function;

/** Lines of code under a one-line comment, for a template. */
public record CodeBlock(String title, List<String> lines) {
    /** A block for each paragraph that prints as something. */
    public static List<CodeBlock> of(List<Program.Paragraph> paragraphs, Function<Statement, List<String>> print) {
        List<CodeBlock> blocks =
                Lists.map(paragraphs, each -> new CodeBlock(each.title(), Lists.flatMap(each.statements(), print)));
        return Lists.filter(blocks, block -> !block.lines().isEmpty());
    }
}
