/** Replaces files so that no edit is lost, and a full disk or a signal leaves the earlier ones whole. Internal. */
@NullMarked
package dev.polesmith.files;

import org.jspecify.annotations.NullMarked;
