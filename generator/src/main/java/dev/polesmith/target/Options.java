package dev.polesmith.target;

import dev.polesmith.text.TemplateFolder;
import dev.polesmith.text.Templates;
import java.util.Map;
import java.util.Optional;

/**
 * Choices that come from the command and not from the spec.
 *
 * @param javaPackage empty for the default package
 * @param fma whether Java may use fused multiply-add
 * @param vector whether Java may filter several channels at once with the incubating Vector API
 * @param templates the user's, if any
 */
public record Options(String javaPackage, boolean fma, boolean vector, Optional<TemplateFolder> templates) {
    public static final Options DEFAULT = new Options("", false, false);

    public Options(String javaPackage, boolean fma, boolean vector) {
        this(javaPackage, fma, vector, Optional.empty());
    }

    /** A sealed file from a template: the user's, or else the built-in one. */
    public GeneratedFile file(String name, String template, Map<String, ?> model) {
        return GeneratedFile.sealed(
                name, templates.isPresent() ? templates.get().fill(template, model) : Templates.fill(template, model));
    }
}
