/** Times generated code and the generator beside their peers, after checking what each puts out. */
@NullMarked
package dev.polesmith.bench;

import org.jspecify.annotations.NullMarked;
