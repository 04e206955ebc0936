package dev.polesmith.audio;

import java.nio.ByteBuffer;
import java.nio.file.Path;

/** Writes a WAV or AIFF file a block at a time. The file appears at {@link #finish}, whole, or not at all. */
public final class SoundWriter implements AutoCloseable {
    private final Path path;
    private final SoundFormat format;
    private final Coding coding;
    private final long start;
    private final long mostFrames;
    private final SoundDraft draft;
    private byte[] bytes = new byte[0];
    private long frames;

    /** Refuses at once if the container cannot hold {@code leastFrames}, and else when it is full. */
    public SoundWriter(Path path, SoundFormat format, long leastFrames) throws AudioFault {
        this.path = path;
        this.format = format;
        this.coding = Coding.of(format);
        Envelope empty = Envelope.of(format, 0);
        this.start = empty.before().limit();
        this.mostFrames = (format.container().capacity() - start - empty.after().limit() - 1) / format.frameBytes();
        int mostChannels =
                format.container() == Container.WAV ? 0xFFFF / format.samples().bytes() : Short.MAX_VALUE;
        if (format.channels() > mostChannels) {
            throw new AudioFault(
                    path,
                    "the sound has " + format.channels() + " channels, and the file can hold " + mostChannels,
                    "write fewer channels");
        }
        checkRoom(leastFrames);
        this.draft = new SoundDraft(path);
    }

    private void checkRoom(long wanted) throws AudioFault {
        if (wanted > mostFrames) {
            boolean wav = format.container() == Container.WAV;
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
        checkRoom(frames + count);
        int size = count * format.frameBytes();
        if (bytes.length < size) {
            bytes = new byte[size];
        }
        coding.encode(channels, count, bytes);
        draft.write(start + frames * format.frameBytes(), ByteBuffer.wrap(bytes, 0, size));
        frames += count;
    }

    /** Drops the frames after the first {@code kept}. */
    public void shorten(long kept) {
        frames = Math.min(frames, kept);
    }

    /** Completes the file and puts it in its place. */
    public void finish() throws AudioFault {
        Envelope envelope = Envelope.of(format, frames);
        long end = start + frames * format.frameBytes();
        draft.write(0, envelope.before());
        draft.write(end, envelope.after());
        draft.publish(end + envelope.after().limit());
    }

    /** Discards what was written, unless it was finished. */
    @Override
    public void close() {
        draft.close();
    }
}
