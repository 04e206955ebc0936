/** What the user wrote in an expression, with the place of each part. */
@NullMarked
package dev.polesmith.formula;

import org.jspecify.annotations.NullMarked;
