package dev.polesmith.target;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;

/** The names that a host has already taken, kept beside its target as a list of words. */
public final class TakenNames {
    private TakenNames() {}

    public static Set<String> of(Class<?> target) {
        try (InputStream stream = Objects.requireNonNull(target.getResourceAsStream("taken-names.txt"))) {
            Set<String> names = new HashSet<>();
            for (String line : new String(stream.readAllBytes(), StandardCharsets.UTF_8)
                    .replace("\r", "")
                    .split("\n", -1)) {
                if (!line.isEmpty() && !line.startsWith("#")) {
                    Collections.addAll(names, line.split(" ", -1));
                }
            }
            return Collections.unmodifiableSet(names);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
