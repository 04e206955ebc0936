package dev.polesmith.render;

import dev.polesmith.source.Refusal;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;

/** Samples in a temporary file, which has no name for longer than the system needs one. */
final class Scratch implements AutoCloseable {
    private final FileChannel file;
    private ByteBuffer bytes = ByteBuffer.allocate(0);

    Scratch() {
        try {
            String folder = Objects.requireNonNullElse(System.getenv("TMPDIR"), "");
            Path path = Files.createTempFile(
                    Path.of(folder.isEmpty() ? System.getProperty("java.io.tmpdir") : folder), "polesmith", null);
            file = FileChannel.open(
                    path, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException fault) {
            throw refusal();
        }
    }

    void write(long position, double[] samples, int count) {
        buffer(count).asDoubleBuffer().put(samples, 0, count);
        try {
            while (bytes.hasRemaining()) {
                file.write(bytes, position * Double.BYTES + bytes.position());
            }
        } catch (IOException fault) {
            throw refusal();
        }
    }

    void read(long position, double[] samples, int count) {
        buffer(count);
        try {
            while (bytes.hasRemaining()) {
                if (file.read(bytes, position * Double.BYTES + bytes.position()) < 0) {
                    throw new IllegalStateException("These samples were never written");
                }
            }
        } catch (IOException fault) {
            throw refusal();
        }
        bytes.flip().asDoubleBuffer().get(samples, 0, count);
    }

    private ByteBuffer buffer(int count) {
        if (bytes.capacity() < count * Double.BYTES) {
            bytes = ByteBuffer.allocate(count * Double.BYTES).order(ByteOrder.nativeOrder());
        }
        return bytes.clear().limit(count * Double.BYTES);
    }

    private static Refusal refusal() {
        return new Refusal(
                "--zero-phase",
                "the temporary folder cannot hold the signal, which takes 8 bytes a sample",
                "free some space there, or set TMPDIR");
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException unneeded) {
            // Nothing in it is wanted any more.
        }
    }
}
