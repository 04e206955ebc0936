package dev.polesmith.importer;

import dev.polesmith.source.Messages;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A file's decimal mark, which decides whether the frequency {@code 8.000} is 8 Hz or 8000 Hz.
 *
 * @param thousandths whether the file gives frequencies to three decimals, as in {@code 105.000}
 */
record DecimalMark(Sign sign, boolean thousandths) {
    enum Sign {
        POINT,
        COMMA,
        /** No number shows it, or the numbers disagree. */
        UNKNOWN
    }

    private static final Pattern EITHER = Pattern.compile("\\+?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("\\+?[1-9]\\d{0,2}([., '\\u2019])\\d{3}(?:\\1\\d{3})?(?:(?!\\1)([.,])\\d++)?");
    private static final Pattern THOUSANDTHS = Pattern.compile("\\+?(?:[3-9]\\d|\\d{3,}+)[.,]\\d{3}");
    /** Up to here a frequency in kHz is as likely as one in Hz. */
    private static final double HIGHEST_KILOHERTZ = 24;

    /** The mark that frequencies and the other numbers, which are too small to be grouped, agree on. */
    static DecimalMark of(List<Token> frequencies, List<Token> others) {
        List<Token> telling =
                Lists.filter(frequencies, token -> !EITHER.matcher(token.text()).matches());
        List<Sign> marks = Stream.concat(telling.stream(), others.stream())
                .map(DecimalMark::lastIn)
                .filter(mark -> mark != Sign.UNKNOWN)
                .distinct()
                .toList();
        boolean thousandths = frequencies.stream().map(Token::text).anyMatch(THOUSANDTHS.asMatchPredicate());
        return new DecimalMark(marks.size() == 1 ? marks.get(0) : Sign.UNKNOWN, thousandths);
    }

    private static Sign lastIn(Token token) {
        int point = token.text().lastIndexOf('.');
        int comma = token.text().lastIndexOf(',');
        if (point == comma) {
            return Sign.UNKNOWN;
        }
        return point > comma ? Sign.POINT : Sign.COMMA;
    }

    /** A frequency in hertz, which may have its thousands marked. */
    Optional<Double> hertz(Token token, Messages messages) {
        if (EITHER.matcher(token.text()).matches()) {
            return either(token, messages);
        }
        Matcher grouped = GROUPED.matcher(token.text());
        String bare = grouped.matches() ? token.text().replace(grouped.group(1), "") : token.text();
        return new Token(token.place(), bare).number(messages);
    }

    private Optional<Double> either(Token token, Messages messages) {
        double large = Double.parseDouble(token.text().replaceAll("[.,]", ""));
        double small = large / 1000;
        if (sign != Sign.UNKNOWN && sign != lastIn(token)) {
            return Optional.of(large);
        }
        if (sign != Sign.UNKNOWN && (small > HIGHEST_KILOHERTZ || thousandths)) {
            return Optional.of(small);
        }
        return messages.refuse(
                token.place(),
                token.quoted() + " is ambiguous: it may be " + Numbers.exact(large) + " Hz or " + Numbers.exact(small)
                        + " Hz",
                "write `" + Numbers.exact(large) + "` or `" + token.text() + "0`");
    }
}
