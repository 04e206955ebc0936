package dev.polesmith.spec;

/** What a classical stage's cutoff marks. */
public enum Edge implements Spelled {
    PASSBAND("passband pass ripple"),
    STOPBAND("stopband stop"),
    HALF_POWER("half-power 3db"),
    CROSSOVER("crossover 6db"),
    DELAY("delay"),
    PHASE("phase");

    private final String spellings;

    Edge(String spellings) {
        this.spellings = spellings;
    }

    @Override
    public String spellings() {
        return spellings;
    }
}
