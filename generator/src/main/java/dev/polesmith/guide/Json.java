package dev.polesmith.guide;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A JSON object for the template to lay out. Its values are objects, lists of them, or text that is JSON already. */
final class Json {
    private final Map<String, Object> members = new LinkedHashMap<>();

    static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    Json literal(String name, String json) {
        members.put(quoted(name), json);
        return this;
    }

    Json literals(String name, List<String> items) {
        return literal(name, "[" + String.join(", ", items) + "]");
    }

    Json text(String name, String text) {
        return literal(name, quoted(text));
    }

    Json texts(String name, List<String> items) {
        return literals(name, items.stream().map(Json::quoted).toList());
    }

    Json number(String name, int value) {
        return literal(name, Integer.toString(value));
    }

    Json object(String name, Json value) {
        members.put(quoted(name), value.members);
        return this;
    }

    Json objects(String name, List<Json> items) {
        members.put(quoted(name), items.stream().map(Json::model).toList());
        return this;
    }

    Json with(Json other) {
        members.putAll(other.members);
        return this;
    }

    Map<String, Object> model() {
        return members;
    }
}
