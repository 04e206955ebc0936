package dev.polesmith.spec;

/** A key with what it takes. The meaning is a phrase with no full stop, and does not list the words of a choice. */
public record Row(Key key, ValueKind content, String meaning) {
    static final Row CUTOFF = Key.CUTOFF.playable(Unit.HERTZ, "The corner frequency");
    static final Row CENTER = Key.CENTER.playable(Unit.HERTZ, "The middle of the band");
    static final Row GAIN = Key.GAIN.playable(Unit.GAIN, "The boost or cut, in dB");
    static final Row Q = Key.Q.playable(Unit.QUALITY, "Higher is narrower and more resonant");
    static final Row BANDWIDTH = Key.BANDWIDTH.playable(Unit.HERTZ, "The width in Hz");
    static final Row OCTAVES = Key.OCTAVES.playable(Unit.OCTAVES, "The width in octaves");
    static final Row DECAY = Key.DECAY.playable(Unit.MILLISECONDS, "The time in which its ring falls by 60 dB");
    static final Row CONVENTION =
            Key.CONVENTION.choice("Measure at half the gain in dB, or at the corner", Word.MIDPOINT, Word.CORNER);
    static final Row METHOD = Key.METHOD.choice(
            "How it is made digital; all but the first two need `sample-rate` and take no controls",
            Discretisation.BILINEAR,
            Discretisation.MATCHED,
            Discretisation.FIT,
            Discretisation.IMPULSE,
            Discretisation.STEP);
    static final Row OVERSAMPLE = Key.OVERSAMPLE.choice(
            "Lessens the aliases of saturation; stock SuperCollider cannot do it",
            Word.ONE,
            Word.TWO,
            Word.FOUR,
            Word.EIGHT);

    static Row mode(Spelled... modes) {
        return Key.MODE.choice("The response", modes);
    }

    static Row saturation(Saturation throughout) {
        return Key.SATURATION.choice(
                "How it distorts near full scale", Saturation.NONE, Saturation.TANH, Saturation.HYPERBOLIC, throughout);
    }
}
