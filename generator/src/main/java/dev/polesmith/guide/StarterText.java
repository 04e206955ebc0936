package dev.polesmith.guide;

import dev.polesmith.source.Messages;
import dev.polesmith.source.SourceText;
import dev.polesmith.spec.Key;
import dev.polesmith.spec.KeyGroup;
import dev.polesmith.spec.KeyTable;
import dev.polesmith.spec.Row;
import dev.polesmith.spec.Spec;
import dev.polesmith.spec.SpecReader;
import dev.polesmith.spec.Spelled;
import dev.polesmith.spec.StageType;
import dev.polesmith.spec.StageTypes;
import dev.polesmith.spec.Starter;
import dev.polesmith.spec.ValueKind;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Templates;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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

    /** A line of the spec, the lines of its comment with their column, and the items below it: of a list, or else of a mapping. */
    public record Entry(String code, int column, List<String> comment, List<String> items, boolean listed) {}

    private StarterText() {}

    /** Every type, with a line on when to choose it. */
    public static String list() {
        List<Advice> types = Lists.map(StageTypes.ALL, type -> new Advice(type.word(), type.advice()));
        int longest =
                types.stream().mapToInt(type -> type.word().length()).max().orElseThrow();
        return Templates.fill("guide/types", new Listing(types, longest));
    }

    public static String of(StageType type) {
        return of(type, type.starter(), type);
    }

    /** The same filter as a {@code diagram} stage, for a type that is one. */
    public static Optional<String> asDiagram(StageType type) {
        Spec spec = SpecReader.read(new SourceText("starter.yaml", of(type)), new Messages())
                .orElseThrow();
        StageType diagram = Spelled.find("diagram", StageTypes.ALL).orElseThrow();
        return spec.chain().stream()
                .filter(stage -> stage.type().equals(type))
                .findFirst()
                .flatMap(type.starter()::asDiagram)
                .map(starter -> of(diagram, starter, type));
    }

    /** The name and the advice are those of {@code subject}. */
    private static String of(StageType type, Starter starter, StageType subject) {
        List<Block> blocks = new ArrayList<>(List.of(block(
                type,
                "Optional:",
                starter.options().stream()
                        .filter(line -> type.table().keys().contains(line.key()))
                        .toList())));
        starter.variants().forEach(variant -> blocks.add(block(type, heading(variant), variant.lines())));
        return Templates.fill(
                "guide/starter", new Model(subject.advice(), entries(type, starter, subject.word()), blocks));
    }

    private static List<Entry> entries(StageType type, Starter starter, String name) {
        KeyTable spec = KeyGroup.SPEC.table();
        String rate = Key.SAMPLE_RATE.word() + ": " + Key.SAMPLE_RATE.sample();
        List<Entry> entries = new ArrayList<>();
        entries.add(
                entry("name: My" + Words.upperCamel(name), spec.row(Key.NAME).meaning()));
        entries.add(starter.rate()
                .map(meaning -> entry(rate, meaning))
                .orElse(entry("# " + rate, spec.row(Key.SAMPLE_RATE).meaning())));
        if (!starter.controls().isEmpty()) {
            entries.add(entry("controls:", spec.row(Key.CONTROLS).meaning()));
        }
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
        Row row = type.table().row(line.key());
        return entry(
                code,
                rival + KeyHelp.brief(row),
                value.subList(1, value.size()),
                !(row.content() instanceof ValueKind.Named));
    }

    private static Entry entry(String code, String comment) {
        return entry(code, comment, List.of(), false);
    }

    /** A comment stands beside its code, and wraps in its own column. */
    private static Entry entry(String code, String comment, List<String> items, boolean listed) {
        int column = Math.max(COMMENT_COLUMN, code.length() + 2);
        List<String> lines = Words.wrap(comment, WIDTH - column - "# ".length());
        return new Entry(code, column, lines, items, listed);
    }
}
