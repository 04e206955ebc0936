package dev.polesmith.bench;

/** A contestant cannot take part here, which leaves its rows not measured. */
final class Unavailable extends Exception {
    private static final long serialVersionUID = 1L;

    Unavailable(String reason) {
        super(reason);
    }

    Figure figure() {
        return new Figure.Missing(String.valueOf(getMessage()));
    }
}
