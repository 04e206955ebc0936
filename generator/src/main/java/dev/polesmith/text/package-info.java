/** Numbers, words and templates as text, the same on every machine. Internal. */
@NullMarked
package dev.polesmith.text;

import org.jspecify.annotations.NullMarked;
