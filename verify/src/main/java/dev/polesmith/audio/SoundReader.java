package dev.polesmith.audio;

import dev.polesmith.source.Messages;
import dev.polesmith.source.Place;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads a WAV or AIFF file a block at a time. */
public final class SoundReader implements AutoCloseable {
    private final Path path;
    private final FileChannel file;
    private final Header header;
    private final long frames;
    private byte[] bytes = new byte[0];
    private long position;

    private SoundReader(Path path, FileChannel file, Messages messages) throws IOException {
        this.path = path;
        this.file = file;
        this.header = Header.read(path, file);
        long present = Math.max(0, file.size() - header.start()) / header.frameBytes();
        long stated = header.frames().orElse(present);
        this.frames = Math.min(stated, present);
        if (stated > present) {
            messages.warning(
                    Place.whole(path),
                    "the file is cut short: it holds " + present + " of the " + stated + " frames that it states",
                    "what is there is used; export or copy the file again to get the rest");
        }
    }

    /** Warns if the file holds less than it states. */
    public static SoundReader open(Path path, Messages messages) {
        if (!Files.exists(path)) {
            throw new AudioFault(path, "there is no such file", "check the name and the folder");
        }
        if (!Files.isRegularFile(path)) {
            throw Files.isDirectory(path)
                    ? new AudioFault(path, "this is a folder", "name a WAV or AIFF file in it")
                    : new AudioFault(path, "this is not an ordinary file", "save the sound in a file first");
        }
        try {
            FileChannel file = FileChannel.open(path);
            try {
                return new SoundReader(path, file, messages);
            } catch (IOException | RuntimeException fault) {
                file.close();
                throw fault;
            }
        } catch (IOException fault) {
            throw AudioFault.unreadable(path, fault);
        }
    }

    public SoundFormat format() {
        return header.format();
    }

    /** How many whole frames the file really holds. */
    public long frames() {
        return frames;
    }

    /** Goes back to the first frame. */
    public void rewind() {
        position = 0;
    }

    /** Fills an array for each channel as far as the sound goes, and returns the number of frames: 0 at the end. */
    public int read(double[][] channels) {
        if (channels.length != format().channels()) {
            throw new IllegalArgumentException("The file has " + format().channels() + " channels");
        }
        int count = (int) Math.min(channels[0].length, frames - position);
        int size = count * header.frameBytes();
        if (bytes.length < size) {
            bytes = new byte[size];
        }
        try {
            long start = header.start() + position * header.frameBytes();
            if (ChunkReader.fill(file, start, ByteBuffer.wrap(bytes, 0, size)).limit() < size) {
                throw new AudioFault(path, "the file shrank while it was read", "try again when nothing writes to it");
            }
        } catch (IOException fault) {
            throw AudioFault.unreadable(path, fault);
        }
        header.coding().decode(bytes, channels, count);
        position += count;
        return count;
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException fault) {
            throw AudioFault.unreadable(path, fault);
        }
    }
}
