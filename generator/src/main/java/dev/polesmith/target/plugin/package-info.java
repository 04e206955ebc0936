/** The SuperCollider plugin target: a server plugin in C++, in double precision. Internal. */
@NullMarked
package dev.polesmith.target.plugin;

import org.jspecify.annotations.NullMarked;
