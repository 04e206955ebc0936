package dev.polesmith.importer;

import dev.polesmith.spec.Spec;
import java.util.Optional;

/**
 * What a file cannot say for itself.
 *
 * @param shelves empty where the user has not chosen, and is then told of the choice
 * @param exact whether coefficients count as written, though they look rounded
 */
public record ImportOptions(
        Optional<Double> rate, Optional<ShelfReading> shelves, Optional<Channel> channel, boolean exact) {
    /** The rate for a conversion that depends on it. */
    double workingRate() {
        return rate.orElse(Spec.DEFAULT_RATE);
    }
}
