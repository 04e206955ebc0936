package dev.polesmith.target;

import java.util.Optional;
import java.util.function.Predicate;

/** An option of the command that belongs to one target. Without a value it is a switch. */
public record Flag(String name, String help, Optional<Value> value) {
    /** What may follow the flag. {@code kind} completes "it is not". */
    public record Value(String label, Predicate<String> fits, String kind, String cure) {}
}
