package dev.polesmith.audio;

import dev.polesmith.files.FileTransaction;
import dev.polesmith.files.WriteFault;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.Checksum;

/** Writes a WAV or AIFF file a block at a time. The file appears at {@link #finish}, whole, or not at all. */
public final class SoundWriter implements AutoCloseable {
    private final SoundFormat format;
    private final SampleCodec coding;
    private final Envelope envelope;
    private final Checksum checksum = SoftwareTag.checksum();
    private final Destination destination;
    private final FileTransaction drafts;
    private final FileChannel file;
    private byte[] bytes = new byte[0];
    private long missingFrames;

    /** For exactly so many frames. Refuses at once if the container cannot hold them. */
    public SoundWriter(Destination destination, SoundFormat format, long frames) {
        checkRoom(destination.path(), format, frames);
        this.format = format;
        this.coding = SampleCodec.of(format);
        this.envelope = Envelope.of(format, frames);
        this.missingFrames = frames;
        this.destination = destination;
        this.drafts = new FileTransaction();
        try {
            this.file = drafts.open(destination.path());
        } catch (WriteFault fault) {
            drafts.close();
            throw AudioFault.unwritable(destination.path(), fault);
        }
    }

    /** Writes a scratch WAV file of floats in one go. It carries NaN and overloads unchanged. */
    public static void writeFloats(Path path, double rate, double[][] channels) throws IOException {
        SoundFormat format = SoundFormat.plain(Container.WAV, SampleFormat.FLOAT32, rate, channels.length);
        int frames = channels[0].length;
        byte[] samples = new byte[frames * format.frameBytes()];
        SampleCodec.of(format).encode(channels, frames, samples, false);
        Envelope envelope = Envelope.of(format, frames);
        try (OutputStream stream = Files.newOutputStream(path)) {
            stream.write(envelope.before().array());
            stream.write(samples);
            stream.write(envelope.after().array());
        }
    }

    /** Refuses a sound that its container cannot hold. */
    public static void checkRoom(Path path, SoundFormat format, long frames) {
        boolean wav = format.container() == Container.WAV;
        int mostChannels = wav ? 0xFFFF / format.samples().bytes() : Short.MAX_VALUE;
        if (format.channels() > mostChannels) {
            throw new AudioFault(
                    path,
                    "the sound has " + format.channels() + " channels, and the file can hold " + mostChannels,
                    "write fewer channels");
        }
        Envelope empty = Envelope.of(format, 0);
        long overhead = empty.before().limit() + empty.after().limit() + 1L;
        long room = format.container().capacity() - overhead;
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
    public void write(double[][] channels, int count) {
        if (channels.length != format.channels()) {
            throw new IllegalArgumentException("The file has " + format.channels() + " channels");
        }
        int size = count * format.frameBytes();
        if (bytes.length < size) {
            bytes = new byte[size];
        }
        coding.encode(channels, count, bytes, true);
        append(ByteBuffer.wrap(bytes, 0, size));
        missingFrames -= count;
    }

    /** Completes the file, gets it onto the disk, and only then moves it into place. */
    public void finish() {
        if (missingFrames != 0) {
            throw new IllegalStateException("The file lacks " + missingFrames + " frames");
        }
        append(envelope.after().limit(envelope.after().capacity() - SoftwareTag.LENGTH));
        append(ByteBuffer.wrap(SoftwareTag.text(checksum)));
        try {
            file.force(true);
            file.close();
            drafts.publish(destination.replace());
        } catch (IOException fault) {
            throw AudioFault.unwritable(destination.path(), fault);
        }
    }

    /** The header goes out with the first bytes, after which none of it remains. */
    private void append(ByteBuffer more) {
        for (ByteBuffer part : new ByteBuffer[] {envelope.before(), more}) {
            checksum.update(part.duplicate());
            try {
                while (part.hasRemaining()) {
                    file.write(part);
                }
            } catch (IOException fault) {
                throw AudioFault.unwritable(destination.path(), fault);
            }
        }
    }

    /** Discards what was written, unless it was finished. */
    @Override
    public void close() {
        try (drafts) {
            file.close();
        } catch (IOException unsaved) {
            // The draft has been deleted.
        }
    }
}
