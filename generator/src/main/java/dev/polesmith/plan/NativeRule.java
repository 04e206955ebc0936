package dev.polesmith.plan;

import dev.polesmith.kernel.LinearSection;
import dev.polesmith.spec.Structure;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/**
 * A native rule: a way to run a section that is faster in some host than its kernel. What it lists is also the model
 * from which its error is estimated.
 *
 * @param structure what it is built as, or {@code AUTO} if the user has no word for it
 * @param automatic whether {@code structure: auto} may choose it
 */
public record NativeRule(
        Structure structure,
        boolean automatic,
        Predicate<LinearSection> fits,
        BiConsumer<LinearSection, StatementBuilder> lower) {
    public NativeRule(
            Structure structure, Predicate<LinearSection> fits, BiConsumer<LinearSection, StatementBuilder> lower) {
        this(structure, true, fits, lower);
    }

    boolean appliesTo(LinearSection section) {
        return (section.structure() == Structure.AUTO ? automatic : section.structure() == structure)
                && fits.test(section);
    }
}
