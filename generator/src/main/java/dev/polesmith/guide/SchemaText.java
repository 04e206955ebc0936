package dev.polesmith.guide;

import dev.polesmith.spec.Key;
import dev.polesmith.spec.KeyGroup;
import dev.polesmith.spec.KeyTable;
import dev.polesmith.spec.Spelled;
import dev.polesmith.spec.StageType;
import dev.polesmith.spec.ValueKind;
import dev.polesmith.text.Templates;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Writes the JSON Schema of a spec. Editors complete the documented spellings, which are properties and enums, and
 * patterns let the other spellings through. Rules that join several keys are left to the readers.
 */
public final class SchemaText {
    private static final String DEFINITIONS = "#/definitions/";
    private static final String STAGE = "stage";
    private static final String MERGE = "<<";

    /** Where each row is first written, so that the tables that share it refer to it. */
    private final Map<KeyTable.Row, String> written = new HashMap<>();

    private SchemaText() {}

    public static String text() {
        return Templates.fill(
                "guide/schema", Map.of("schema", new SchemaText().root().model()));
    }

    private Json root() {
        Json root = new Json()
                .text("$schema", "http://json-schema.org/draft-07/schema#")
                .text("$comment", "Printed by `polesmith schema`.")
                .text("title", "Polesmith spec")
                .text("description", "A filter for Polesmith to design and write as source code.")
                .with(mapping("#", KeyGroup.SPEC.table()));
        Json definitions = new Json();
        for (KeyGroup group : KeyGroup.values()) {
            if (group != KeyGroup.SPEC) {
                definitions.object(name(group), mapping(DEFINITIONS + name(group), group.table()));
            }
        }
        definitions.object(STAGE, stage());
        for (StageType type : StageType.values()) {
            definitions.object(
                    type.word(),
                    new Json()
                            .text("description", type.advice() + ".")
                            .with(mapping(DEFINITIONS + type.word(), type.table())));
        }
        return root.object("definitions", definitions);
    }

    private static String name(KeyGroup group) {
        return group.name().toLowerCase(Locale.ROOT);
    }

    private Json mapping(String path, KeyTable table) {
        Json properties = new Json();
        Json others = merging();
        for (KeyTable.Row row : table.rows()) {
            String here = path + "/properties/" + row.key().word();
            String first = written.putIfAbsent(row, here);
            properties.object(row.key().word(), first == null ? property(row) : reference(first));
            others.object(SpellingPatterns.others(row.key()), reference(first == null ? here : first));
        }
        return type("object")
                .object("properties", properties)
                .object("patternProperties", others)
                .literal("additionalProperties", "false");
    }

    /** Lets the merge key through, for the validators that do not resolve it. */
    private static Json merging() {
        return new Json().literal("^" + MERGE + "$", "true");
    }

    /** A stage has the keys of its type. One with no type must get it from a merge key. */
    private Json stage() {
        KeyTable any = StageType.anyTable();
        String typeKey = SpellingPatterns.oneOf(List.of(Key.TYPE));
        String path = DEFINITIONS + STAGE + "/properties/" + Key.TYPE.word();
        written.put(any.row(Key.TYPE), path);
        List<Json> types = Stream.of(StageType.values())
                .map(type -> new Json()
                        .object(
                                "if",
                                new Json()
                                        .object(
                                                "patternProperties",
                                                new Json()
                                                        .object(
                                                                typeKey,
                                                                matching(SpellingPatterns.oneOf(List.of(type))))))
                        .object("then", reference(DEFINITIONS + type.word())))
                .toList();
        Json untyped = new Json()
                .object("if", lacking("^" + MERGE + "$"))
                .object("then", new Json().texts("required", List.of(Key.TYPE.word())))
                .object("else", new Json().object("propertyNames", stageKeys(any)));
        return type("object")
                .object("properties", new Json().object(Key.TYPE.word(), property(any.row(Key.TYPE))))
                .object("patternProperties", new Json().object(SpellingPatterns.others(Key.TYPE), reference(path)))
                .object("if", lacking(typeKey))
                .object("then", untyped)
                .object("else", new Json().objects("allOf", types));
    }

    /** Holds for a mapping in which no key, as written, matches. */
    private static Json lacking(String regex) {
        return new Json().object("propertyNames", new Json().object("not", matching(regex)));
    }

    private static Json stageKeys(KeyTable any) {
        return matching("^" + MERGE + "$|" + SpellingPatterns.oneOf(any.keys()))
                .text("patternErrorMessage", "No stage has this key.");
    }

    private static Json property(KeyTable.Row row) {
        Json value = value(row.content());
        // Draft 7 ignores whatever stands beside a reference.
        return new Json()
                .text("description", KeyHelp.full(row))
                .with(row.content() instanceof ValueKind.Keys ? new Json().objects("allOf", List.of(value)) : value);
    }

    private static Json value(ValueKind content) {
        if (content instanceof ValueKind.Quantity quantity) {
            return quantity.playable() ? type("number", "string") : number();
        } else if (content instanceof ValueKind.Whole range) {
            return type("integer", "string")
                    .number("minimum", range.least())
                    .number("maximum", range.most())
                    .with(pattern("^\\s*\\+?\\d+(\\.0*)?\\s*$", "Use a whole number."));
        } else if (content instanceof ValueKind.Choice choice) {
            return anyOf(spelt(SpellingPatterns.oneOf(choice.usable()), choice), words(choice));
        } else if (content instanceof ValueKind.Choices any) {
            ValueKind.Choice choice = any.choice();
            return anyOf(
                    value(new ValueKind.ListOf(choice)), spelt(SpellingPatterns.withCommas(choice.usable()), choice));
        } else if (content instanceof ValueKind.ListOf list) {
            return type("array").object("items", value(list.item()));
        } else if (content instanceof ValueKind.Tuple tuple) {
            return value(new ValueKind.ListOf(tuple.item()))
                    .number("minItems", tuple.size())
                    .number("maxItems", tuple.size());
        } else if (content instanceof ValueKind.Either either) {
            return anyOf(either.options().stream().map(SchemaText::value).toArray(Json[]::new));
        } else if (content instanceof ValueKind.Named named) {
            return type("object")
                    .object("patternProperties", merging())
                    .object("additionalProperties", value(named.value()));
        } else if (content instanceof ValueKind.Keys keys) {
            return reference(DEFINITIONS + name(keys.group()));
        }
        return switch ((ValueKind.Plain) content) {
            case TEXT -> type("string", "number", "boolean", "null");
            case AMOUNT -> number();
            case BLANK -> type("null", "string").with(pattern("^\\s*$", "Text does not belong here."));
            case STAGE -> reference(DEFINITIONS + STAGE);
        };
    }

    private static Json number() {
        return type("number", "string").with(pattern("^[^A-Za-z]", "Give a number; this cannot name a control."));
    }

    /** YAML reads some words as numbers and booleans. */
    private static Json words(ValueKind.Choice choice) {
        Json words = new Json()
                .literals(
                        "enum",
                        choice.usable().stream()
                                .map(Spelled::word)
                                .map(word -> word.matches("\\d+|true|false") ? word : Json.quoted(word))
                                .toList());
        List<String> advice = choice.usable().stream()
                .flatMap(word -> word instanceof StageType type ? Stream.of(type.advice()) : Stream.empty())
                .toList();
        return advice.isEmpty() ? words : words.texts("enumDescriptions", advice);
    }

    private static Json spelt(String regex, ValueKind.Choice choice) {
        return type("string").with(pattern(regex, "Use " + KeyHelp.words(choice) + "."));
    }

    private static Json matching(String regex) {
        return type("string").text("pattern", regex);
    }

    /** Editors show the message in place of the expression. */
    private static Json pattern(String regex, String message) {
        return new Json().text("pattern", regex).text("patternErrorMessage", message);
    }

    private static Json type(String... names) {
        return names.length == 1 ? new Json().text("type", names[0]) : new Json().texts("type", List.of(names));
    }

    private static Json anyOf(Json... options) {
        return new Json().objects("anyOf", List.of(options));
    }

    private static Json reference(String path) {
        return new Json().text("$ref", path);
    }
}
