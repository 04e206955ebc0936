package dev.polesmith.guide;

import dev.polesmith.spec.Key;
import dev.polesmith.spec.KeyGroup;
import dev.polesmith.spec.KeyTable;
import dev.polesmith.spec.StageType;
import dev.polesmith.spec.StageTypes;
import dev.polesmith.spec.Starter;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Templates;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.List;

/** Writes a stage type's commented starter spec, and the list of types. */
public final class StarterText {
    private static final int WIDTH = 100;
    private static final int COMMENT_COLUMN = 32;

    /** The model of the list. {@code width} is that of the longest word. */
    public record Listing(List<Advice> types, int width) {}

    public record Advice(String word, String advice) {}

    /** The model of a starter: its entries, and then blocks of those that are commented out. */
    public record Model(String advice, List<Entry> entries, List<Block> blocks) {}

    public record Block(String heading, List<Entry> entries) {}

    /** A line of the spec, the lines of its comment with their column, and the items of a list below it. */
    public record Entry(String code, int column, List<String> comment, List<String> items) {}

    private StarterText() {}

    /** Every type, with a line on when to choose it. */
    public static String list() {
        List<Advice> types = Lists.map(StageTypes.ALL, type -> new Advice(type.word(), type.advice()));
        int longest =
                types.stream().mapToInt(type -> type.word().length()).max().orElseThrow();
        return Templates.fill("guide/types", new Listing(types, longest));
    }

    public static String of(StageType type) {
        Starter starter = type.starter();
        List<Block> blocks = new ArrayList<>(List.of(block(
                type,
                "Optional:",
                starter.options().stream()
                        .filter(line -> type.table().keys().contains(line.key()))
                        .toList())));
        starter.variants().forEach(variant -> blocks.add(block(type, heading(variant), variant.lines())));
        return Templates.fill("guide/starter", new Model(type.advice(), entries(type, starter), blocks));
    }

    private static List<Entry> entries(StageType type, Starter starter) {
        KeyTable spec = KeyGroup.SPEC.table();
        String rate = Key.SAMPLE_RATE.word() + ": " + Key.SAMPLE_RATE.sample();
        List<Entry> entries = new ArrayList<>();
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
        starter.lines().forEach(line -> entries.add(entry(type, "    ", line)));
        return entries;
    }

    private static String heading(Starter.Variant variant) {
        List<Key> controls = variant.fixed() ? List.of(Key.CONTROLS) : List.of();
        List<String> replaced = Lists.map(Lists.concat(variant.replaced(), controls), Key::quoted);
        return "For " + variant.purpose()
                + (variant.fixed() ? ", with " + Key.SAMPLE_RATE.quoted() : "")
                + (replaced.isEmpty() ? "" : ", in place of " + Words.series(replaced, "and"))
                + ":";
    }

    private static Block block(StageType type, String heading, List<Starter.Line> lines) {
        return new Block(heading, Lists.map(lines, line -> entry(type, "    # ", line)));
    }

    private static Entry entry(StageType type, String prefix, Starter.Line line) {
        String rival =
                line.rival().map(key -> "In place of " + key.quoted() + ". ").orElse("");
        List<String> value = line.value().lines().toList();
        String code = (prefix + line.key().word() + ": " + value.get(0)).stripTrailing();
        return entry(code, rival + KeyHelp.brief(type.table().row(line.key())), value.subList(1, value.size()));
    }

    private static Entry entry(String code, String comment) {
        return entry(code, comment, List.of());
    }

    /** A comment stands beside its code, and wraps in its own column. */
    private static Entry entry(String code, String comment, List<String> items) {
        int column = Math.max(COMMENT_COLUMN, code.length() + 2);
        List<String> lines = Words.wrap(comment, WIDTH - column - "# ".length());
        return new Entry(code, column, lines, items);
    }
}
