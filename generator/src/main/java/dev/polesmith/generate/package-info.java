/** The pipeline from a design to files, with its checks of names and accuracy. Internal. */
@NullMarked
package dev.polesmith.generate;

import org.jspecify.annotations.NullMarked;
