package dev.polesmith.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.hipparchus.complex.Complex;

/** Formats numbers without the locale and without {@code Double.toString}, which differs between JDKs. */
public final class Numbers {
    private Numbers() {}

    /** The shortest decimal that reads back as the same double. */
    public static String exact(double value) {
        return shortest(value, false);
    }

    /** The same, always with a point, so that Java and C++ read it as a double. */
    public static String real(double value) {
        String text = exact(value);
        return text.contains(".") ? text : text + ".0";
    }

    /** The shortest decimal that reads back as the same 32-bit float. */
    public static String single(double value) {
        return shortest((float) value, true);
    }

    /** A figure for people, to six significant digits. */
    public static String brief(double value) {
        return rounded(value, 6);
    }

    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return nonFinite(value);
        }
        return text(new BigDecimal(value).round(new MathContext(digits, RoundingMode.HALF_EVEN)));
    }

    /** As in "0.5 - 0.25j", for people. */
    public static String complex(Complex value) {
        double im = value.getImaginary();
        return rounded(value.getReal(), 10)
                + (im == 0 ? "" : (im < 0 ? " - " : " + ") + rounded(Math.abs(im), 10) + "j");
    }

    /**
     * Undoes the last digit's rounding in a value that was worked out from numbers of size {@code scale}, so that a
     * coefficient given as 0.2 or 0 is printed so.
     */
    public static double tidied(double value, double scale) {
        if (!Double.isFinite(value)) {
            return value;
        }
        double near = Math.abs(value) < 1e-15 * scale ? 0 : Double.parseDouble(rounded(value, 10));
        return Math.abs(near - value) < 6e-16 * scale ? near : value;
    }

    /** A long list as rows of five. Each row but the last has the ending. */
    public static List<String> rows(
            List<Double> values, DoubleFunction<String> format, String separator, String ending) {
        List<String> rows = new ArrayList<>();
        for (int from = 0; from < values.size(); from += 5) {
            int to = Math.min(values.size(), from + 5);
            rows.add(Lists.join(separator, values.subList(from, to), format::apply)
                    + (to < values.size() ? ending : ""));
        }
        return rows;
    }

    /** An amplitude ratio in whole decibels, with the unit. */
    public static String decibels(double ratio) {
        return ratio == 0 ? "exact" : whole(20 * StrictMath.log10(ratio)) + " dB";
    }

    private static String whole(double value) {
        return Double.isFinite(value) ? Long.toString(Math.round(value)) : nonFinite(value);
    }

    private static String shortest(double value, boolean single) {
        if (!Double.isFinite(value)) {
            return nonFinite(value);
        }
        if (value == (int) value && Math.abs(value) < 1e7) {
            return Integer.toString((int) value);
        }
        BigDecimal whole = new BigDecimal(value);
        // A normal double that reads back from fewer than 15 digits has just those, and zeros, when rounded to 15.
        int fewest = single || Math.abs(value) < Double.MIN_NORMAL ? 1 : 15;
        for (int digits = fewest; ; digits++) {
            BigDecimal candidate = whole.round(new MathContext(digits, RoundingMode.HALF_EVEN));
            double back = Double.parseDouble(candidate.toString());
            if (single ? (float) back == (float) value : back == value) {
                return text(candidate);
            }
        }
    }

    private static String nonFinite(double value) {
        if (Double.isNaN(value)) {
            return "nan";
        }
        return value > 0 ? "inf" : "-inf";
    }

    /** Whole numbers stay below 10^9, because Csound and sclang read longer ones as 32-bit integers. */
    private static String text(BigDecimal number) {
        if (number.signum() == 0) {
            return "0";
        }
        BigDecimal bare = number.stripTrailingZeros();
        int exponent = bare.precision() - bare.scale() - 1;
        if (exponent >= -5 && exponent < 9) {
            return bare.toPlainString();
        }
        String mantissa = bare.movePointLeft(exponent).toPlainString();
        return (mantissa.contains(".") ? mantissa : mantissa + ".0") + "e" + exponent;
    }
}
