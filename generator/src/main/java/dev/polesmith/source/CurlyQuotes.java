package dev.polesmith.source;

import java.util.Optional;

/** The quotes that a word processor puts in place of straight ones. To YAML they are letters. */
public final class CurlyQuotes {
    public static final String CURE = "remove the curly quotes, or use straight ones";

    private CurlyQuotes() {}

    /** The cure, if the text holds one. */
    public static Optional<String> cure(String text) {
        return text.chars().anyMatch(CurlyQuotes::is) ? Optional.of(CURE) : Optional.empty();
    }

    public static boolean isAt(Place place) {
        return place.column() > 0
                && place.column() <= place.lineText().length()
                && is(place.lineText().charAt(place.column() - 1));
    }

    /** Whether one opens a text before the place, on its line. An apostrophe opens none. */
    static boolean openBefore(Place place) {
        return place.lineText().chars().limit(place.column()).anyMatch(letter -> is(letter) && letter != '\u2019');
    }

    private static boolean is(int letter) {
        return letter >= '\u2018' && letter <= '\u201f';
    }
}
