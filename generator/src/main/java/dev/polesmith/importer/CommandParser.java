package dev.polesmith.importer;

import dev.polesmith.source.Messages;
import dev.polesmith.source.Place;
import dev.polesmith.source.SourceText;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Sorts the lines of an equaliser's file into commands, table rows, headers and text that means nothing. */
final class CommandParser {
    private static final Pattern COMMENT =
            Pattern.compile("^\\s*+(?://|;(?!\\s*+\\d))|(?<!\\S)(?!#\\d++:)(?:" + Line.COMMENT + ")");
    private static final Pattern FILTER =
            pattern("Filter\\s*+#?\\d*+\\s*+(?::|(?=ON\\b|OFF\\b))|Filter[^:]{1,200}+:(?=\\s*+(?:ON|OFF)\\b)");
    private static final Pattern PREAMP = pattern("Pre-?amp\\s*+(?::|(?=[-+\\d]))\\s*+(.{0,80}?|.++)(?:dB)?[\\s,;]*+$");
    private static final Pattern DELAY = pattern("Delay\\s*+:\\s*+([-+\\d.,e]{1,80}+)\\s*+(ms|samples?)[\\s,;]*+");
    private static final Pattern NAMED = pattern("(\\p{Alpha}++)\\s*+:(.*+)");
    private static final Pattern TITLE = pattern("Filter Settings file|Room EQ V");
    private static final Pattern HEADER = pattern("(?:Dated|Notes)\\s*+:");
    private static final Pattern MODEL = pattern("Equali[sz]er\\s*+:(.*+)");
    /** Above a table REW names the equaliser in one word, or else a further kind of filters. */
    private static final Pattern TABLE_MODEL = pattern("(?!.*filters)[^\\s,;]++[\\s,;]*+");

    private static final Pattern FILTER_LIKE = Pattern.compile(
            "\\bFc\\s*+\\d|\\bON\\s++(?:IIR|PK)\\b|^\\W*+(?:Filter\\s*+\\d|Pre-?amp\\b|biquad\\s*+\\d)",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern WORD = Pattern.compile("[^\\s,]++");
    private static final List<String> SUPPORTED =
            List.of("Filter", "Preamp", "Delay", "Channel", "Include", "GraphicEQ");
    private static final List<String> EFFECTS = List.of("Convolution", "VSTPlugin", "LoudnessCorrection");
    private static final List<String> ROUTING =
            List.of("Copy", "Device", "Stage", "If", "ElseIf", "Else", "EndIf", "Eval");

    private final Messages messages;
    private final List<Command> commands = new ArrayList<>();
    private Optional<FilterTable> table = Optional.empty();
    private boolean inHeader;
    /** The name of the measurement follows that of the equaliser. */
    private boolean awaitsName;

    private CommandParser(Messages messages) {
        this.messages = messages;
    }

    private static Pattern pattern(String start) {
        return Pattern.compile("\\s*+(?:" + start + ")", Pattern.CASE_INSENSITIVE | Pattern.DOTALL);
    }

    /** Whether the line can only be from an equaliser's file. */
    static boolean recognises(Line line) {
        Matcher named = NAMED.matcher(line.text());
        return isStage(line)
                || TITLE.matcher(line.text()).lookingAt()
                || FilterTable.headedBy(line).isPresent()
                || (named.matches() && among(named.group(1), everyName()).isPresent());
    }

    static boolean isStage(Line line) {
        return FILTER.matcher(line.text()).lookingAt()
                || PREAMP.matcher(line.text()).lookingAt();
    }

    static List<Command> parse(SourceText source, Messages messages) {
        CommandParser parser = new CommandParser(messages);
        List<Line> uncommented = Lists.map(Line.of(source), line -> line.before(COMMENT));
        List<Line> lines = Lists.filter(uncommented, line -> !line.isBlank());
        for (int i = 0; i < lines.size(); i++) {
            boolean namesTable = i + 1 < lines.size()
                    && FilterTable.headedBy(lines.get(i + 1)).isPresent();
            parser.line(lines.get(i), namesTable);
        }
        return parser.commands;
    }

    private static List<String> everyName() {
        return Stream.of(SUPPORTED, EFFECTS, ROUTING).flatMap(List::stream).toList();
    }

    private static Optional<String> among(String word, List<String> names) {
        return names.stream().filter(word::equalsIgnoreCase).findFirst();
    }

    private void line(Line line, boolean namesTable) {
        Optional<FilterTable> headed = FilterTable.headedBy(line);
        Matcher model = MODEL.matcher(line.text());
        if (model.matches()) {
            commands.add(new Command.Model(line.place(), line.token(model, 1).text()));
            awaitsName = true;
            return;
        }
        boolean measurement = awaitsName;
        awaitsName = false;
        if (TITLE.matcher(line.text()).lookingAt()
                || HEADER.matcher(line.text()).lookingAt()) {
            inHeader |= TITLE.matcher(line.text()).lookingAt();
        } else if (headed.isPresent()) {
            table = headed;
            inHeader = false;
        } else if (!command(line)) {
            boolean first = namesTable && commands.isEmpty();
            if (first
                    && (TABLE_MODEL.matcher(line.text()).matches()
                            || Equaliser.find(line.text()).isPresent())) {
                commands.add(new Command.Model(line.place(), line.text().strip()));
            }
            other(line, inHeader || measurement || namesTable);
        }
    }

    /** Whether the line is a command, be it right or wrong. */
    private boolean command(Line line) {
        Matcher filter = FILTER.matcher(line.text());
        Matcher preamp = PREAMP.matcher(line.text());
        Matcher named = NAMED.matcher(line.text());
        if (filter.lookingAt()) {
            inHeader = false;
            FilterLine.parse(line, filter.end(), messages).ifPresent(commands::add);
        } else if (preamp.matches()) {
            commands.add(new Command.Preamp(line.place(), line.token(preamp, 1)));
        } else if (named.matches() && among(named.group(1), everyName()).isPresent()) {
            named(line, among(named.group(1), everyName()).orElseThrow(), named);
        } else if (table.isPresent() && table.get().isRow(line)) {
            table.get().row(line, messages).ifPresent(commands::add);
        } else {
            return false;
        }
        return true;
    }

    private void named(Line line, String name, Matcher named) {
        Token argument = line.token(named, 2);
        switch (name) {
            case "Channel" -> select(line, line.tokens(WORD, named.start(2)));
            case "Delay" -> delay(line);
            case "GraphicEQ" ->
                commands.add(new Command.Graphic(line.place(), CurveReader.pairs(line, named.start(2))));
            case "Include" -> {
                String written = line.start().lineText().substring(named.start(2), named.end(2));
                commands.add(new Command.Include(line.place(), argument.text(), written.strip()));
            }
            default -> {
                if (!(name + " " + argument.text()).equalsIgnoreCase("Device all")) {
                    commands.add(unsupported(line.place(), name));
                }
            }
        }
    }

    private void delay(Line line) {
        Matcher delay = DELAY.matcher(line.text());
        commands.add(
                delay.matches()
                        ? new Command.Delay(
                                line.place(),
                                line.token(delay, 1),
                                delay.group(2).equalsIgnoreCase("ms"))
                        : new Command.Unsupported(
                                line.place(),
                                "`Delay` needs a number and its unit",
                                "write it like `Delay: 0.5 ms` or `Delay: 24 samples`",
                                false));
    }

    private static Command unsupported(Place place, String name) {
        if (ROUTING.contains(name)) {
            return new Command.Unsupported(
                    place,
                    "`" + name + "` cannot be imported: a spec is one fixed chain of filters",
                    "delete the line, and keep only the filters that apply",
                    true);
        }
        return new Command.Unsupported(
                place,
                "`" + name + "` changes the sound, and cannot be imported",
                "put `#` before the line to import the rest without it",
                false);
    }

    private void select(Line line, List<Token> words) {
        if (words.isEmpty()) {
            messages.error(line.place(), "`Channel` names no channel", "write `Channel: all`, or name the channels");
        }
        List<Channel> channels = new ArrayList<>();
        boolean all = words.stream().anyMatch(word -> word.text().equalsIgnoreCase("all"));
        for (Token word : all ? List.<Token>of() : words) {
            Channel.find(word.text())
                    .or(() -> messages.refuse(
                            word.place(), "unknown channel " + word.quoted(), "use `all`, " + Channel.CHOICES))
                    .ifPresent(channels::add);
        }
        commands.add(new Command.Select(line.place(), channels));
    }

    private void other(Line line, boolean expected) {
        Matcher named = NAMED.matcher(line.text());
        Optional<String> near = named.matches() ? Words.nearest(named.group(1), everyName()) : Optional.empty();
        if (FILTER_LIKE.matcher(line.text()).find()) {
            messages.error(
                    line.place(),
                    "this looks like a filter, but cannot be read as one",
                    "write it like `Filter 1: ON PK Fc 1000 Hz Gain -3 dB Q 1.4` or `Preamp: -6 dB`, or put `#` before it");
        } else if (near.isPresent() && (!expected || StrayText.mayChangeTheSound(line.text()))) {
            messages.error(
                    line.place(),
                    "unknown command " + Words.quoted(named.group(1)),
                    "did you mean `" + near.get() + "`? If the line is a comment, put `#` before it");
        } else if (!expected) {
            StrayText.amongCommands(line, messages);
        }
    }
}
