package dev.polesmith.spec;

/** The numbers from one to another. */
public record Range(double least, double most) {
    static final Range ANY = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    static Range of(double value) {
        return new Range(value, value);
    }

    Range with(double value) {
        return new Range(Math.min(least, value), Math.max(most, value));
    }

    boolean holds(double value) {
        return least <= value && value <= most;
    }

    double middle() {
        return (least + most) / 2;
    }

    double width() {
        return most - least;
    }
}
