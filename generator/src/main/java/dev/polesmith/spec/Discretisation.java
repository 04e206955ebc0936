package dev.polesmith.spec;

/** How an analog filter becomes a digital one. */
public enum Discretisation implements Spelled {
    BILINEAR("bilinear"),
    MATCHED("matched"),
    FIT("fit fitted"),
    IMPULSE("impulse impulse-invariant impulse-invariance"),
    STEP("step step-invariant step-invariance zoh"),
    NAIVE("naive"),
    /** Bilinear, with {@code prewarp: false}. */
    UNWARPED("unwarped");

    private final String spellings;

    Discretisation(String spellings) {
        this.spellings = spellings;
    }

    @Override
    public String spellings() {
        return spellings;
    }
}
