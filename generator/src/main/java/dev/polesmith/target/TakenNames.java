package dev.polesmith.target;

import dev.polesmith.text.Lists;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The names that a host has already taken, kept beside its target as a list of words. */
public final class TakenNames {
    private TakenNames() {}

    public static Set<String> of(Class<?> target) {
        try (InputStream stream = Objects.requireNonNull(target.getResourceAsStream("taken-names.txt"))) {
            String text = new String(stream.readAllBytes(), StandardCharsets.UTF_8);
            List<String> lines = Lists.filter(text.lines().toList(), line -> !line.isEmpty() && !line.startsWith("#"));
            return Set.copyOf(Lists.flatMap(lines, line -> List.of(line.split(" ", -1))));
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
