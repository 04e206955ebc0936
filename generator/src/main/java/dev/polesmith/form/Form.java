package dev.polesmith.form;

import dev.polesmith.kernel.LinearSection;
import dev.polesmith.spec.Realisation;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/**
 * A native rule: a way to run a section that is faster in some host than its kernel. What it lists is also the model
 * from which its error is estimated.
 *
 * @param structure what it is built as, or {@code AUTO} if the user has no word for it
 * @param automatic whether {@code structure: auto} may choose it
 */
public record Form(
        Realisation structure,
        boolean automatic,
        Predicate<LinearSection> fits,
        BiConsumer<LinearSection, Listing> lower) {
    public Form(Realisation structure, Predicate<LinearSection> fits, BiConsumer<LinearSection, Listing> lower) {
        this(structure, true, fits, lower);
    }

    boolean appliesTo(LinearSection section) {
        return (section.structure() == Realisation.AUTO ? automatic : section.structure() == structure)
                && fits.test(section);
    }
}
