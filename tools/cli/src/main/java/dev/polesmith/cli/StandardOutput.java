package dev.polesmith.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;

/** Fails on a full disk, which System.out would hide. Once a reader such as {@code head} has gone, it drops the rest. */
final class StandardOutput extends OutputStream {
    private final OutputStream stream = new FileOutputStream(FileDescriptor.out);
    private boolean unread;

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            if (!unread) {
                stream.write(bytes, offset, length);
            }
        } catch (IOException fault) {
            unread = isClosedPipe(String.valueOf(fault.getMessage()));
            if (!unread) {
                throw fault;
            }
        }
    }

    /** Java gives only the system's words, in the user's language. A pipe that is closed here shows what they are. */
    private static boolean isClosedPipe(String words) throws IOException {
        Pipe pipe = Pipe.open();
        pipe.source().close();
        try (Pipe.SinkChannel sink = pipe.sink()) {
            sink.write(ByteBuffer.allocate(1));
        } catch (IOException closed) {
            if (words.equals(closed.getMessage())) {
                return true;
            }
        }
        return words.contains("pipe"); // On Windows, Java's own pipes are sockets.
    }
}
