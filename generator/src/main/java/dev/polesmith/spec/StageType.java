package dev.polesmith.spec;

/** The stage types. {@link StageTables} has the keys of each. */
public enum StageType implements Spelled {
    BUTTERWORTH(
            "butterworth butter",
            "Butterworth",
            "The usual choice: a flat pass band, a smooth slope and mild phase shift"),
    CHEBYSHEV(
            "chebyshev cheby1 chebyshev1 chebyshev-i",
            "Chebyshev",
            "A sharper cutoff for the order, if pass-band ripple and ringing are acceptable"),
    INVERSE_CHEBYSHEV(
            "inverse-chebyshev cheby2 chebyshev2 chebyshev-ii",
            "inverse Chebyshev",
            "A sharp cutoff with a flat pass band; the ripple lies in the stop band"),
    ELLIPTIC(
            "elliptic cauer ellip elliptical",
            "elliptic",
            "The steepest cutoff, when phase does not matter; ripple in both bands"),
    BESSEL("bessel thomson", "Bessel", "When waveforms must keep their shape: nearly even delay, but a gentle slope"),
    LINKWITZ_RILEY("linkwitz-riley lr", "Linkwitz-Riley", "Crossovers: its low-pass and high-pass sum flat"),
    GAIN("gain preamp", "gain", "A change of level, or the drive before a saturating stage"),
    SHELF("shelf shelving", "shelf", "Bass or treble: boosts or cuts everything to one side of a frequency"),
    PEAK("peak bell peaking", "peak", "A band of an equaliser: boosts or cuts around one frequency"),
    ONE_POLE(
            "one-pole 1-pole",
            "one-pole",
            "The gentlest slope, 6 dB an octave: tone controls, DC blockers, RC circuits"),
    SVF(
            "svf state-variable",
            "state-variable filter",
            "Resonant sweeps at 12 dB an octave, in any mode or a mix of them"),
    LADDER(
            "ladder transistor-ladder moog",
            "ladder",
            "The Moog sound: 24 dB an octave, with drive and self-oscillation"),
    DIODE_LADDER(
            "diode-ladder diode", "diode ladder", "Acid bass lines: a ladder with a softer knee, as in the TB-303"),
    PHASER("phaser", "phaser", "A few notches that sweep through the sound"),
    FLANGER("flanger", "flanger", "A comb of evenly spaced notches, from a short moving delay"),
    COEFFICIENTS(
            "coefficients",
            "given filter",
            "A digital filter you already have: biquads, polynomials, or poles and zeros"),
    ANALOG("analog analogue", "analog filter", "A transfer function in s, from a textbook or a circuit"),
    PARALLEL("parallel", "parallel branches", "Chains side by side and summed: formants, filter banks, dry and wet");

    private final String spellings;
    private final String title;
    private final String advice;

    StageType(String spellings, String title, String advice) {
        this.spellings = spellings;
        this.title = title;
        this.advice = advice;
    }

    @Override
    public String spellings() {
        return spellings;
    }

    /** The name in running text. */
    public String title() {
        return title;
    }

    /** When to choose it, in one line with no full stop. */
    public String advice() {
        return advice;
    }

    public KeyTable table() {
        return StageTables.of(this);
    }

    /** Every key that some type takes, for a stage whose type is unknown. */
    public static KeyTable anyTable() {
        return StageTables.any();
    }

    /** The distance between the orders that a classical type has. */
    public int orderStep() {
        return this == LINKWITZ_RILEY ? 2 : 1;
    }

    public int maxOrder() {
        return this == ELLIPTIC ? 30 : 64;
    }
}
