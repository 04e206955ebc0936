package dev.polesmith.importer;

import dev.polesmith.source.Messages;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses what follows {@code Filter 1:} in the text of Equalizer APO, AutoEq and REW. */
final class FilterLine {
    private static final String VALUE = "\\s*+[:=]?\\s*+([-+]?[\\d.,]*\\d(?:e[-+]?\\d++)?)\\s*+";
    private static final String GROUPED_VALUE =
            "\\s*+[:=]?\\s*+([-+]?[\\d.,][\\d.,'\\u2019]*+(?: \\d[\\d.,]*+)?(?:e[-+]?\\d++)?)\\s*+";
    /** The same frequency as the DSP1124P's dials show it. */
    private static final String DIAL = "(?:\\s*+\\([\\d\\s.,k]++[-+][\\d\\s]++\\))?";

    private static final List<Syntax> SYNTAX = List.of(
            new Syntax(Field.KILOHERTZ, "Fc" + VALUE + "k(?:Hz)?\\b"),
            new Syntax(Field.HERTZ, "Fc" + GROUPED_VALUE + "(?:H ?z)?" + DIAL),
            new Syntax(Field.GAIN, "Gain" + VALUE + "(?:dB)?"),
            new Syntax(Field.Q, "Q" + VALUE),
            new Syntax(Field.OCTAVES, "BW\\s*+Oct" + VALUE),
            new Syntax(Field.SIXTIETHS, "BW/60" + VALUE),
            new Syntax(Field.DECAY, "T60\\s*+target" + GROUPED_VALUE + "ms"));
    private static final Syntax SLOPE = new Syntax(Field.SLOPE, VALUE + "dB");
    private static final Pattern HEAD = Pattern.compile(
            "\\s*+(ON|OFF)\\b\\s*+((?:[LH][SP]|Notch) Q(?=\\s++Fc)|(?:All|Low|High|Band) pass\\b|[LH]SC?(?=_?\\d)|[^\\s,;]*+)_?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern IIR =
            Pattern.compile("\\s*+Order\\s*+(\\d{1,6})\\s++Coefficients\\b", Pattern.CASE_INSENSITIVE);
    private static final Pattern WORD = Pattern.compile("\\S++");

    private record Syntax(Field field, Pattern pattern) {
        Syntax(Field field, String pattern) {
            this(field, Pattern.compile("[\\s,;]*+" + pattern, Pattern.CASE_INSENSITIVE));
        }
    }

    private final Line line;
    private final Messages messages;
    private final Map<Field, Token> fields = new EnumMap<>(Field.class);
    private int offset;

    private FilterLine(Line line, int offset, Messages messages) {
        this.line = line;
        this.offset = offset;
        this.messages = messages;
    }

    static Optional<Command> parse(Line line, int offset, Messages messages) {
        return new FilterLine(line, offset, messages).command();
    }

    private Optional<Command> command() {
        Matcher head = ahead(HEAD);
        if (!head.lookingAt()) {
            return unexpected("`ON` or `OFF`", "write it like `Filter 1: ON PK Fc 1000 Hz Gain -3 dB Q 1.4`");
        }
        Token word = line.token(head, 2);
        offset = head.end();
        if (word.text().equalsIgnoreCase("None")) {
            return Optional.of(new Command.Unused(line.place()));
        }
        if (head.group(1).equalsIgnoreCase("OFF")) {
            return Optional.of(new Command.Off(line.place()));
        }
        if (word.text().equalsIgnoreCase("IIR")) {
            return iir();
        }
        return FilterType.find(word, messages).flatMap(type -> filter(word, type));
    }

    private Optional<Command> filter(Token word, FilterType type) {
        int errors = messages.errorCount();
        take(SLOPE);
        boolean more = true;
        while (more) {
            more = SYNTAX.stream().anyMatch(this::take);
        }
        if (!line.text().substring(offset).matches("[\\s,;]*+")) {
            return unexpected(
                    "`Fc`, `Gain`, `Q` or `BW Oct` and a number", "write them like `Fc 1000 Hz Gain -3 dB Q 1.4`");
        }
        return messages.errorCount() == errors
                ? Optional.of(new Command.Filter(line.place(), word, type, fields))
                : Optional.empty();
    }

    private boolean take(Syntax syntax) {
        Matcher match = ahead(syntax.pattern());
        if (!match.lookingAt()) {
            return false;
        }
        Token value = line.token(match, 1);
        if (fields.keySet().stream().anyMatch(field -> field.noun.equals(syntax.field().noun))) {
            messages.error(value.place(), "the filter already has " + syntax.field().noun, "keep one of them");
        }
        fields.put(syntax.field(), value);
        offset = match.end();
        return true;
    }

    private Optional<Command> iir() {
        Matcher head = ahead(IIR);
        if (!head.lookingAt()) {
            return unexpected(
                    "`Order`, a whole number and `Coefficients`",
                    "write it like `IIR Order 1 Coefficients b0 b1 a0 a1`");
        }
        int length = Integer.parseInt(head.group(1)) + 1;
        List<Token> values = line.tokens(WORD, head.end());
        if (values.size() != 2 * length) {
            return messages.refuse(
                    line.token(head, 1).place(),
                    "order " + (length - 1) + " takes " + 2 * length + " coefficients, but there are " + values.size(),
                    "give all of b and then all of a, with spaces between them");
        }
        return Optional.of(
                new Command.Iir(line.place(), values.subList(0, length), values.subList(length, 2 * length)));
    }

    private Matcher ahead(Pattern pattern) {
        return pattern.matcher(line.text()).region(offset, line.text().length());
    }

    private Optional<Command> unexpected(String expected, String cure) {
        String rest = line.text().substring(offset).stripLeading();
        Token found = new Token(line.place(line.text().length() - rest.length()), rest.strip());
        return messages.refuse(found.place(), "expected " + expected + ", but found " + found.quoted(), cure);
    }
}
