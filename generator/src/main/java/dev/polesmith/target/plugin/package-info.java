/** The plugins, which wrap the C header for each host. */
@NullMarked
package dev.polesmith.target.plugin;

import org.jspecify.annotations.NullMarked;
