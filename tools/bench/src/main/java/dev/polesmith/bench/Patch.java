package dev.polesmith.bench;

import java.util.Locale;

/** What stands between a host's noise and its output. */
enum Patch {
    /** The generated filter. */
    OURS,
    /** The host's own filter. */
    PEER,
    /** Nothing, which leaves the cost of the host, the noise and the mixing. */
    EMPTY;

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
