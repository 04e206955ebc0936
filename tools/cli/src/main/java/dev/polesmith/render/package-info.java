/** Streams a sound file or a table through a design's generated Java. Internal. */
@NullMarked
package dev.polesmith.render;

import org.jspecify.annotations.NullMarked;
