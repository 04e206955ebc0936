package dev.polesmith.api;

import dev.polesmith.text.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Builds a spec in code. Keys and words are those of a spec file. A value is a number, a boolean, a string (a word, a
 * quantity with its unit, or a control's name), or a list, an array or a map of values.
 */
public final class SpecBuilder {
    private final String name;
    private final Map<String, Object> keys = new LinkedHashMap<>();
    private final Map<String, Object> controls = new LinkedHashMap<>();
    private final Map<String, Object> definitions = new LinkedHashMap<>();
    private final List<Object> chain = new ArrayList<>();

    SpecBuilder(String name) {
        this.name = name;
    }

    /**
     * Sets a key at the top of the spec.
     *
     * @param key such as {@code sample-rate}, {@code channels}, {@code lfos}, {@code followers} or {@code outputs}
     * @param value its value
     * @return this builder
     */
    public SpecBuilder with(String key, Object value) {
        keys.put(key, value);
        return this;
    }

    /**
     * Adds a control that may change between blocks.
     *
     * @param control its name, which a stage gives in place of a number
     * @param initial its default
     * @param min its least value
     * @param max its greatest value
     * @return this builder
     */
    public SpecBuilder control(String control, double initial, double min, double max) {
        return control(control, Map.of("default", initial, "min", min, "max", max));
    }

    /**
     * Adds a control with any of its keys.
     *
     * @param control its name
     * @param settings {@code default}, {@code min} and {@code max}, and perhaps {@code rate} and {@code smooth}
     * @return this builder
     */
    public SpecBuilder control(String control, Map<String, ?> settings) {
        controls.put(control, new TreeMap<>(settings));
        return this;
    }

    /**
     * Names a value under {@code let}.
     *
     * @param valueName what stages and other values call it
     * @param value a number, the text of an expression, or a table as a map with its keys
     * @return this builder
     */
    public SpecBuilder let(String valueName, Object value) {
        definitions.put(valueName, value instanceof Map<?, ?> table ? new TreeMap<>(table) : value);
        return this;
    }

    /**
     * Adds a stage to the end of the chain.
     *
     * @param type such as {@code butterworth}
     * @param settings the stage's other keys
     * @return this builder
     */
    public SpecBuilder stage(String type, Map<String, ?> settings) {
        Map<String, Object> stage = new LinkedHashMap<>(Map.of("type", type));
        stage.putAll(new TreeMap<>(settings));
        chain.add(stage);
        return this;
    }

    /**
     * Writes the spec, with a line for each control and stage, to which messages refer.
     * A spec with no stage passes its input on.
     *
     * @return the spec
     * @throws IllegalArgumentException if a value is of none of the types above
     */
    public FilterSpec build() {
        StringBuilder text = new StringBuilder("name: " + Json.line(name) + "\n");
        Map<String, Object> top = new LinkedHashMap<>(keys);
        top.remove("chain", List.of());
        top.forEach((key, value) -> text.append(entry(key, value)).append('\n'));
        text.append(controls.isEmpty() ? "" : "controls:\n");
        controls.forEach(
                (key, value) -> text.append("  ").append(entry(key, value)).append('\n'));
        text.append(definitions.isEmpty() ? "" : "let:\n");
        definitions.forEach(
                (key, value) -> text.append("  ").append(entry(key, value)).append('\n'));
        boolean isEmpty = chain.isEmpty() && !top.containsKey("chain") && !top.containsKey("outputs");
        List<Object> stages = isEmpty ? List.of(new TreeMap<>(Map.of("type", "gain", "gain", 0))) : chain;
        text.append(stages.isEmpty() ? "" : "chain:\n");
        stages.forEach(stage -> text.append("  - ").append(Json.line(stage)).append('\n'));
        return FilterSpec.of(name + ".yaml", text.toString());
    }

    private static String entry(String key, Object value) {
        return Json.line(key) + ": " + Json.line(value);
    }
}
