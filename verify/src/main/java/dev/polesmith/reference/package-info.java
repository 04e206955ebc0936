/** The reference engine. It shares no code with the kernels or the targets. Internal. */
@NullMarked
package dev.polesmith.reference;

import org.jspecify.annotations.NullMarked;
