package dev.polesmith.engine;

import dev.polesmith.text.Lists;
import java.util.Arrays;
import java.util.List;

/** What a filter gave when it was called in an unusual way, beside what is due: its output from the usual call. */
public record UnusualCall(String name, List<double[]> outputs, List<double[]> due) {
    /** Takes noise to just above the subnormal numbers, which spares the long wait for a filter to fade so far. */
    static final double FADED = 1e-306;

    /** For how many samples such noise lasts. */
    static final int FADED_LENGTH = 8;

    /** The output after faded noise, of which no more is due than that it is free of subnormal numbers. */
    static UnusualCall faded(List<double[]> outputs) {
        return new UnusualCall("long silence after noise", outputs, List.of());
    }

    /** The same for code that clears what has faded only at the end of each of its blocks. */
    static UnusualCall fadedInBlocks(List<double[]> outputs) {
        return faded(Lists.map(outputs, output -> Arrays.copyOfRange(output, 3 * output.length / 4, output.length)));
    }
}
