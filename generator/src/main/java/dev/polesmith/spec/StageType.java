package dev.polesmith.spec;

import java.util.List;
import java.util.stream.Stream;

/** The table of stage types and the keys that each takes. */
public enum StageType implements Spelled {
    BUTTERWORTH("butterworth butter", "Butterworth", classical()),
    CHEBYSHEV("chebyshev cheby1 chebyshev1 chebyshev-i", "Chebyshev", classical()),
    INVERSE_CHEBYSHEV("inverse-chebyshev cheby2 chebyshev2 chebyshev-ii", "inverse Chebyshev", classical()),
    ELLIPTIC("elliptic cauer ellip elliptical", "elliptic", classical()),
    BESSEL("bessel thomson", "Bessel", classical()),
    LINKWITZ_RILEY("linkwitz-riley lr", "Linkwitz-Riley", classical()),
    GAIN("gain preamp", "gain", List.of(Key.GAIN)),
    SHELF("shelf shelving", "shelf", List.of(Key.MODE, Key.CUTOFF, Key.GAIN, Key.ORDER, Key.Q, Key.CONVENTION)),
    PEAK("peak bell peaking", "peak", List.of(Key.CENTER, Key.GAIN, Key.Q, Key.BANDWIDTH, Key.OCTAVES, Key.CONVENTION)),
    ONE_POLE(
            "one-pole 1-pole",
            "one-pole",
            List.of(Key.MODE, Key.CUTOFF, Key.RESISTANCE, Key.CAPACITANCE, Key.PREWARP, Key.METHOD)),
    SVF(
            "svf state-variable",
            "state-variable filter",
            List.of(Key.MODE, Key.MIX, Key.CUTOFF, Key.Q, Key.BANDWIDTH, Key.OCTAVES, Key.SATURATION, Key.OVERSAMPLE)),
    LADDER("ladder transistor-ladder moog", "ladder", ladder()),
    DIODE_LADDER("diode-ladder diode", "diode ladder", ladder()),
    PHASER("phaser", "phaser", List.of(Key.STAGES, Key.POLES, Key.Q, Key.CUTOFF, Key.FEEDBACK, Key.MIX, Key.INVERT)),
    FLANGER("flanger", "flanger", List.of(Key.DELAY, Key.FEEDBACK, Key.MIX, Key.INVERT)),
    COEFFICIENTS(
            "coefficients", "given filter", List.of(Key.SOS, Key.B, Key.A, Key.ZEROS, Key.POLES, Key.SCALE, Key.SHIFT)),
    ANALOG("analog analogue", "analog filter", List.of(Key.NUMERATOR, Key.DENOMINATOR, Key.CUTOFF, Key.METHOD)),
    PARALLEL("parallel", "parallel branches", List.of(Key.BRANCHES));

    private final String spellings;
    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
    private final List<Key> keys;

    StageType(String spellings, String title, List<Key> keys) {
        this.spellings = spellings;
        this.title = title;
        this.keys = Stream.of(List.of(Key.TYPE), keys, List.of(Key.STRUCTURE))
                .flatMap(List::stream)
                .toList();
    }

    private static List<Key> ladder() {
        return List.of(
                Key.CUTOFF,
                Key.FEEDBACK,
                Key.MODE,
                Key.MIX,
                Key.COMPENSATE,
                Key.FEEDBACK_HIGHPASS,
                Key.SATURATION,
                Key.SOLVER,
                Key.OVERSAMPLE);
    }

    private static List<Key> classical() {
        return List.of(
                Key.MODE,
                Key.ORDER,
                Key.CUTOFF,
                Key.LOW,
                Key.HIGH,
                Key.CENTER,
                Key.Q,
                Key.BANDWIDTH,
                Key.OCTAVES,
                Key.RIPPLE,
                Key.ATTENUATION,
                Key.PASS,
                Key.STOP,
                Key.EDGE,
                Key.UNITY,
                Key.METHOD);
    }

    @Override
    public String spellings() {
        return spellings;
    }

    /** The name in running text. */
    public String title() {
        return title;
    }

    public List<Key> keys() {
        return keys;
    }

    /** The distance between the orders that a classical type has. */
    public int orderStep() {
        return this == LINKWITZ_RILEY ? 2 : 1;
    }

    public int maxOrder() {
        return this == ELLIPTIC ? 30 : 64;
    }
}
