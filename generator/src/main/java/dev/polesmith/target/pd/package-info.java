/** The Pd target: an abstraction of vanilla objects, and its help patch. Internal. */
@NullMarked
package dev.polesmith.target.pd;

import org.jspecify.annotations.NullMarked;
