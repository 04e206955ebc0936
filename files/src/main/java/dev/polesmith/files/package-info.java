/** Replaces files so that a full disk, a refusal or a signal leaves the earlier ones whole. Internal. */
@NullMarked
package dev.polesmith.files;

import org.jspecify.annotations.NullMarked;
