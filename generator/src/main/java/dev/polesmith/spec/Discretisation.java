package dev.polesmith.spec;

import java.util.List;

/** How an analog filter becomes a digital one. */
public enum Discretisation implements Spelled {
    BILINEAR("bilinear"),
    IMPULSE("impulse impulse-invariant impulse-invariance"),
    STEP("step step-invariant step-invariance zoh"),
    NAIVE("naive"),
    /** Bilinear, with {@code prewarp: false}. */
    UNWARPED("unwarped");

    static final List<Discretisation> OF_ANALOG = List.of(BILINEAR, IMPULSE, STEP);

    private final String spellings;

    Discretisation(String spellings) {
        this.spellings = spellings;
    }

    @Override
    public String spellings() {
        return spellings;
    }
}
