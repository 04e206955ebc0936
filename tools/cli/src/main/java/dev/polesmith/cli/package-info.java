/** The {@code polesmith} command. Internal. */
@NullMarked
package dev.polesmith.cli;

import org.jspecify.annotations.NullMarked;
