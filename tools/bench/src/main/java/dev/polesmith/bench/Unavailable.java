package dev.polesmith.bench;

import java.io.IOException;

/** A contestant cannot take part here, which leaves its rows not measured. */
final class Unavailable extends IOException {
    private static final long serialVersionUID = 1L;

    Unavailable(String reason) {
        super(reason);
    }

    Figure figure() {
        return new Figure.Missing(String.valueOf(getMessage()));
    }
}
