/** Finds the real engines, and runs generated files in them offline. Internal. */
@NullMarked
package dev.polesmith.engine;

import org.jspecify.annotations.NullMarked;
