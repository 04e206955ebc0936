package dev.polesmith.kernel;

import dev.polesmith.design.Section;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The shapes that a section takes as its controls move, and what a jump between any two would release.
 *
 * @param shapes a list for each rate, and for each row of an {@code each}
 */
record SectionRange(List<List<Section>> shapes) {
    /** A jump may release this many times the section's greatest gain. With the input itself, that makes 12 dB. */
    private static final double HARMLESS = 3;

    private Stream<Section> all() {
        return shapes.stream().flatMap(List::stream);
    }

    double mostDamping() {
        return all().mapToDouble(Section::damping).max().orElse(0);
    }

    /** Whether the states ring at a high Q that the output does not show, as in a notch, and a lower Q would let that out. */
    boolean hidesResonance() {
        return anyJump((from, to) -> from.damping() < Math.min(to.damping() / 2, 1)
                && releases(from, from.q(), to, Math.min(to.damping(), 2)));
    }

    /** Whether a jump to much damping would magnify the band-pass state. */
    boolean magnifiesTheBand() {
        boolean lowered = hidesResonance();
        return anyJump((from, to) ->
                to.damping() > 2 && releases(from, lowered ? Math.min(from.q(), 1) : from.q(), to, to.damping()));
    }

    /** Whether this section and the next cancel much of each other's gain, as those of a wide band-stop do. */
    boolean isCancelledBy(SectionRange next) {
        List<Section> uppers = all().toList();
        List<Section> lowers = next.all().toList();
        return IntStream.range(0, uppers.size()).anyMatch(i -> cancel(uppers.get(i), lowers.get(i)));
    }

    private static boolean cancel(Section upper, Section lower) {
        double together = DoubleStream.of(1e-9, Math.sqrt(upper.g() * lower.g()), 1e12)
                .map(w -> upper.response(w).norm() * lower.response(w).norm())
                .max()
                .orElseThrow();
        return upper.poles() + lower.poles() == 4
                && upper.g() > lower.g()
                && upper.plateau() * lower.plateau() > HARMLESS * together;
    }

    /** Whether it takes out the bass at some setting. */
    boolean isHighpass() {
        return all().anyMatch(SectionRange::isHighpass);
    }

    static boolean isHighpass(Section section) {
        return Math.abs(section.high()) > 2 * Math.max(Math.abs(section.low()), Math.abs(section.band()));
    }

    /** Whether its gains lie on both sides of zero, as an all-pass's do. */
    static boolean doublesItsStates(Section section) {
        return section.high() * section.low() < 0 || section.high() * section.band() < 0;
    }

    private boolean anyJump(BiPredicate<Section, Section> test) {
        return shapes.stream()
                .anyMatch(reach ->
                        reach.stream().anyMatch(from -> reach.stream().anyMatch(to -> test.test(from, to))));
    }

    private static boolean releases(Section from, double state, Section to, double damping) {
        double heard = StrictMath.hypot(to.low() - to.high(), (to.band() - to.high()) * damping);
        return Math.abs(from.drive()) * state * heard > HARMLESS * Math.max(1, Math.max(gain(from), gain(to)));
    }

    private static double gain(Section section) {
        return Math.max(section.plateau(), section.response(section.g()).norm());
    }
}
