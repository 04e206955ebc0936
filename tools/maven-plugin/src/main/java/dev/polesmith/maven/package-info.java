/** The Maven plugin. Its goal and parameters are public; its classes are internal. */
@NullMarked
package dev.polesmith.maven;

import org.jspecify.annotations.NullMarked;
