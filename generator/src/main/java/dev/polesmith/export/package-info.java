/** Writes a design at one setting for other tools to run. Internal. */
@NullMarked
package dev.polesmith.export;

import org.jspecify.annotations.NullMarked;
