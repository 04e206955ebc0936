package dev.polesmith.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Writes numbers, booleans, strings, lists, arrays and maps as JSON that is also YAML. */
public final class Json {
    private static final JsonFactory FACTORY = new JsonFactory();
    private static final Separators COLON = Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withObjectEmptySeparator("")
            .withArrayEmptySeparator("");

    private Json() {}

    public static String line(Object value) {
        Separators spaced =
                COLON.withObjectEntrySpacing(Separators.Spacing.AFTER).withArrayValueSpacing(Separators.Spacing.AFTER);
        return text(value, spaced, DefaultPrettyPrinter.NopIndenter.instance);
    }

    /** A list of plain values stays on its line, and so does a map that holds one such list or value. */
    public static String indented(Object value) {
        return text(value, COLON, new DefaultIndenter("  ", "\n"));
    }

    private static String text(Object value, Separators separators, DefaultPrettyPrinter.Indenter indenter) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = FACTORY.createGenerator(text)) {
            out.setPrettyPrinter(new DefaultPrettyPrinter(separators)
                    .withObjectIndenter(indenter)
                    .withArrayIndenter(indenter));
            out.setCharacterEscapes(new YamlEscapes());
            write(out, value, !indenter.isInline());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void write(JsonGenerator out, Object value, boolean indented) throws IOException {
        if (indented
                && (value instanceof Map<?, ?> map
                        ? map.size() == 1 && isFlat(map.values().iterator().next())
                        : isFlat(value))) {
            out.writeRawValue(line(value));
        } else if (value instanceof Number number) {
            double size = number.doubleValue();
            out.writeNumber(value instanceof Float ? Numbers.single(size) : Numbers.exact(size));
        } else if (value instanceof Boolean flag) {
            out.writeBoolean(flag);
        } else if (value instanceof CharSequence) {
            out.writeString(value.toString());
        } else if (value instanceof Map<?, ?> map) {
            out.writeStartObject();
            for (Map.Entry<String, Object> entry : ordered(map).entrySet()) {
                out.writeFieldName(entry.getKey());
                write(out, entry.getValue(), indented);
            }
            out.writeEndObject();
        } else {
            out.writeStartArray();
            for (Object item : items(value)) {
                write(out, item, indented);
            }
            out.writeEndArray();
        }
    }

    private static boolean isFlat(Object value) {
        return value instanceof Collection<?> items ? items.stream().allMatch(Json::isFlat) : !(value instanceof Map);
    }

    /** The order of a spec's outputs matters, so only maps with no order of their own are sorted. */
    private static Map<String, Object> ordered(Map<?, ?> map) {
        boolean keepsOrder = map instanceof LinkedHashMap || map instanceof SortedMap;
        Map<String, Object> ordered = keepsOrder ? new LinkedHashMap<>() : new TreeMap<>();
        map.forEach((key, value) -> ordered.put(key.toString(), value));
        return ordered;
    }

    private static Collection<?> items(Object value) {
        if (value instanceof Collection<?> items) {
            return items;
        }
        if (!value.getClass().isArray()) {
            throw new IllegalArgumentException(
                    "A spec holds numbers, booleans, strings, lists, arrays and maps, but no "
                            + value.getClass().getName());
        }
        return Lists.generate(Array.getLength(value), index -> Array.get(value, index));
    }

    /** Beyond ASCII only letters stand as they are: YAML refuses some other characters, and ends lines at some. */
    private static final class YamlEscapes extends CharacterEscapes {
        private static final long serialVersionUID = 1;

        @Override
        public int[] getEscapeCodesForAscii() {
            int[] codes = standardAsciiEscapesForJSON();
            codes[0x7f] = ESCAPE_STANDARD;
            return codes;
        }

        @Override
        public @Nullable SerializableString getEscapeSequence(int code) {
            return Character.isLetter(code) ? null : new SerializedString(String.format(Locale.ROOT, "\\u%04x", code));
        }
    }
}
