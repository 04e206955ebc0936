/** What all targets share: printing expressions, naming variables, and the header of a file. Internal. */
@NullMarked
package dev.polesmith.target;

import org.jspecify.annotations.NullMarked;
