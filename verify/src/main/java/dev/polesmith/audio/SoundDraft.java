package dev.polesmith.audio;

import dev.polesmith.files.FileTransaction;
import dev.polesmith.files.WriteFault;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/** The bytes of a sound file, which replace its destination in one step or are discarded. */
final class SoundDraft implements AutoCloseable {
    private final Path destination;
    private final boolean replace;
    private final FileTransaction drafts;
    private final FileChannel file;

    SoundDraft(Destination target) throws AudioFault {
        this.destination = target.path();
        this.replace = target.replace();
        this.drafts = new FileTransaction();
        try {
            this.file = drafts.open(destination);
        } catch (WriteFault fault) {
            drafts.close();
            throw refusal(destination, fault);
        }
    }

    void append(ByteBuffer bytes) throws AudioFault {
        try {
            while (bytes.hasRemaining()) {
                file.write(bytes);
            }
        } catch (IOException fault) {
            throw refusal(destination, fault);
        }
    }

    /** Gets the bytes onto the disk, and only then moves them into place. */
    void publish() throws AudioFault {
        try {
            file.force(true);
            file.close();
            drafts.publish(replace);
        } catch (IOException fault) {
            throw refusal(destination, fault);
        }
    }

    private static AudioFault refusal(Path path, IOException fault) {
        WriteFault worded = fault instanceof WriteFault known ? known : new WriteFault(path, fault);
        return new AudioFault(
                path,
                String.valueOf(worded.getMessage()),
                "check its folder's name, permissions and free space, or choose another");
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException unsaved) {
            // The draft is about to be deleted.
        } finally {
            drafts.close();
        }
    }
}
