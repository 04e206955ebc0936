/** Reads and checks a spec, and holds it as immutable records that keep their places in the file. Internal. */
@NullMarked
package dev.polesmith.spec;

import org.jspecify.annotations.NullMarked;
