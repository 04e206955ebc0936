/** Compares what the real engines make of generated files with the reference engine. Internal. */
@NullMarked
package dev.polesmith.verify;

import org.jspecify.annotations.NullMarked;
