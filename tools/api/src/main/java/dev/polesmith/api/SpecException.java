package dev.polesmith.api;

import dev.polesmith.source.Messages;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A spec that cannot be read, designed or generated, or whose code fails its check. It holds every error at once. */
public final class SpecException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** A serialised copy keeps only the message. */
    private final transient @Nullable List<Diagnostic> diagnostics;

    private SpecException(Messages messages) {
        super(messages.text().stripTrailing());
        diagnostics = Diagnostic.of(messages);
    }

    /** The warnings and notes, if there is no error to throw. */
    static List<Diagnostic> throwOnErrors(Messages messages) {
        if (messages.hasErrors()) {
            throw new SpecException(messages);
        }
        return Diagnostic.of(messages);
    }

    /**
     * Gives what was found.
     *
     * @return the errors and any warnings, in the order of the file
     */
    public List<Diagnostic> diagnostics() {
        return Objects.requireNonNullElse(diagnostics, List.of());
    }
}
