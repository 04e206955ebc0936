package dev.polesmith.source;

import dev.polesmith.text.Words;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlVersionException;

/** Turns the YAML parser's complaints into causes and cures. */
final class YamlHints {
    private static final Pattern TAB_INDENT = Pattern.compile("^ *\\t\\s*[^\\s#]");

    private static final Pattern BAD_ESCAPE = Pattern.compile("\\\\(?:U[89a-fA-F]\\p{XDigit}{7}|[xuU]$)");

    /** What a word processor makes of the hyphen that starts an item. */
    private static final Pattern BULLET = Pattern.compile("^ *+([\\u2010-\\u2015\\u2022\\u2212]) ");

    private static final Pattern TIGHT_COLON = Pattern.compile("^[ -]*+\\p{Alpha}[\\w-]*+(:)\\S");
    private static final Pattern HIDDEN_BRACKET = Pattern.compile(" #[^\\s#][^#}\\]]*+[}\\]]");
    private static final Pattern MARKED_TEXT = Pattern.compile("^[ -]*+[\\w-]++: ++([\"'\\[{*&!@%`|>])");

    private YamlHints() {}

    /**
     * The text with harmless tabs and no-break spaces as plain spaces, which keeps every column. Tabs that indent
     * stay, since their depth is unknown, except in JSON.
     */
    static String tabsAsSpaces(SourceText source) {
        boolean json = source.text().stripLeading().startsWith("{");
        return source.lines().stream()
                .map(line -> !json && TAB_INDENT.matcher(line).find() ? line : line.replace('\t', ' '))
                .map(line -> line.replace('\u00a0', ' '))
                .collect(Collectors.joining("\n"));
    }

    static void explain(YamlEngineException fault, SourceText source, Messages messages) {
        if (fault instanceof ReaderException reader) {
            messages.error(
                    placeOf(reader.getCodePoint(), source),
                    String.format(Locale.ROOT, "the character U+%04X is not text", reader.getCodePoint()),
                    "delete it, and check that this is a text file");
        } else if (fault instanceof MarkedYamlEngineException marked) {
            explainSyntax(marked, source, messages);
        } else if (fault instanceof YamlVersionException) {
            messages.error(source.place(1, 1), "this version of YAML is not 1.1 or 1.2", "delete the `%YAML` line");
        } else {
            messages.error(source.place(1, 1), "this is not YAML: " + fault.getMessage(), "check the file");
        }
    }

    /** The parser gives no place for an escape that is too large, or that the file ends in. */
    static void explainEscape(SourceText source, Messages messages) {
        Place place = source.place(source.lines().size(), 1);
        for (int line = source.lines().size(); line > 0; line--) {
            Matcher escape = BAD_ESCAPE.matcher(source.lines().get(line - 1));
            place = escape.find() ? source.place(line, escape.start() + 1) : place;
        }
        messages.error(place, "this escape names no character", "double the backslash, or use single quotes");
    }

    private static void explainSyntax(MarkedYamlEngineException fault, SourceText source, Messages messages) {
        String context = String.valueOf(fault.getContext());
        // A key without its colon is noticed only on a later line.
        Place place = (context.contains("simple key") ? fault.getContextMark() : fault.getProblemMark())
                .map(mark -> at(mark, source))
                .orElse(source.place(1, 1));
        String opened = fault.getContextMark()
                .map(mark -> " on line " + (mark.getLine() + 1))
                .orElse("");
        String cause = "this is not valid YAML: " + Words.oneLine(String.valueOf(fault.getProblem()));
        if (TAB_INDENT.matcher(place.lineText()).find()) {
            messages.error(place, "this line is indented with a tab", "indent with spaces");
        } else if (place.lineText().startsWith("```")) {
            messages.error(place, "this is a Markdown fence", "delete the lines of backticks around the spec");
        } else if (CurlyQuotes.openBefore(place)) {
            messages.error(place, cause, CurlyQuotes.CURE);
        } else if (context.contains("flow") && hidesBracket(fault, source)) {
            messages.error(
                    place, cause, "put the text with `#`" + opened + " in quotes: as a comment, it hides the bracket");
        } else if (context.contains("flow")) {
            messages.error(place, cause, "separate items with commas, and close the bracket opened" + opened);
        } else if (context.contains("quoted")) {
            messages.error(place, cause, "check the backslashes and the closing quote of the text" + opened);
        } else {
            explainBlock(place, cause, source, messages);
        }
    }

    private static boolean hidesBracket(MarkedYamlEngineException fault, SourceText source) {
        Optional<String> line =
                fault.getContextMark().map(mark -> at(mark, source).lineText());
        return line.filter(HIDDEN_BRACKET.asPredicate()).isPresent();
    }

    private static void explainBlock(Place place, String cause, SourceText source, Messages messages) {
        Optional<Place> bullet = atOrJustAbove(place, BULLET, source);
        Optional<Place> colon = atOrJustAbove(place, TIGHT_COLON, source);
        Matcher marked = MARKED_TEXT.matcher(place.lineText());
        if (bullet.isPresent()) {
            messages.error(bullet.get(), "this is a dash or a bullet and not a hyphen", "start each item with `- `");
        } else if (colon.isPresent()) {
            messages.error(colon.get(), "no space follows this colon", "put a space after it");
        } else if (marked.find() && place.column() >= marked.end()) {
            messages.error(
                    place,
                    cause,
                    "if this is a text, put all of it in single quotes, since YAML gives a leading "
                            + Words.quoted(marked.group(1)) + " a meaning");
        } else {
            messages.error(
                    place,
                    cause,
                    "line up keys of one level, put a space after each colon, and quote text that holds a colon");
        }
    }

    /** The parser may take a faulty line for the start of a long text, and stumble only on the next. */
    private static Optional<Place> atOrJustAbove(Place place, Pattern suspect, SourceText source) {
        return IntStream.iterate(place.line(), line -> line > 0, line -> line - 1)
                .mapToObj(line -> source.place(line, 1))
                .filter(start -> !start.lineText().isBlank()
                        && !start.lineText().stripLeading().startsWith("#"))
                .limit(2)
                .flatMap(start -> suspect.matcher(start.lineText())
                        .results()
                        .map(found -> source.place(start.line(), found.start(1) + 1)))
                .findFirst();
    }

    private static Place at(Mark mark, SourceText source) {
        return source.place(mark.getLine() + 1, mark.getColumn() + 1);
    }

    private static Place placeOf(int codePoint, SourceText source) {
        for (int line = 0; line < source.lines().size(); line++) {
            int column = source.lines().get(line).indexOf(codePoint);
            if (column >= 0) {
                return source.place(line + 1, column + 1);
            }
        }
        return source.place(1, 1);
    }
}
