/** Curves, axes and their places in a picture. Internal. */
@NullMarked
package dev.polesmith.plot;

import org.jspecify.annotations.NullMarked;
