package dev.polesmith.importer;

import dev.polesmith.text.Words;
import java.util.Optional;
import java.util.stream.Stream;

/** The equalisers that REW writes settings for, grouped by what those settings mean. */
enum Equaliser {
    /** The Audio EQ Cookbook's filters. */
    GENERIC("generic|(?:generic/?)?extended|equali[sz]erapo|camilladsp"),
    /** The same, but a shelf with a Q is centred on its frequency. */
    MINIDSP("minidsp.*"),
    /** The Cookbook's peaks. Their other shapes are not known. */
    COOKBOOK_PEAKS("tmreq|ada(?:peq)?|(?:apple)?aunband(?:eq)?|audiotecfischer.*|.*(?:fbq2496|dsp1124p)"),
    /** A peak's width at half its gain is the Cookbook's times the root of the gain, for a cut as for a boost. */
    PROPORTIONAL_PEAKS(".*dcx2496");

    private final String names;

    Equaliser(String names) {
        this.names = names;
    }

    static Optional<Equaliser> find(String name) {
        String normal = Words.normal(name.replaceAll("[\\s\",;]", ""));
        return Stream.of(values()).filter(kind -> normal.matches(kind.names)).findFirst();
    }

    boolean knows(FilterType type) {
        return type == FilterType.PEAK || this == GENERIC || this == MINIDSP;
    }

    /** The type that Equalizer APO has for the same filter. */
    FilterType standardType(Command.Filter filter) {
        if (this != MINIDSP || !filter.fields().containsKey(Field.Q)) {
            return filter.type();
        }
        return switch (filter.type()) {
            case LOW_SHELF -> FilterType.CENTRED_LOW_SHELF;
            case HIGH_SHELF -> FilterType.CENTRED_HIGH_SHELF;
            default -> filter.type();
        };
    }

    double cookbookQ(double q, double decibels) {
        return this == PROPORTIONAL_PEAKS ? q / StrictMath.pow(10, Math.abs(decibels) / 40) : q;
    }
}
