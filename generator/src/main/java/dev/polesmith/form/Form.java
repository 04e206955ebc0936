package dev.polesmith.form;

import dev.polesmith.kernel.LinearSection;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/**
 * A native rule: a way to run a section that is faster in some host than its kernel. What it lists is also the model
 * from which its error is estimated.
 */
public record Form(Predicate<LinearSection> fits, BiConsumer<LinearSection, Listing> lower) {}
