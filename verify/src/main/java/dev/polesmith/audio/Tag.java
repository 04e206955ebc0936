package dev.polesmith.audio;

import java.nio.charset.StandardCharsets;

/** A chunk of metadata: text, a time stamp, markers or loops. Each character of {@code body} is one byte. */
record Tag(String id, String body) {
    /** Stands for the entries of a WAV file's list of that name, without the list around them. */
    static final String INFO = "INFO";

    Tag(String id, byte[] body) {
        this(id, new String(body, StandardCharsets.ISO_8859_1));
    }

    byte[] bytes() {
        return body.getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Its name in messages. */
    String title() {
        String content =
                switch (id) {
                    case "smpl", "INST" -> "loops";
                    case "cue ", "MARK" -> "markers";
                    case "plst" -> "the playlist";
                    case "inst" -> "sampler settings";
                    case "acid", "basc" -> "the tempo";
                    case "bext" -> "broadcast data";
                    case "CHAN", "chna" -> "the channel layout";
                    case "PEAK", "levl", "ovwf" -> "peak levels";
                    case "rgad" -> "ReplayGain";
                    case "LIST" -> body.startsWith("adtl") ? "marker names" : "a list";
                    case INFO, "id3 ", "ID3 ", "NAME", "AUTH", "(c) ", "ANNO", "COMT", "iXML", "axml", "cart" -> "tags";
                    default -> "a chunk";
                };
        return content + " (`" + id.strip() + "`)";
    }
}
