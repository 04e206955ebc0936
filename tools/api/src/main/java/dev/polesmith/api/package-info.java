/**
 * Polesmith's public API. Start with {@link dev.polesmith.api.FilterSpec}.
 *
 * <p>What is in this package keeps working from release to release. Every other {@code dev.polesmith} package is
 * internal, whatever its classes' visibility, and may change at any time. All types here are immutable and may be shared
 * between threads, except {@link dev.polesmith.api.AudioFilter} and the builder.
 */
@NullMarked
package dev.polesmith.api;

import org.jspecify.annotations.NullMarked;
