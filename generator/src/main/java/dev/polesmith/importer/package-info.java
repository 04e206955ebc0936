/** Other tools' filter files as the text of a spec. Internal. */
@NullMarked
package dev.polesmith.importer;

import org.jspecify.annotations.NullMarked;
