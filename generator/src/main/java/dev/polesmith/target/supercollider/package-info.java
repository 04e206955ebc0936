/** The SuperCollider target: a class on stock UGens, and SynthDefs that need no class. Internal. */
@NullMarked
package dev.polesmith.target.supercollider;

import org.jspecify.annotations.NullMarked;
