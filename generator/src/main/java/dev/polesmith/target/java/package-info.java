/** The Java target: a standalone class. Internal. */
@NullMarked
package dev.polesmith.target.java;

import org.jspecify.annotations.NullMarked;
