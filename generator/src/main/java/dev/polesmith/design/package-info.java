/** Turns stages into sections: prototype, frequency transform, pairing, order and gain. Knows no target. Internal. */
@NullMarked
package dev.polesmith.design;

import org.jspecify.annotations.NullMarked;
