package dev.polesmith.spec;

import dev.polesmith.source.Place;
import java.util.Optional;

/**
 * One item of a chain. The place is that of its order, or else of its type.
 *
 * @param copy where it comes from, if {@code each} repeats it, or the branch or the output in which it stands
 */
public record Stage(Place place, StageType type, Structure structure, Filter filter, Optional<Copy> copy) {
    /** One of the rows, counted from 0, of the {@code each} at this place. */
    public record Copy(Place each, int row, int rows) {
        /** Fewer rows read as well written out. */
        private static final int MANY = 6;

        public boolean isOfMany() {
            return rows >= MANY;
        }
    }

    public Stage(Place place, StageType type, Structure structure, Filter filter) {
        this(place, type, structure, filter, Optional.empty());
    }

    /** The stage as a part of that row, unless an {@code each} further in has repeated it. */
    Stage in(Copy row) {
        return copy.isPresent() ? this : new Stage(place, type, structure, filter, Optional.of(row));
    }
}
