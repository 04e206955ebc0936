package dev.polesmith.spec;

/** The words of the format that a reader turns into a flag or a number, and that so have no type of their own. */
enum Word implements Spelled {
    TRUE("true yes on"),
    FALSE("false no off"),
    NONE("none off"),
    CONTROL("control k kr k-rate control-rate"),
    AUDIO("audio a ar a-rate audio-rate"),
    LOG("log logarithmic exponential"),
    LINEAR("linear lin"),
    LOW("low low-shelf bass"),
    HIGH("high high-shelf treble"),
    MIDPOINT("midpoint"),
    CORNER("corner"),
    EXACT("exact"),
    CHEAP("cheap"),
    ONE("1"),
    TWO("2"),
    FOUR("4"),
    EIGHT("8"),
    REST("rest");

    private final String spellings;

    Word(String spellings) {
        this.spellings = spellings;
    }

    @Override
    public String spellings() {
        return spellings;
    }
}
