package dev.polesmith.spec;

import java.util.List;

/** The values of the key {@code structure}. */
public enum Structure implements Spelled {
    AUTO("auto"),
    DIRECT_FORM_1("direct-form-1 direct-form-i df1"),
    DIRECT_FORM_2("direct-form-2 direct-form-ii df2"),
    TRANSPOSED("transposed tdf2 transposed-direct-form-2"),
    SVF("svf tpt"),
    ALLPASS("allpass"),
    RAW("raw");

    static final List<Structure> TRAPEZOIDAL = List.of(AUTO, SVF);

    private final String spellings;

    Structure(String spellings) {
        this.spellings = spellings;
    }

    @Override
    public String spellings() {
        return spellings;
    }

    /** Whether the filter stays true while its parameters move. */
    public boolean isTrapezoidal() {
        return TRAPEZOIDAL.contains(this);
    }
}
