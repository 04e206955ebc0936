/** A diagram's loops, and its equations as linear algebra. */
@NullMarked
package dev.polesmith.diagram;

import org.jspecify.annotations.NullMarked;
