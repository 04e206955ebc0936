package dev.polesmith.api;

import dev.polesmith.spec.Spelled;
import dev.polesmith.spec.TargetId;
import dev.polesmith.text.Words;
import java.util.List;

/** The languages that Polesmith writes. */
public enum Target {
    /** A class that needs only the JDK. */
    JAVA,
    /** An opcode, and an orchestra with a score. */
    CSOUND,
    /** A class built on stock UGens, its help page, and SynthDefs. */
    SUPERCOLLIDER,
    /** An abstraction and its help patch. */
    PD,
    /** A server plugin in C++, with its class, help page, SynthDefs and a CMake file. */
    SUPERCOLLIDER_PLUGIN,
    /** One header, for C99 and C++. */
    C,
    /** An opcode in C, with an orchestra and a CMake file. */
    CSOUND_PLUGIN,
    /** An external in C, with its help patch and a CMake file. */
    PD_EXTERNAL;

    /**
     * Finds a target as the command line spells it.
     *
     * @param word such as {@code pd} or {@code supercollider-plugin}, in any letter case
     * @return the target
     * @throws IllegalArgumentException if there is none, with the choices in its message
     */
    public static Target named(String word) {
        List<TargetId> all = List.of(TargetId.values());
        return Spelled.find(word, all)
                .map(id -> valueOf(id.name()))
                .orElseThrow(() -> new IllegalArgumentException(
                        "unknown target " + Words.quoted(word) + ": " + Spelled.suggest(word, all)));
    }

    /**
     * Gives the word for this target.
     *
     * @return its name on the command line, which is also that of its folder
     */
    public String word() {
        return id().word();
    }

    TargetId id() {
        return TargetId.valueOf(name());
    }
}
