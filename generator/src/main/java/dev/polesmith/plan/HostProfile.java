package dev.polesmith.plan;

import dev.polesmith.kernel.Dialect;
import java.util.List;
import java.util.Set;

/**
 * What the planner knows of a host.
 *
 * @param forms its native rules, fastest first
 * @param tapError the relative error with which it holds the taps of a convolution
 */
public record HostProfile(Precision precision, List<NativeRule> forms, double tapError, Set<Skill> skills) {
    /** What only some hosts can do. */
    public enum Skill {
        /** Its code can start settled on a constant input. */
        SETTLES,
        /** It runs at sample rates that are not whole numbers. */
        FRACTIONAL_RATES,
        /** It can run a kernel several times for each sample. */
        OVERSAMPLES,
        /** It reads a delay line by time, and interpolates. */
        READS_DELAYS,
        /** It can leave a solver's loop as soon as that has converged. */
        ITERATES,
        /** It prints the rows of a long {@code each} once, as {@link Statement.Rows}. */
        REPEATS_ROWS,
        /** It has a ramp of its own, which it prints for {@link HostOpcode#RAMP}. */
        RAMPS,
        /** It works on several operations at once, and waits only for those that depend on each other. */
        PIPELINED,
        /** It takes and gives 32-bit samples, whatever it computes in. */
        SINGLE_WIRES
    }

    public boolean has(Skill skill) {
        return skills.contains(skill);
    }

    public Precision wires() {
        return has(Skill.SINGLE_WIRES) ? Precision.SINGLE : precision;
    }

    public Dialect dialect() {
        return new Dialect(
                precision == Precision.SINGLE, has(Skill.READS_DELAYS), has(Skill.ITERATES), has(Skill.PIPELINED));
    }
}
