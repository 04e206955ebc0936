/** Native rules, the estimate of each one's error, and the choice between them. Knows no one target. Internal. */
@NullMarked
package dev.polesmith.plan;

import org.jspecify.annotations.NullMarked;
