package dev.polesmith.target;

import dev.polesmith.source.TemplateFolder;
import dev.polesmith.text.Templates;
import java.util.Map;
import java.util.Optional;

/**
 * Choices that come from the command and not from the spec.
 *
 * @param flags the value of each {@link Flag} that was given, by its name; that of a switch is "true"
 * @param templates the user's, if any
 */
public record Options(Map<String, String> flags, Optional<TemplateFolder> templates) {
    public static final Options DEFAULT = new Options(Map.of(), Optional.empty());

    /** A file from a template: the user's, or else the built-in one. The model is a public record. */
    public GeneratedFile file(String name, String template, Object model) {
        return new GeneratedFile(
                name, templates.isPresent() ? templates.get().fill(template, model) : Templates.fill(template, model));
    }
}
