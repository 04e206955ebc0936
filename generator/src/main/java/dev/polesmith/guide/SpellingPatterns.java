package dev.polesmith.guide;

import dev.polesmith.spec.Spelled;
import dev.polesmith.text.Words;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Regular expressions for all that {@link Spelled#matches} accepts. A schema's patterns have no flag for case. */
final class SpellingPatterns {
    private static final String GAP = "[-_\\s]*";

    private SpellingPatterns() {}

    static String oneOf(List<? extends Spelled> words) {
        return "^" + any(words) + "$";
    }

    static String withCommas(List<? extends Spelled> words) {
        return "^(?:" + any(words) + "(?:,(?!$)|$))+$";
    }

    /** All spellings but the documented one. */
    static String others(Spelled word) {
        return "^(?!" + word.word() + "$)" + any(List.of(word)) + "$";
    }

    private static String any(List<? extends Spelled> words) {
        return words.stream()
                .flatMap(word -> Stream.concat(Stream.of(word.word()), word.aliases().stream()))
                .map(SpellingPatterns::loose)
                .collect(Collectors.joining("|", GAP + "(?:", ")" + GAP));
    }

    private static String loose(String word) {
        return Words.normal(word)
                .chars()
                .mapToObj(c -> Character.isLetter(c)
                        ? "[" + Character.toString(c) + Character.toString(Character.toUpperCase(c)) + "]"
                        : Character.toString(c))
                .collect(Collectors.joining(GAP));
    }
}
