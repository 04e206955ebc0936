package dev.polesmith.api;

import dev.polesmith.text.Numbers;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes plain Java values on one line, as JSON, which is also YAML. */
final class Json {
    private Json() {}

    static String entry(Object key, Object value) {
        return of(key.toString()) + ": " + of(value);
    }

    static String of(Object value) {
        if (value instanceof Number number) {
            return value instanceof Float ? Numbers.single(number.doubleValue()) : Numbers.exact(number.doubleValue());
        }
        if (value instanceof Boolean) {
            return value.toString();
        }
        if (value instanceof CharSequence text) {
            return text.codePoints().mapToObj(Json::character).collect(Collectors.joining("", "\"", "\""));
        }
        if (value instanceof Map<?, ?> map) {
            // The order of outputs matters, so only maps with no order of their own are sorted.
            Stream<String> entries = map.entrySet().stream().map(entry -> entry(entry.getKey(), entry.getValue()));
            boolean ordered = map instanceof LinkedHashMap || map instanceof SortedMap;
            return (ordered ? entries : entries.sorted()).collect(Collectors.joining(", ", "{", "}"));
        }
        if (value instanceof Collection<?> items) {
            return items.stream().map(Json::of).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value.getClass().isArray()) {
            return of(IntStream.range(0, Array.getLength(value))
                    .mapToObj(index -> Array.get(value, index))
                    .toList());
        }
        throw new IllegalArgumentException("A spec holds numbers, booleans, strings, lists, arrays and maps, but no "
                + value.getClass().getName());
    }

    private static String character(int code) {
        boolean plain = code >= ' '
                && code != '"'
                && code != '\\'
                && (code < 0x7f || Character.isLetter(code) || code > 0xffff);
        return plain ? Character.toString(code) : String.format(Locale.ROOT, "\\u%04x", code);
    }
}
