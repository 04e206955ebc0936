/** Users' files as text and as YAML trees, and messages that point into them. Internal. */
@NullMarked
package dev.polesmith.source;

import org.jspecify.annotations.NullMarked;
