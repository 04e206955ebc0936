package dev.polesmith.text;

import java.nio.file.Path;

/** A fault in a user's template, or in their folder of templates. The line is 0 where there is none. */
public final class TemplateFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public final String file;
    public final int line;
    public final int column;
    public final String cure;

    TemplateFault(String file, int line, int column, String cause, String cure) {
        super(cause);
        this.file = file;
        this.line = line;
        this.column = column;
        this.cure = cure;
    }

    TemplateFault(Path file, String cause, String cure) {
        this(file.toString(), 0, 0, cause, cure);
    }
}
