package dev.polesmith.audio;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.zip.Checksum;

/** Writes a WAV or AIFF file a block at a time. The file appears at {@link #finish}, whole, or not at all. */
public final class SoundWriter implements AutoCloseable {
    private final SoundFormat format;
    private final SampleCodec coding;
    private final Envelope envelope;
    private final Checksum checksum = SoftwareTag.checksum();
    private final SoundDraft draft;
    private byte[] bytes = new byte[0];
    private long missingFrames;

    /** For exactly so many frames. Refuses at once if the container cannot hold them. */
    public SoundWriter(Destination destination, SoundFormat format, long frames) throws AudioFault {
        checkRoom(destination.path(), format, frames);
        this.format = format;
        this.coding = SampleCodec.of(format);
        this.envelope = Envelope.of(format, frames);
        this.missingFrames = frames;
        this.draft = new SoundDraft(destination);
    }

    /** Refuses a sound that its container cannot hold. */
    public static void checkRoom(Path path, SoundFormat format, long frames) throws AudioFault {
        boolean wav = format.container() == Container.WAV;
        int mostChannels = wav ? 0xFFFF / format.samples().bytes() : Short.MAX_VALUE;
        if (format.channels() > mostChannels) {
            throw new AudioFault(
                    path,
                    "the sound has " + format.channels() + " channels, and the file can hold " + mostChannels,
                    "write fewer channels");
        }
        Envelope empty = Envelope.of(format, 0);
        long room = format.container().capacity()
                - empty.before().limit()
                - empty.after().limit()
                - 1;
        long mostFrames = room / format.frameBytes();
        if (frames > mostFrames) {
            throw new AudioFault(
                    path,
                    "the sound is larger than the " + (wav ? "4 GiB that a WAV" : "2 GiB that an AIFF")
                            + " file can hold, which is " + (long) (mostFrames / format.rate())
                            + " s in this format",
                    (wav ? "" : "write a WAV file, which holds 4 GiB, ")
                            + "use fewer bits or channels, or split the sound");
        }
    }

    /** Appends the first {@code count} frames of an array for each channel. Integers clip at full scale. */
    public void write(double[][] channels, int count) throws AudioFault {
        if (channels.length != format.channels()) {
            throw new IllegalArgumentException("The file has " + format.channels() + " channels");
        }
        int size = count * format.frameBytes();
        if (bytes.length < size) {
            bytes = new byte[size];
        }
        coding.encode(channels, count, bytes);
        append(ByteBuffer.wrap(bytes, 0, size));
        missingFrames -= count;
    }

    /** Completes the file and puts it in its place. */
    public void finish() throws AudioFault {
        if (missingFrames != 0) {
            throw new IllegalStateException("The file lacks " + missingFrames + " frames");
        }
        append(envelope.after().limit(envelope.after().capacity() - SoftwareTag.LENGTH));
        draft.append(ByteBuffer.wrap(SoftwareTag.text(checksum)));
        draft.publish();
    }

    /** The header goes out with the first bytes, after which none of it remains. */
    private void append(ByteBuffer more) throws AudioFault {
        for (ByteBuffer part : new ByteBuffer[] {envelope.before(), more}) {
            checksum.update(part.duplicate());
            draft.append(part);
        }
    }

    /** Discards what was written, unless it was finished. */
    @Override
    public void close() {
        draft.close();
    }
}
