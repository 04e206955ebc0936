package dev.polesmith.text;

/** A fault in a user's template, or in their folder of templates. The line is 0 where there is none. */
public final class TemplateFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String file;
    private final int line;
    private final int column;
    private final String cure;

    TemplateFault(String file, int line, int column, String cause, String cure) {
        super(cause);
        this.file = file;
        this.line = line;
        this.column = column;
        this.cure = cure;
    }

    public String file() {
        return file;
    }

    public int line() {
        return line;
    }

    public int column() {
        return column;
    }

    public String cure() {
        return cure;
    }
}
