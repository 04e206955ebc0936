package dev.polesmith.spec;

import java.util.List;
import java.util.stream.Stream;

/** The table of stage types and the keys that each takes. */
public enum StageType implements Spelled {
    BUTTERWORTH("butterworth butter", "Butterworth", classical()),
    CHEBYSHEV("chebyshev cheby1 chebyshev1 chebyshev-i", "Chebyshev", classical()),
    INVERSE_CHEBYSHEV("inverse-chebyshev cheby2 chebyshev2 chebyshev-ii", "inverse Chebyshev", classical()),
    ELLIPTIC("elliptic cauer ellip elliptical", "elliptic", classical()),
    BESSEL("bessel thomson", "Bessel", classical());

    private final String spellings;
    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
    private final List<Key> keys;

    StageType(String spellings, String title, List<Key> keys) {
        this.spellings = spellings;
        this.title = title;
        this.keys = Stream.concat(Stream.of(Key.TYPE), keys.stream()).toList();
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
                Key.UNITY);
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

    public int maxOrder() {
        return this == ELLIPTIC ? 30 : 64;
    }
}
