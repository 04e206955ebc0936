package dev.polesmith.spec;

/** The shape of an LFO. Each is in step with a sine: above the middle for the first half of its cycle. */
public enum Waveform implements Spelled {
    SINE("sine sin"),
    TRIANGLE("triangle tri"),
    /** It rises, and falls back halfway through its cycle. */
    SAW("saw sawtooth ramp"),
    SQUARE("square");

    private final String spellings;

    Waveform(String spellings) {
        this.spellings = spellings;
    }

    @Override
    public String spellings() {
        return spellings;
    }

    /** Whether it leaps from one end to the other. */
    public boolean jumps() {
        return this == SAW || this == SQUARE;
    }
}
