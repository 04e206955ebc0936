/** Starter specs and the JSON Schema, written from the tables of the format. Internal. */
@NullMarked
package dev.polesmith.guide;

import org.jspecify.annotations.NullMarked;
