package dev.polesmith.audio;

import dev.polesmith.files.WriteFault;
import dev.polesmith.source.Refusal;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Locale;

/** A sound file cannot be read, written or used.  */
public final class AudioFault extends Refusal {
    private static final long serialVersionUID = 1L;

    public AudioFault(Path file, String cause, String cure) {
        super(file.toString(), cause, cure);
    }

    static AudioFault unreadable(Path file, IOException fault) {
        return new AudioFault(file, "the file cannot be read" + reason(fault), "check its permissions and its disk");
    }

    public static AudioFault unwritable(Path file, IOException fault) {
        WriteFault worded = fault instanceof WriteFault known ? known : new WriteFault(file, fault);
        return new AudioFault(
                file,
                String.valueOf(worded.getMessage()),
                "check its folder's name, permissions and free space, or choose another");
    }

    static AudioFault damaged(Path file, String flaw) {
        return new AudioFault(file, "the file is damaged: " + flaw, "export or copy it again");
    }

    /** The file holds sound, but in a form that is not read. */
    static AudioFault foreign(Path file, String what) {
        return new AudioFault(
                file,
                what + ", and only uncompressed WAV and AIFF are read",
                "convert it first, as with `ffmpeg -i \"" + file + "\" -c:a pcm_s24le converted.wav`");
    }

    private static String reason(IOException fault) {
        if (fault instanceof AccessDeniedException) {
            return " (permission denied)";
        }
        String reason = fault instanceof FileSystemException system ? system.getReason() : fault.getMessage();
        return reason == null ? "" : " (" + reason.toLowerCase(Locale.ROOT) + ")";
    }
}
