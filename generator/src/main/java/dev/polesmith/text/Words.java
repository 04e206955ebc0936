package dev.polesmith.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Compares, joins and wraps words. */
public final class Words {
    private static final Pattern SEPARATORS = Pattern.compile("[-_\\s\\u00a0]+");
    private static final Pattern BREAKS = Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Z}\\u202a-\\u202e\\u2066-\\u2069]+");

    private Words() {}

    /** The form in which keys and words are compared: no letter case and no separators. */
    public static String normal(String word) {
        String joined = isPlain(word)
                ? word.replace("-", "").replace("_", "").replace(" ", "")
                : SEPARATORS.matcher(word).replaceAll("");
        return joined.toLowerCase(Locale.ROOT);
    }

    /** {@code low-gain} as {@code LowGain}. */
    public static String upperCamel(String name) {
        return SEPARATORS.splitAsStream(name).map(Words::capitalised).collect(Collectors.joining());
    }

    /** As {@link #upperCamel}, without accents and with only the letters A to Z and digits. */
    public static String asciiCamel(String name) {
        return upperCamel(Normalizer.normalize(name.replace("\u00df", "ss"), Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^A-Za-z0-9]", " "));
    }

    /** {@code low-gain} as {@code lowGain}, and {@code LFORate} as {@code lfoRate}. */
    public static String lowerCamel(String name) {
        String camel = upperCamel(name);
        int capitals = 0;
        while (capitals < camel.length() && Character.isUpperCase(camel.charAt(capitals))) {
            capitals++;
        }
        if (capitals > 1 && capitals < camel.length() && Character.isLowerCase(camel.charAt(capitals))) {
            capitals--;
        }
        return camel.substring(0, capitals).toLowerCase(Locale.ROOT) + camel.substring(capitals);
    }

    public static String capitalised(String word) {
        return word.isEmpty() ? word : word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
    }

    /** The candidate that {@code word} is most likely a misspelling of. */
    public static Optional<String> nearest(String word, Collection<String> candidates) {
        String typed = normal(word);
        if (typed.length() > 64) {
            return Optional.empty();
        }
        return candidates.stream()
                .filter(candidate -> distance(typed, normal(candidate)) <= (typed.length() + 1) / 3)
                .min(Comparator.comparingInt(candidate -> distance(typed, normal(candidate))));
    }

    /** Edit distance, in which shuffled letters and an abbreviation each count as one slip. */
    private static int distance(String typed, String candidate) {
        boolean shuffled = Arrays.equals(
                typed.chars().sorted().toArray(), candidate.chars().sorted().toArray());
        boolean shortened = typed.length() >= 3 && candidate.startsWith(typed);
        int edits = LevenshteinDistance.getDefaultInstance().apply(typed, candidate);
        return shuffled || shortened ? Math.min(1, edits) : edits;
    }

    /** "a, b or c", with the given last word. */
    public static String series(Collection<String> items, String conjunction) {
        List<String> list = List.copyOf(items);
        if (list.size() < 2) {
            return String.join("", list);
        }
        return String.join(", ", list.subList(0, list.size() - 1)) + " " + conjunction + " "
                + list.get(list.size() - 1);
    }

    /** "`a`, `b` or `c`". */
    public static String choices(Collection<String> items) {
        return series(items.stream().map(Words::quoted).toList(), "or");
    }

    /** Text in backticks, on one line and cut short if it is long. */
    public static String quoted(String text) {
        String line = oneLine(text);
        return "`" + (line.length() > 60 ? line.substring(0, 57) + "..." : line) + "`";
    }

    public static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** Turns line breaks and control characters into single spaces. */
    public static String oneLine(String text) {
        return (isPlain(text) ? text : BREAKS.matcher(text).replaceAll(" ")).strip();
    }

    /** Whether the text is printable ASCII with no two spaces together, as nearly all is. */
    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter < ' ' || letter > '~') {
                return false;
            }
        }
        return !text.contains("  ");
    }

    /** Lines of at most {@code width} characters; a longer word is cut. */
    public static List<String> wrap(String text, int width) {
        List<String> lines = new ArrayList<>();
        String rest = oneLine(text);
        while (rest.codePointCount(0, Math.min(rest.length(), 2 * width + 2)) > width) {
            int limit = rest.offsetByCodePoints(0, width);
            int space = rest.lastIndexOf(' ', limit);
            int cut = space > 0 ? space : limit;
            lines.add(rest.substring(0, cut));
            rest = rest.substring(cut).strip();
        }
        if (!rest.isEmpty()) {
            lines.add(rest);
        }
        return lines;
    }
}
