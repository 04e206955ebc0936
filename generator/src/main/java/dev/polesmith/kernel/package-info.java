/** Each structure's equations, written once, as expressions that know their rate. Internal. */
@NullMarked
package dev.polesmith.kernel;

import org.jspecify.annotations.NullMarked;
