package dev.polesmith.bench;

import dev.polesmith.engine.EngineSandbox;
import dev.polesmith.spec.TargetId;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The guard against NaN and infinity that a host's peer is given. */
final class Guard {
    private Guard() {}

    /** The guard, once it has been found in the generated files too, so that the two sides cannot drift apart. */
    static String of(TargetId target, EngineSandbox sandbox) throws IOException, Unavailable {
        String guard =
                switch (target) {
                    case CSOUND -> "select(aIn - aIn, aZero, aZero, aIn, aZero)";
                    case PD -> "expr~ if(finite(\\$v1) \\, \\$v1 \\, 0)";
                    case SUPERCOLLIDER, SUPERCOLLIDER_PLUGIN -> "Sanitize.ar(in)";
                    case JAVA -> throw new IllegalArgumentException("Java's peers have no guard");
                };
        if (target == TargetId.SUPERCOLLIDER_PLUGIN) {
            // The plugin's guard is in its C++, and the stock one does the same for the peer.
            return guard;
        }
        try (Stream<Path> files = Files.list(sandbox.file("filter"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (Files.readString(file).contains(guard)) {
                    return guard;
                }
            }
        }
        throw new Unavailable("the generated guard is not `" + guard + "`; give the peer the same one in Guard.java");
    }
}
