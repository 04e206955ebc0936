package dev.polesmith.spec;

import dev.polesmith.source.Place;
import dev.polesmith.text.Words;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A checked spec.
 *
 * @param fileName the spec's file without its folders, for the command that remakes generated files
 * @param targets empty where the spec names none
 */
public record Spec(
        String fileName,
        Name name,
        String description,
        List<TargetId> targets,
        OptionalDouble sampleRate,
        List<Control> controls,
        List<Stage> chain) {

    /** The rate for analysis when neither the spec nor the user gives one. */
    public static final double DEFAULT_RATE = 48_000;

    /** The filter's name, as written under {@code name} or else taken from the file's. */
    public record Name(String written, Place place) {
        /** As in files, classes, opcodes and abstractions. */
        public String identifier() {
            return Words.upperCamel(written);
        }
    }

    /** The defaults of all controls, at the spec's rate or the default rate. */
    public Setting nominal() {
        return Setting.defaults(sampleRate.orElse(DEFAULT_RATE));
    }
}
