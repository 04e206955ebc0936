package dev.polesmith.guide;

import dev.polesmith.spec.Key;
import dev.polesmith.spec.KeyGroup;
import dev.polesmith.spec.KeyTable;
import dev.polesmith.spec.Row;
import dev.polesmith.spec.Spelled;
import dev.polesmith.spec.StageType;
import dev.polesmith.spec.StageTypes;
import dev.polesmith.spec.ValueKind;
import dev.polesmith.text.Json;
import dev.polesmith.text.Lists;
import java.util.HashMap;
import java.util.LinkedHashMap;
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
    private static final String MERGE = "^<<$";
    /** Lets the merge key through, for the validators that do not resolve it. */
    private static final Map<String, Object> MERGING = Map.of(MERGE, true);

    /** Where each row is first written, so that the tables that share it refer to it. */
    private final Map<Row, String> written = new HashMap<>();

    private SchemaText() {}

    public static String text() {
        return Json.indented(new SchemaText().root()) + "\n";
    }

    private Map<String, Object> root() {
        Map<String, Object> root = new LinkedHashMap<>();
        root.put("$schema", "http://json-schema.org/draft-07/schema#");
        root.put("$comment", "Printed by `polesmith schema`.");
        root.put("title", "Polesmith spec");
        root.put("description", "A filter for Polesmith to design and write as source code.");
        root.putAll(mapping("#", KeyGroup.SPEC.table()));
        Map<String, Object> definitions = new LinkedHashMap<>();
        for (KeyGroup group : KeyGroup.values()) {
            if (group != KeyGroup.SPEC) {
                definitions.put(name(group), mapping(DEFINITIONS + name(group), group.table()));
            }
        }
        definitions.put(STAGE, stage());
        for (StageType type : StageTypes.ALL) {
            Map<String, Object> keys = mapping(DEFINITIONS + type.word(), type.table());
            definitions.put(type.word(), joined(Map.of("description", type.advice() + "."), keys));
        }
        return joined(root, Map.of("definitions", definitions));
    }

    private static String name(KeyGroup group) {
        return group.name().toLowerCase(Locale.ROOT);
    }

    private Map<String, Object> mapping(String path, KeyTable table) {
        Map<String, Object> properties = new LinkedHashMap<>();
        Map<String, Object> others = new LinkedHashMap<>(MERGING);
        for (Row row : table.rows()) {
            String here = path + "/properties/" + row.key().word();
            String first = written.putIfAbsent(row, here);
            properties.put(row.key().word(), first == null ? property(row) : reference(first));
            others.put(SpellingPatterns.others(row.key()), reference(first == null ? here : first));
        }
        return joined(object(properties, others), Map.of("additionalProperties", false));
    }

    /** A stage has the keys of its type. One with no type must get it from a merge key. */
    private Map<String, Object> stage() {
        KeyTable any = StageTypes.anyTable();
        String typeKey = SpellingPatterns.oneOf(List.of(Key.TYPE));
        String path = DEFINITIONS + STAGE + "/properties/" + Key.TYPE.word();
        written.put(any.row(Key.TYPE), path);
        List<Map<String, Object>> types = Lists.map(StageTypes.ALL, type -> {
            Map<String, Object> named = Map.of(typeKey, matching(SpellingPatterns.oneOf(List.of(type))));
            return pair("if", Map.of("patternProperties", named), "then", reference(DEFINITIONS + type.word()));
        });
        Map<String, Object> keys = joined(
                type("string"), pattern(MERGE + "|" + SpellingPatterns.oneOf(any.keys()), "No stage has this key."));
        Map<String, Object> untyped =
                ifLacking(MERGE, Map.of("required", List.of(Key.TYPE.word())), Map.of("propertyNames", keys));
        Map<String, Object> typed = object(
                Map.of(Key.TYPE.word(), property(any.row(Key.TYPE))),
                Map.of(SpellingPatterns.others(Key.TYPE), reference(path)));
        return joined(typed, ifLacking(typeKey, untyped, Map.of("allOf", types)));
    }

    /** The first schema holds for a mapping in which no key, as written, matches. */
    private static Map<String, Object> ifLacking(String regex, Object then, Object otherwise) {
        Map<String, Object> lacking = Map.of("propertyNames", Map.of("not", matching(regex)));
        return joined(Map.of("if", lacking), pair("then", then, "else", otherwise));
    }

    private static Map<String, Object> property(Row row) {
        Map<String, Object> value = value(row.content());
        // Draft 7 ignores whatever stands beside a reference.
        return joined(
                Map.of("description", KeyHelp.full(row)),
                row.content() instanceof ValueKind.Keys ? Map.of("allOf", List.of(value)) : value);
    }

    private static Map<String, Object> value(ValueKind content) {
        if (content instanceof ValueKind.Quantity quantity) {
            return quantity.playable()
                    ? Map.of("anyOf", List.of(number(), value(new ValueKind.Keys(KeyGroup.TABLE))))
                    : number();
        } else if (content instanceof ValueKind.Whole range) {
            return joined(type("integer", "string"), pair("minimum", range.least(), "maximum", range.most()));
        } else if (content instanceof ValueKind.Choice choice) {
            return Map.of("anyOf", List.of(spelt(SpellingPatterns.oneOf(choice.usable()), choice), words(choice)));
        } else if (content instanceof ValueKind.Choices any) {
            Map<String, Object> commas =
                    spelt(SpellingPatterns.withCommas(any.choice().usable()), any.choice());
            return Map.of("anyOf", List.of(array(any.choice()), commas));
        } else if (content instanceof ValueKind.ListOf list) {
            return array(list.item());
        } else if (content instanceof ValueKind.Tuple tuple) {
            return joined(array(tuple.item()), pair("minItems", tuple.size(), "maxItems", tuple.size()));
        } else if (content instanceof ValueKind.Either either) {
            return Map.of("anyOf", Lists.map(either.options(), SchemaText::value));
        } else if (content instanceof ValueKind.Named named) {
            return joined(
                    type("object"), pair("patternProperties", MERGING, "additionalProperties", value(named.value())));
        } else if (content instanceof ValueKind.Keys keys) {
            return reference(DEFINITIONS + name(keys.group()));
        }
        return switch ((ValueKind.Plain) content) {
            case TEXT -> type("string", "number", "boolean", "null");
            case AMOUNT -> number();
            case BLANK -> joined(type("null", "string"), pattern("^\\s*$", "Text does not belong here."));
            case STAGE -> reference(DEFINITIONS + STAGE);
        };
    }

    /** Text may be an expression, whose names only the readers know. */
    private static Map<String, Object> number() {
        return type("number", "string");
    }

    private static Map<String, Object> words(ValueKind.Choice choice) {
        List<Object> words = choice.usable().stream().map(SchemaText::asRead).toList();
        List<String> advice = choice.usable().stream()
                .flatMap(word -> word instanceof StageType type ? Stream.of(type.advice()) : Stream.empty())
                .toList();
        return advice.isEmpty() ? Map.of("enum", words) : pair("enum", words, "enumDescriptions", advice);
    }

    /** YAML reads some words as numbers and booleans. */
    private static Object asRead(Spelled spelled) {
        String word = spelled.word();
        return word.matches("\\d+") ? Integer.valueOf(word) : word.matches("true|false") ? Boolean.valueOf(word) : word;
    }

    private static Map<String, Object> spelt(String regex, ValueKind.Choice choice) {
        return joined(type("string"), pattern(regex, "Use " + KeyHelp.words(choice) + "."));
    }

    private static Map<String, Object> matching(String regex) {
        return pair("type", "string", "pattern", regex);
    }

    /** Editors show the message in place of the expression. */
    private static Map<String, Object> pattern(String regex, String message) {
        return pair("pattern", regex, "patternErrorMessage", message);
    }

    private static Map<String, Object> type(String... names) {
        return Map.of("type", names.length == 1 ? names[0] : List.of(names));
    }

    private static Map<String, Object> array(ValueKind item) {
        return pair("type", "array", "items", value(item));
    }

    private static Map<String, Object> object(Map<String, Object> properties, Map<String, Object> patterns) {
        return joined(type("object"), pair("properties", properties, "patternProperties", patterns));
    }

    private static Map<String, Object> reference(String path) {
        return Map.of("$ref", path);
    }

    private static Map<String, Object> pair(String first, Object value, String second, Object other) {
        return joined(Map.of(first, value), Map.of(second, other));
    }

    private static Map<String, Object> joined(Map<String, Object> first, Map<String, Object> second) {
        Map<String, Object> both = new LinkedHashMap<>(first);
        both.putAll(second);
        return both;
    }
}
