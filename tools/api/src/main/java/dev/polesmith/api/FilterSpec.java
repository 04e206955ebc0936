package dev.polesmith.api;

import dev.polesmith.design.Design;
import dev.polesmith.design.Designer;
import dev.polesmith.source.Messages;
import dev.polesmith.source.SourceText;
import dev.polesmith.spec.SpecReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The text of a spec, in YAML or JSON. It is checked when it is {@linkplain #design() designed}.
 *
 * <pre>{@code
 * AudioFilter filter = FilterSpec.read(Path.of("warm-low.yaml")).design().compile(48000);
 * }</pre>
 */
public final class FilterSpec {
    private final SourceText source;

    private FilterSpec(SourceText source) {
        this.source = source;
    }

    /**
     * Reads a file, in UTF-8, UTF-16 or Latin-1.
     *
     * @param file whose name is the filter's if the spec gives none
     * @return the spec
     * @throws SpecException if the file is missing, unreadable or too large
     */
    public static FilterSpec read(Path file) {
        Messages messages = new Messages();
        Optional<SourceText> source = SourceText.read(file, messages);
        SpecException.throwOnErrors(messages);
        return new FilterSpec(source.orElseThrow());
    }

    /**
     * Takes a spec's text.
     *
     * @param fileName what messages and headers call it, and the filter's name if the spec gives none
     * @param text YAML or JSON
     * @return the spec
     */
    public static FilterSpec of(String fileName, String text) {
        return new FilterSpec(new SourceText(fileName, text));
    }

    /**
     * Starts a spec that is built in code.
     *
     * @param name of the filter: any text, though source can be generated only under a name that code can have
     * @return a builder
     */
    public static SpecBuilder named(String name) {
        return new SpecBuilder(name);
    }

    /**
     * Gives the text, which can be saved for the command line.
     *
     * @return YAML or JSON, with line feeds
     */
    public String text() {
        return source.text();
    }

    /**
     * Checks the spec, and designs its filter.
     *
     * @return the design
     * @throws SpecException with every error in the spec
     */
    public FilterDesign design() {
        Messages messages = new Messages();
        Optional<Design> design =
                SpecReader.readWithAnyName(source, messages).map(spec -> Designer.design(spec, messages));
        List<Diagnostic> warnings = SpecException.throwOnErrors(messages);
        return new FilterDesign(design.orElseThrow(), warnings);
    }
}
