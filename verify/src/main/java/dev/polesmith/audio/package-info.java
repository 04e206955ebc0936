/**
 * Reads and writes WAV and AIFF files a block at a time. Internal.
 *
 * <p>It does not use javax.sound.sampled, which has no float AIFC and gives no access to a channel mask or to metadata.
 */
@NullMarked
package dev.polesmith.audio;

import org.jspecify.annotations.NullMarked;
