package dev.polesmith.importer;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The polynomials of one filter as they were written, which tells how much of each number is known. */
record Printout(List<List<Token>> numerators, List<List<Token>> denominators) {
    /** With this many digits a number is the double that it was printed from. */
    private static final int FULL_DIGITS = 15;
    /** Nobody rounds a coefficient to fewer digits, and people type such numbers exactly. */
    private static final int ROUNDED_DIGITS = 3;
    /** Numbers that all end at one place are no coincidence once they have this many digits between them. */
    private static final int TELLING_DIGITS = 7;

    private static final Pattern SCIENTIFIC = Pattern.compile("(?i)[-+]?(?:[1-9].*e.*|0[.,]0*+e[-+]?0++)");
    private static final Pattern EXPONENT = Pattern.compile("(?i)e.*+|$");
    private static final Pattern PADDED = Pattern.compile("(?i)[^.,]*+[.,]\\d*00(?:e.*)?");

    /** A count of decimals and one of significant digits. A printer keeps to one, and the other then cuts nothing. */
    private record Format(int decimals, int digits) {
        static Format of(List<Token> numbers) {
            List<BigDecimal> values = numbers.stream().map(Token::decimal).toList();
            return new Format(
                    values.stream().mapToInt(BigDecimal::scale).max().orElse(0),
                    values.stream().mapToInt(BigDecimal::precision).max().orElse(0));
        }

        /** The decimals that a number of this size gets. */
        int decimalsOf(BigDecimal value) {
            return value.signum() == 0 ? decimals : Math.min(decimals, value.scale() - value.precision() + digits);
        }

        boolean isFilledBy(Token number) {
            return number.decimal().scale() >= decimalsOf(number.decimal());
        }
    }

    /** Half a unit in the last digit of each number that may have been rounded. Numbers that were typed have none. */
    Map<Token, Double> doubts() {
        Map<Token, Double> doubts = new HashMap<>();
        Stream.concat(numerators.stream(), denominators.stream())
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(Printout::notation))
                .forEach((notation, numbers) -> {
                    List<Token> cut =
                            numbers.stream().filter(Printout::mayBeCut).toList();
                    Format format = Format.of(cut);
                    if (arePrinted(numbers.stream().filter(format::isFilledBy).toList())) {
                        cut.forEach(number ->
                                doubts.put(number, StrictMath.pow(10, -format.decimalsOf(number.decimal())) / 2));
                    }
                });
        return doubts;
    }

    /** Whether the numbers that reach a format's last digit are padded to it, or are too long to do so by chance. */
    private static boolean arePrinted(List<Token> filling) {
        List<BigDecimal> telling = filling.stream()
                .filter(Printout::mayBeCut)
                .map(number -> number.decimal().abs())
                .filter(value -> value.precision() >= ROUNDED_DIGITS)
                .distinct()
                .toList();
        return filling.stream().anyMatch(number -> PADDED.matcher(number.text()).matches())
                || (telling.size() > 1
                        && telling.stream().mapToInt(BigDecimal::precision).sum() >= TELLING_DIGITS);
    }

    /** Whole numbers and binary fractions such as 0.25 are exact, but {@code 0.0000} may hide a small number. */
    private static boolean mayBeCut(Token number) {
        BigDecimal value = number.decimal();
        return value.signum() == 0
                ? value.scale() > 1 && !SCIENTIFIC.matcher(number.text()).matches()
                : value.precision() < FULL_DIGITS && value.compareTo(new BigDecimal(value.doubleValue())) != 0;
    }

    /** NumPy may print one array with exponents and the next without, and MATLAB gives each a factor of its own. */
    private static String notation(Token number) {
        Matcher exponent = EXPONENT.matcher(number.text());
        return !SCIENTIFIC.matcher(number.text()).matches() && exponent.find() ? exponent.group() : "e";
    }
}
