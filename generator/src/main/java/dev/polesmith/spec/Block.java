package dev.polesmith.spec;

import dev.polesmith.source.Place;
import java.util.EnumSet;
import java.util.List;

/**
 * One signal of a diagram, and what makes it from the sum of its links.
 *
 * @param name as the user wrote it, or made from the name of the signal in whose equation it stands
 * @param links exactly two in a product, which multiplies them
 * @param tuning a filter's frequency or a delay's time, and else zero
 */
public record Block(String name, Place place, Kind kind, List<Link> links, Value tuning) {
    /** Another block's signal, by its index, times a weight. */
    public record Link(int source, Term weight) {}

    /** What the kinds have in common. */
    public enum Role {
        SOURCE,
        ARITHMETIC,
        FILTER,
        MEMORY,
        SHAPER
    }

    /** The kinds of block. Users can write those from {@code INTEGRATE} to {@code SINH}. */
    public enum Kind implements Spelled {
        INPUT(Role.SOURCE),
        /** The constant 1. */
        ONE(Role.SOURCE),
        SUM(Role.ARITHMETIC),
        PRODUCT(Role.ARITHMETIC),
        INTEGRATE(Role.FILTER),
        LOWPASS(Role.FILTER),
        HIGHPASS(Role.FILTER),
        ALLPASS(Role.FILTER),
        PREVIOUS(Role.MEMORY),
        DELAY(Role.MEMORY),
        TANH(Role.SHAPER),
        HYPERBOLIC(Role.SHAPER),
        ASINH(Role.SHAPER),
        SINH(Role.SHAPER),
        /** sinh(x) - x, whose slope starts from zero as the saturators' ends there. */
        SINH_EXCESS(Role.SHAPER),
        INVERSE_TANH(Role.SHAPER),
        INVERSE_HYPERBOLIC(Role.SHAPER),
        /** The loop's first signal is found as if these three did not saturate, and the others follow from it. */
        CHEAP_TANH(Role.SHAPER),
        CHEAP_HYPERBOLIC(Role.SHAPER),
        /** An integrator with a tanh on its output, which its state takes up. */
        INTEGRATE_TANH(Role.FILTER);

        private final Role role;

        Kind(Role role) {
            this.role = role;
        }

        public Role role() {
            return role;
        }

        /** The functions of a user's diagram, or with {@code hidden} of one that ships. */
        static List<Kind> functions(boolean hidden) {
            return List.copyOf(EnumSet.range(INTEGRATE, hidden ? INTEGRATE_TANH : SINH));
        }

        public boolean isCheap() {
            return this == CHEAP_TANH || this == CHEAP_HYPERBOLIC || this == INTEGRATE_TANH;
        }

        public boolean isInverse() {
            return this == INVERSE_TANH || this == INVERSE_HYPERBOLIC;
        }

        /** Whether a loop through it needs more than linear algebra. */
        public boolean needsSolver() {
            return role == Role.SHAPER && !isCheap();
        }

        public boolean isLinear() {
            return role != Role.SHAPER && this != PRODUCT && this != INTEGRATE_TANH;
        }

        public boolean integrates() {
            return this == INTEGRATE || this == INTEGRATE_TANH;
        }

        /** Whether it has one value of memory. */
        public boolean hasState() {
            return role == Role.FILTER || this == PREVIOUS;
        }
    }

    /** The blocks that it reads. */
    public List<Integer> sources() {
        return links.stream().map(Link::source).toList();
    }

    /** Those that it reads within the same sample. */
    public List<Integer> instantSources() {
        return kind.role() == Role.MEMORY ? List.of() : sources();
    }
}
