/** The Csound target: a user-defined opcode, and an orchestra that plays it. Internal. */
@NullMarked
package dev.polesmith.target.csound;

import org.jspecify.annotations.NullMarked;
