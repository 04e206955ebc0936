package dev.polesmith.target;

import dev.polesmith.design.Design;
import dev.polesmith.plan.HostProfile;
import dev.polesmith.plan.Precision;
import dev.polesmith.plan.Program;
import dev.polesmith.source.Messages;
import java.util.List;
import java.util.Optional;

/** One language: its precision, its native rules, the names that it has taken, and its files. */
public interface Target {
    /** What no rule fits, or none keeps accurate, is printed from its kernel. */
    HostProfile rules();

    /** The error in dB that it keeps for all but extreme filters. A hard one saturates, or moves at audio rate. */
    default double usualDecibels(boolean hard) {
        boolean single = rules().precision() == Precision.SINGLE;
        return single ? (hard ? -80 : -90) : (hard ? -140 : -160);
    }

    List<FileKind> files();

    /** The largest templates, which are worth parsing ahead of their use. */
    List<String> largeTemplates();

    default List<Flag> flags() {
        return List.of();
    }

    /** Whether it writes an instrument, which looks for its sound file beside itself. */
    default boolean playsSoundFiles() {
        return false;
    }

    /** Warns of flags that do nothing for this filter. */
    default void checkFlags(Design design, Program program, Options options, Messages messages) {}

    /** What the name already means in this language, as in "a Csound opcode". */
    Optional<String> meaningOf(String name);

    /**
     * Reports what the host cannot take, or takes only with other settings, and returns whether to write the files.
     *
     * @param named whether the user named the target
     */
    default boolean admits(Design design, Program program, boolean named, Messages messages) {
        return true;
    }

    List<GeneratedFile> write(Design design, Program program, Performance performance, Options options);
}
