package dev.polesmith.guide;

import dev.polesmith.spec.Key;
import dev.polesmith.spec.KeyGroup;
import dev.polesmith.spec.KeyTable;
import dev.polesmith.spec.StageType;
import dev.polesmith.spec.StageTypes;
import dev.polesmith.spec.Starter;
import dev.polesmith.text.Templates;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes a stage type's commented starter spec, and the list of types. */
public final class StarterText {
    private static final int WIDTH = 100;
    private static final int COMMENT_COLUMN = 32;

    private final StageType type;
    private final KeyTable table;

    private StarterText(StageType type) {
        this.type = type;
        this.table = type.table();
    }

    /** Every type, with a line on when to choose it. */
    public static String list() {
        List<Map<String, String>> types = StageTypes.ALL.stream()
                .map(type -> Map.of("word", type.word(), "advice", type.advice()))
                .toList();
        int longest = StageTypes.ALL.stream()
                .mapToInt(type -> type.word().length())
                .max()
                .orElseThrow();
        return Templates.fill("guide/types", Map.of("types", types, "width", longest));
    }

    public static String of(StageType type) {
        return new StarterText(type).text(type.starter());
    }

    private String text(Starter starter) {
        List<Map<String, Object>> blocks = new ArrayList<>();
        blocks.add(block("Optional:", starter.options()));
        starter.variants().forEach(variant -> blocks.add(block(heading(variant), variant.lines())));
        return Templates.fill(
                "guide/starter", Map.of("advice", type.advice(), "entries", entries(starter), "blocks", blocks));
    }

    private List<Map<String, Object>> entries(Starter starter) {
        KeyTable spec = KeyGroup.SPEC.table();
        String rate = Key.SAMPLE_RATE.word() + ": " + Key.SAMPLE_RATE.sample();
        List<Map<String, Object>> entries = new ArrayList<>();
        entries.add(entry(
                "name: My" + Words.upperCamel(type.word()), spec.row(Key.NAME).meaning()));
        entries.add(starter.rate()
                .map(meaning -> entry(rate, meaning))
                .orElse(entry("# " + rate, spec.row(Key.SAMPLE_RATE).meaning())));
        entries.add(entry("controls:", spec.row(Key.CONTROLS).meaning()));
        starter.controls()
                .forEach(knob -> entries.add(entry("  " + knob.name() + ": {" + knob.fields() + "}", knob.meaning())));
        entries.add(entry("chain:", spec.row(Key.CHAIN).meaning()));
        entries.add(entry("  - type: " + type.word(), "`polesmith new` lists the types"));
        starter.lines().forEach(line -> entries.add(entry("    ", line)));
        return entries;
    }

    private static String heading(Starter.Variant variant) {
        List<String> replaced = Stream.concat(
                        variant.replaced().stream(), variant.fixed() ? Stream.of(Key.CONTROLS) : Stream.empty())
                .map(Key::quoted)
                .toList();
        return "For " + variant.purpose()
                + (variant.fixed() ? ", with " + Key.SAMPLE_RATE.quoted() : "")
                + (replaced.isEmpty() ? "" : ", in place of " + Words.series(replaced, "and"))
                + ":";
    }

    private Map<String, Object> block(String heading, List<Starter.Line> lines) {
        return Map.of(
                "heading",
                heading,
                "entries",
                lines.stream().map(line -> entry("    # ", line)).toList());
    }

    private Map<String, Object> entry(String prefix, Starter.Line line) {
        String rival =
                line.rival().map(key -> "In place of " + key.quoted() + ". ").orElse("");
        List<String> value = line.value().lines().toList();
        String code = (prefix + line.key().word() + ": " + value.get(0)).stripTrailing();
        return entry(code, rival + KeyHelp.brief(table.row(line.key())), value.subList(1, value.size()));
    }

    private static Map<String, Object> entry(String code, String comment) {
        return entry(code, comment, List.of());
    }

    /** A comment stands beside its code, and wraps in its own column. */
    private static Map<String, Object> entry(String code, String comment, List<String> items) {
        int column = Math.max(COMMENT_COLUMN, code.length() + 2);
        List<String> lines = Words.wrap(comment, WIDTH - column - "# ".length());
        return Map.of("code", code, "column", column, "comment", lines, "items", items);
    }
}
