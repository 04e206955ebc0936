package dev.polesmith.importer;

import dev.polesmith.source.Messages;
import dev.polesmith.spec.Spelled;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Words;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The header of one of REW's tables, which parses the rows below it. A row may stop short. */
final class FilterTable {
    private static final Pattern UNIT = Pattern.compile(" (?=\\()");
    private static final Pattern TYPE = Pattern.compile("([LH]SC?)[ _]?(\\d++) ?dB", Pattern.CASE_INSENSITIVE);
    private static final Pattern SPACED = Pattern.compile(
            "(?:[LH]S \\d++ ?dB|(?:[LH][SP]|Notch) Q|(?:All|Low|High|Band) pass)(?!\\S)|\\S++",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern ROW =
            Pattern.compile("[\\s\",;]*+(?:\\d++[\\s\",;]|true\\b|false\\b)", Pattern.CASE_INSENSITIVE);
    private static final Map<String, Field> FIELDS = Map.ofEntries(
            Map.entry("frequency(hz)", Field.HERTZ),
            Map.entry("frequency", Field.HERTZ),
            Map.entry("gain(db)", Field.GAIN),
            Map.entry("gain", Field.GAIN),
            Map.entry("q", Field.Q));
    /** Columns that hold no number of the filter's, or one that follows from its Q. */
    private static final Pattern DESCRIPTIVE =
            Pattern.compile("number|enabled|control|type|notes?|remarks?|comments?|bandwidth\\(hz\\)|.*t60.*");

    private final List<String> columns;
    private final String separator;

    private FilterTable(List<String> columns, String separator) {
        this.columns = columns;
        this.separator = separator;
    }

    /** The table that the line heads, if it is a header. */
    static Optional<FilterTable> headedBy(Line line) {
        String separator =
                Lists.find(List.of("\t", ";", ","), line.text()::contains).orElse(" ");
        Line joined = new Line(line.start(), UNIT.matcher(line.text()).replaceAll(""));
        List<String> columns = Lists.map(cells(joined, separator), cell -> Words.normal(cell.text()));
        boolean header = columns.contains("type") && columns.contains("enabled");
        return header ? Optional.of(new FilterTable(columns, separator)) : Optional.empty();
    }

    private static List<Token> cells(Line line, String separator) {
        if (separator.equals(" ") || !line.text().contains(separator)) {
            return line.tokens(SPACED, 0);
        }
        Pattern cell = Pattern.compile("(?:^|(?<=" + separator + "))(?: *+\"[^\"]*+\")?[^" + separator + "]*+");
        return Lists.map(
                line.tokens(cell, 0),
                token -> new Token(token.place(), token.text().replace("\"", "").strip()));
    }

    boolean isRow(Line line) {
        return ROW.matcher(line.text()).lookingAt()
                || cell(cells(line, separator), "type")
                        .flatMap(word -> Spelled.find(word.text(), List.of(FilterType.values())))
                        .isPresent();
    }

    Optional<Command> row(Line line, Messages messages) {
        List<Token> cells = cells(line, separator);
        Optional<Token> enabled = cell(cells, "enabled");
        Optional<Token> type = cell(cells, "type");
        if (enabled.isEmpty() || type.isEmpty()) {
            return messages.refuse(
                    line.place(), "this row lacks `Enabled` or `Type`", "give it the columns of the header");
        }
        String state = Words.normal(enabled.get().text());
        if (type.get().text().equalsIgnoreCase("None")) {
            return Optional.of(new Command.Unused(line.place()));
        }
        if (state.matches("false|off|no|0")) {
            return Optional.of(new Command.Off(line.place()));
        }
        if (!state.matches("true|on|yes|1")) {
            return messages.refuse(
                    enabled.get().place(),
                    "expected `True` or `False`, but found " + enabled.get().quoted(),
                    "give the row the columns of the header");
        }
        return filter(line, type.get(), cells, messages);
    }

    private Optional<Token> cell(List<Token> cells, String column) {
        int index = columns.indexOf(column);
        return index < cells.size()
                ? Optional.of(cells.get(index)).filter(cell -> !cell.text().isEmpty())
                : Optional.empty();
    }

    private Optional<Command> filter(Line line, Token written, List<Token> cells, Messages messages) {
        Map<Field, Token> fields = new EnumMap<>(Field.class);
        Matcher sloped = TYPE.matcher(written.text());
        Token word = sloped.matches() ? new Token(written.place(), sloped.group(1)) : written;
        if (sloped.matches()) {
            fields.put(Field.SLOPE, new Token(written.place(), sloped.group(2)));
        }
        return FilterType.find(word, messages)
                .filter(type -> collect(cells, fields, messages) && closeGap(type, fields, messages))
                .map(type -> new Command.Filter(line.place(), word, type, fields));
    }

    private boolean collect(List<Token> cells, Map<Field, Token> fields, Messages messages) {
        for (int i = 0; i < cells.size(); i++) {
            Token cell = cells.get(i);
            String column = i < columns.size() ? columns.get(i) : "";
            Field field = FIELDS.get(column);
            if (cell.text().isEmpty() || DESCRIPTIVE.matcher(column).matches()) {
                continue;
            }
            if (field == null || fields.put(field, withoutUnit(field, cell)) != null) {
                messages.error(
                        cell.place(),
                        cell.quoted() + " is in no column that can be imported",
                        "keep to the columns Number, Enabled, Control, Type, Frequency(Hz), Gain(dB) and Q");
                return false;
            }
        }
        return true;
    }

    private static Token withoutUnit(Field field, Token cell) {
        String unit = field == Field.GAIN ? "(?i) ?dB$" : "(?i) ?Hz$";
        return field == Field.Q ? cell : new Token(cell.place(), cell.text().replaceFirst(unit, ""));
    }

    /** A row for a type that has no gain may leave out that cell, which moves its Q to the left. */
    private static boolean closeGap(FilterType type, Map<Field, Token> fields, Messages messages) {
        Token gain = fields.get(Field.GAIN);
        if (type.hasGain() || gain == null || gain.isZero()) {
            return true;
        }
        if (fields.containsKey(Field.Q)) {
            messages.error(
                    gain.place(),
                    gain.quoted() + " is ambiguous: this type has no gain, so it may be the Q",
                    "write `0` under Gain, and the Q after it");
            return false;
        }
        fields.remove(Field.GAIN);
        fields.put(Field.Q, gain);
        return true;
    }
}
