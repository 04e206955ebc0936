package dev.polesmith.formula;

import dev.polesmith.source.Messages;
import dev.polesmith.source.Node;
import dev.polesmith.source.Place;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the text of an expression. It knows no function and no unit, and of names only how far each reaches. */
public final class FormulaParser {
    public static final int MAX_LENGTH = 1000;
    public static final int MAX_DEPTH = 64;

    private static final Pattern NUMBER =
            Pattern.compile("(?:\\d++(?:\\.\\d*+)?|\\.\\d++)(?:[eE][-+]?\\d{1,4}(?!\\d))?");
    private static final Pattern SUFFIX = Pattern.compile(" *+(%|\\p{L}[\\p{L}\\d_]*+)");
    private static final Pattern WORD = Pattern.compile("[A-G][#\u266f\u266d]\\d|\\p{L}[\\p{L}\\d_]*+");
    private static final Pattern NEXT_WORD = Pattern.compile("(?:-| ++)[\\p{L}\\d_]++");
    private static final int LONGEST_NAME = 200;

    private final Node.Scalar scalar;
    private final String text;
    private final Function<String, Optional<String>> declared;
    private final Messages messages;
    /** The column of the text's first character, or 0 if the file does not hold the text as it is, on one line. */
    private final int column;

    private int at;

    /** Ends the reading at the first fault. */
    private static final class Unreadable extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private FormulaParser(Node.Scalar scalar, Function<String, Optional<String>> declared, Messages messages) {
        this.scalar = scalar;
        this.text = scalar.text()
                .replace('\u2212', '-')
                .replace('\u2013', '-')
                .replace('\u00d7', '*')
                .replaceAll("[\\s\\p{Z}]", " ");
        this.declared = declared;
        this.messages = messages;
        Place start = scalar.place();
        this.column = IntStream.of(start.column(), start.column() + 1)
                .filter(first -> start.lineText().startsWith(scalar.text(), first - 1))
                .findFirst()
                .orElse(0);
    }

    /**
     * The formula, or empty after an error.
     *
     * @param declared gives the spelling with which a name was declared, for any spelling of it
     */
    public static Optional<Formula> parse(
            Node.Scalar scalar, Function<String, Optional<String>> declared, Messages messages) {
        if (scalar.text().length() > MAX_LENGTH) {
            return messages.refuse(
                    scalar.place(),
                    "this expression is longer than " + MAX_LENGTH + " characters",
                    "name its parts under `let`");
        }
        try {
            return Optional.of(new FormulaParser(scalar, declared, messages).whole());
        } catch (Unreadable reported) {
            return Optional.empty();
        }
    }

    private Formula whole() {
        Formula formula = sum(0);
        if (sees(")")) {
            throw stop("this bracket closes nothing", "remove it, or add the `(` that it belongs to");
        }
        if (at < text.length()) {
            throw noOperator();
        }
        return formula;
    }

    /** Each sign of a row of them counts as a level, since it holds all that comes before it. */
    private Formula sum(int depth) {
        Formula left = product(depth);
        for (int level = depth + 1; sees("+") || sees("-"); level++) {
            Formula.Operator operator = sees("+") ? Formula.Operator.ADD : Formula.Operator.SUBTRACT;
            left = new Formula.Binary(take(), operator, left, product(level));
        }
        return left;
    }

    private Formula product(int depth) {
        Formula left = signed(depth);
        for (int level = depth + 1; sees("*") || sees("/"); level++) {
            if (sees("**")) {
                throw stop("`**` is not an operator", "write a power with `^`, as in `2^x`");
            }
            Formula.Operator operator = sees("*") ? Formula.Operator.MULTIPLY : Formula.Operator.DIVIDE;
            left = new Formula.Binary(take(), operator, left, signed(level));
        }
        return left;
    }

    private Formula signed(int depth) {
        if (depth > MAX_DEPTH) {
            throw stop("this expression is nested deeper than " + MAX_DEPTH + " levels", "name its parts under `let`");
        }
        if (sees("-")) {
            return new Formula.Negation(take(), signed(depth + 1));
        }
        if (sees("+")) {
            take();
            return signed(depth + 1);
        }
        Formula base = operand(depth);
        return sees("^") ? new Formula.Binary(take(), Formula.Operator.POWER, base, signed(depth + 1)) : base;
    }

    private Formula operand(int depth) {
        if (sees("(")) {
            int opened = at++;
            Formula inner = sum(depth + 1);
            close(opened);
            return inner;
        }
        Place place = place();
        Optional<String> digits = match(NUMBER);
        if (digits.isPresent()) {
            return new Formula.Literal(
                    place, digits.get(), match(SUFFIX).orElse("").strip());
        }
        int start = at;
        String word = match(WORD)
                .orElseThrow(() -> stop(
                        at == text.length()
                                ? "the expression ends where a number or a name should follow"
                                : "expected a number or a name, but found " + found(),
                        "write it like `2 * pitch + 50 Hz`"));
        String name = longestName(start, word);
        return sees("(") ? new Formula.Call(place, name, arguments(depth)) : new Formula.Name(place, name);
    }

    /** A hyphen after a declared name is a minus, unless the longer name was declared in several words. */
    private String longestName(int start, String word) {
        String name = word;
        boolean known = declared.apply(word).isPresent();
        while (at - start < LONGEST_NAME && match(NEXT_WORD).isPresent()) {
            String longer = text.substring(start, at);
            Optional<String> spelling = declared.apply(longer);
            if (spelling.isPresent()
                    && !text.startsWith("(", at)
                    && (!known || !longer.contains("-") || spelling.get().matches(".*[-_ ].*"))) {
                name = longer;
                known = true;
            }
        }
        at = start + name.length();
        return name;
    }

    private List<Formula> arguments(int depth) {
        int opened = at++;
        List<Formula> arguments = new ArrayList<>();
        if (!sees(")")) {
            arguments.add(sum(depth + 1));
        }
        while (sees(",")) {
            at++;
            arguments.add(sum(depth + 1));
        }
        close(opened);
        return List.copyOf(arguments);
    }

    private void close(int opened) {
        if (sees(")")) {
            at++;
            return;
        }
        if (at < text.length()) {
            throw noOperator();
        }
        at = opened;
        throw stop("this bracket is never closed", "add the `)`");
    }

    private Unreadable noOperator() {
        return stop(
                "expected an operator, but found " + found(),
                sees(",")
                        ? "write decimals with a point (`0.5`) and thousands with no separator (`1200`)"
                        : "join numbers and names with `+`, `-`, `*`, `/` or `^`");
    }

    private String found() {
        return Words.quoted(text.substring(at));
    }

    /** Whether the sign comes next, after any spaces, which it passes over. */
    private boolean sees(String sign) {
        while (text.startsWith(" ", at)) {
            at++;
        }
        return text.startsWith(sign, at);
    }

    private Place take() {
        Place place = place();
        at++;
        return place;
    }

    private Optional<String> match(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            return Optional.empty();
        }
        at = matcher.end();
        return Optional.of(matcher.group());
    }

    private Place place() {
        Place start = scalar.place();
        return column == 0 ? start : new Place(start.file(), start.line(), column + at, start.lineText());
    }

    private Unreadable stop(String cause, String cure) {
        messages.error(place(), cause, cure);
        return new Unreadable();
    }
}
