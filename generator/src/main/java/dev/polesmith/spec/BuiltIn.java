package dev.polesmith.spec;

import java.util.Locale;
import java.util.Optional;

/** The functions of an expression. */
enum BuiltIn implements Spelled {
    ABS,
    SQRT,
    EXP,
    LOG,
    SIN,
    COS,
    TANH,
    MIN,
    MAX,
    MIDI,
    AMP,
    DB,
    WARP;

    @Override
    public String spellings() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean takesSeveral() {
        return this == MIN || this == MAX;
    }

    /** The unit of its argument, where it asks for one. */
    Optional<Unit> takes() {
        return switch (this) {
            case AMP -> Optional.of(Unit.GAIN);
            case WARP -> Optional.of(Unit.HERTZ);
            case MIDI, DB -> Optional.of(Measured.PLAIN);
            default -> Optional.empty();
        };
    }
}
