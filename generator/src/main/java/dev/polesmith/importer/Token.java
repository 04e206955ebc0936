package dev.polesmith.importer;

import dev.polesmith.source.Messages;
import dev.polesmith.source.Place;
import dev.polesmith.text.Words;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A word or number as it was written. */
record Token(Place place, String text) {
    /** A number whose only mark, a point or a comma, is its decimal mark. */
    static final String DECIMAL = "[-+]?(?:\\d++(?:[.,]\\d*+)?|[.,]\\d++)(?:[eE][-+]?\\d++)?";

    private static final Pattern NUMBER = Pattern.compile(DECIMAL);
    private static final Pattern HUGE_EXPONENT = Pattern.compile("[eE][-+]?\\d{4}");
    private static final int MAX_DIGITS = 400;

    boolean isNumber() {
        return NUMBER.matcher(text).matches();
    }

    boolean isZero() {
        return isNumber() && parsed() == 0;
    }

    boolean isOne() {
        return isNumber() && parsed() == 1;
    }

    /** The value of a quantity that is never written with a thousands separator. */
    Optional<Double> number(Messages messages) {
        if (text.equals("...")) {
            return messages.refuse(
                    place, "`...` stands for numbers that were left out", "save all of them, as with `numpy.savetxt`");
        }
        if (!isNumber()) {
            return messages.refuse(
                    place, "expected a number, but found " + quoted(), "write it like `-0.25` or `1.5e-3`");
        }
        return Double.isFinite(parsed())
                ? Optional.of(parsed())
                : messages.refuse(place, quoted() + " is too large a number", "check its exponent");
    }

    /** Empty if any of the tokens is no number; each of those is reported. */
    static Optional<List<Double>> numbers(List<Token> tokens, Messages messages) {
        List<Double> values = tokens.stream()
                .flatMap(token -> token.number(messages).stream())
                .toList();
        return values.size() == tokens.size() ? Optional.of(values) : Optional.empty();
    }

    String quoted() {
        return text.isEmpty() ? "nothing" : Words.quoted(text);
    }

    Token negated() {
        return new Token(place, text.startsWith("-") ? text.substring(1) : "-" + text.replaceFirst("^\\+", ""));
    }

    /** A finite number with the digits that it was written with, unless those go far beyond a double. */
    BigDecimal decimal() {
        return text.length() > MAX_DIGITS || HUGE_EXPONENT.matcher(text).find()
                ? new BigDecimal(parsed())
                : new BigDecimal(text.replace(',', '.'));
    }

    double parsed() {
        return Double.parseDouble(text.replace(',', '.'));
    }
}
