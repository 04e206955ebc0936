package dev.polesmith.importer;

import dev.polesmith.source.Messages;
import dev.polesmith.source.SourceText;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads miniDSP's biquads, whose feedback is added. */
final class MiniDspReader {
    private static final Pattern COMMENT = Pattern.compile(Line.COMMENT + "|(?<!\\d)%|//");
    private static final Pattern START =
            Pattern.compile("[\\s\"]*+(?:biquad ?\\d*+[\\s\"]*+(?:[,:;]|$)|b0\\s*+=)", Pattern.CASE_INSENSITIVE);
    private static final Pattern ITEM = Pattern.compile(
            "(biquad ?\\d*+:?)|([ab]\\d++)\\s*+=\\s*+([^\\s,;\"]*+(?:,\\d[^\\s,;\"]*+)?)|[^\\s,;\"]++",
            Pattern.CASE_INSENSITIVE);
    private static final List<String> KEYS = List.of("b0", "b1", "b2", "a1", "a2");
    private static final List<Double> IDLE = List.of(1.0, 0.0, 0.0, 1.0, 0.0, 0.0);

    private record Biquad(Token name, Map<String, Token> values) {}

    private final Messages messages;
    private final List<Biquad> biquads = new ArrayList<>();
    private final ImportedStages stages = new ImportedStages("miniDSP biquads");

    private MiniDspReader(Messages messages) {
        this.messages = messages;
    }

    static boolean recognises(Line line) {
        return START.matcher(line.text()).lookingAt();
    }

    static ImportedStages read(SourceText source, Messages messages) {
        MiniDspReader reader = new MiniDspReader(messages);
        Line.of(source).forEach(line -> reader.line(line.before(COMMENT)));
        List<ImportedStage.Row> rows = reader.biquads.stream()
                .flatMap(biquad -> reader.row(biquad).stream())
                .toList();
        List<ImportedStage.Row> active = Lists.filter(rows, row -> !row.values().equals(IDLE));
        Set<String> remarks = reader.stages.remarks();
        remarks.add("a1 and a2 are negated, because miniDSP adds the feedback.");
        if (active.size() < rows.size()) {
            remarks.add("Left out, for passing the signal unchanged: "
                    + Words.count(rows.size() - active.size(), "biquad") + ".");
        }
        if (!active.isEmpty()) {
            reader.stages.steps().add(new ImportedStage.Sections(active.get(0).place(), active));
        }
        return reader.stages;
    }

    private void line(Line line) {
        if (biquads.isEmpty() && !line.isBlank() && !line.text().contains("=") && !recognises(line)) {
            StrayText.aboveCoefficients(line, messages);
            return;
        }
        for (MatchResult item : ITEM.matcher(line.text()).results().toList()) {
            Token whole = line.token(item, 0);
            if (item.group(1) != null) {
                biquads.add(new Biquad(whole, new HashMap<>()));
            } else if (item.group(2) != null) {
                coefficient(line.token(item, 2), line.token(item, 3));
            } else {
                messages.error(
                        whole.place(),
                        "expected a biquad or a coefficient, but found " + whole.quoted(),
                        "write them like `biquad1,` and `b0=0.5,`");
                return;
            }
        }
    }

    private void coefficient(Token key, Token value) {
        String name = key.text().toLowerCase(Locale.ROOT);
        if (biquads.isEmpty()) {
            messages.error(
                    key.place(),
                    "no `biquad` line comes before this coefficient, so the sign of the feedback is unknown",
                    "add `biquad1,` if the feedback is added, as by miniDSP; otherwise write rows of b0 b1 b2 a0 a1 a2");
            biquads.add(new Biquad(key, new HashMap<>()));
        }
        if (name.equals("a0") && value.text().matches("1([.,]0*)?")) {
            return;
        }
        if (!KEYS.contains(name)) {
            messages.error(key.place(), "a miniDSP biquad has no " + key.quoted(), "use " + Words.choices(KEYS));
        } else if (biquads.get(biquads.size() - 1).values().putIfAbsent(name, value) != null) {
            messages.error(
                    key.place(), "the biquad already has " + key.quoted(), "start each biquad with a `biquad` line");
        }
    }

    private Optional<ImportedStage.Row> row(Biquad biquad) {
        List<String> missing = Lists.filter(KEYS, key -> !biquad.values().containsKey(key));
        List<Token> written = KEYS.stream()
                .flatMap(key -> Stream.ofNullable(biquad.values().get(key)))
                .toList();
        Optional<List<Double>> numbers = Token.numbers(written, messages);
        if (!missing.isEmpty()) {
            return messages.refuse(
                    biquad.name().place(),
                    "this biquad lacks " + Words.series(missing, "and"),
                    "give all of " + Words.series(KEYS, "and"));
        }
        if (numbers.isPresent()) {
            List<Token> feedback = List.of(
                    new Token(biquad.name().place(), "1"),
                    written.get(3).negated(),
                    written.get(4).negated());
            stages.printouts().add(new Printout(List.of(written.subList(0, 3)), List.of(feedback)));
        }
        // Sums with zero turn a negative zero into zero.
        return numbers.map(c -> new ImportedStage.Row(
                biquad.name().place(),
                List.of(c.get(0), c.get(1) + 0.0, c.get(2) + 0.0, 1.0, 0.0 - c.get(3), 0.0 - c.get(4))));
    }
}
