/** The header for C and C++. */
@NullMarked
package dev.polesmith.target.c;

import org.jspecify.annotations.NullMarked;
