package dev.polesmith.importer;

import dev.polesmith.source.Place;
import dev.polesmith.source.SourceText;
import dev.polesmith.text.Lists;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A line of a file with plain spaces, digits, quotes and minus signs. Every character keeps its column. */
record Line(Place start, String text) {
    /** The start of a comment in any format: a Markdown fence, or a hash that starts no spreadsheet's error value. */
    static final String COMMENT = "^\\s*+```|#(?!N/A|[A-Z/0]{3,6}[!?])";

    private static final Pattern FULL_WIDTH = Pattern.compile("[\\uff01-\\uff5e]");
    private static final Pattern SPACES = Pattern.compile("[\\p{Zs}\\u200b\\ufeff\\x0b\\f\\x1a]");
    private static final Pattern QUOTES = Pattern.compile("[\\u201c-\\u201f]");
    private static final Pattern MINUSES = Pattern.compile("[\\u2010-\\u2013\\u2212]");

    /** The lines that are not blank. */
    static List<Line> of(SourceText source) {
        List<Place> starts = Lists.generate(source.lines().size(), i -> source.place(i + 1, 1));
        return Lists.filter(
                Lists.map(starts, start -> new Line(start, plain(start.lineText()))), line -> !line.isBlank());
    }

    private static String plain(String text) {
        String narrow = FULL_WIDTH
                .matcher(text)
                .replaceAll(wide -> Matcher.quoteReplacement(Normalizer.normalize(wide.group(), Normalizer.Form.NFKC)));
        String straight = QUOTES.matcher(narrow).replaceAll("\"");
        return MINUSES.matcher(SPACES.matcher(straight).replaceAll(" ")).replaceAll("-");
    }

    /** A spreadsheet writes an empty row as its separators. */
    boolean isBlank() {
        return text.matches("[\\s,;]*+");
    }

    /** The line up to its comment. */
    Line before(Pattern comment) {
        Matcher found = comment.matcher(text);
        return found.find() ? new Line(start, text.substring(0, found.start())) : this;
    }

    /** The text between two offsets, in its columns. */
    Line between(int from, int to) {
        return new Line(start, " ".repeat(from) + text.substring(from, to));
    }

    Place place(int offset) {
        return new Place(start.file(), start.line(), offset + 1, start.lineText());
    }

    /** The place of the first character that is not a space. */
    Place place() {
        return place(text.length() - text.stripLeading().length());
    }

    Token token(MatchResult match, int group) {
        return new Token(place(match.start(group)), match.group(group).strip());
    }

    /** Every match from an offset on. */
    List<Token> tokens(Pattern pattern, int from) {
        Matcher matcher = pattern.matcher(text).region(from, text.length());
        return matcher.results().map(match -> token(match, 0)).toList();
    }
}
