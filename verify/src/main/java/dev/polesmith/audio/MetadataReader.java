package dev.polesmith.audio;

import dev.polesmith.audio.Metadata.Loss;
import dev.polesmith.audio.Metadata.Reason;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Sorts a file's chunks into those that stay true when its sound is filtered, and the rest. */
final class MetadataReader {
    /** A size that memory can always hold. */
    private static final int MOST_BYTES = 8 << 20;

    /** The sound itself, its format and padding, which a writer makes anew. */
    private static final Set<String> STRUCTURE = Set.of(
            "fmt ", "fact", "data", "ds64", "COMM", "FVER", "SSND", "JUNK", "junk", "JUNQ", "PAD ", "FLLR", "Fake");

    private static final Set<String> MEASURED = Set.of("PEAK", "levl", "ovwf", "rgad", "MD5 ");

    /** Any other chunk may describe the samples. */
    private static final Set<String> KEPT = Set.of(
            "bext", "LIST", "cue ", "plst", "smpl", "inst", "acid", "cart", "id3 ", "ID3 ", "iXML", "axml", "chna",
            "NAME", "AUTH", "(c) ", "ANNO", "COMT", "MARK", "INST", "basc", "CHAN");

    private final List<Tag> tags = new ArrayList<>();
    private final List<Loss> losses = new ArrayList<>();

    private MetadataReader() {}

    static Metadata read(ChunkReader file, Container container) throws IOException {
        MetadataReader reader = new MetadataReader();
        long room = MOST_BYTES;
        for (ChunkReader.Chunk chunk : file.wholeChunks()) {
            if (KEPT.contains(chunk.id()) && chunk.size() <= room) {
                room -= chunk.size();
                Tag tag = new Tag(
                        chunk.id(), file.read(chunk.start(), (int) chunk.size()).array());
                reader.keep(tag, container, file.order());
            } else if (!STRUCTURE.contains(chunk.id()) && !namesSoftware(file, chunk)) {
                reader.lose(new Tag(chunk.id(), ""), MEASURED.contains(chunk.id()) ? Reason.OUTDATED : Reason.UNREAD);
            }
        }
        long stray = file.strayBytes();
        if (stray > 0) {
            reader.losses.add(new Loss("the input's last " + stray + " bytes", Reason.UNREAD));
        }
        return new Metadata(reader.tags, reader.losses);
    }

    /** The new file names its own. {@code m3ga} is the signature under which libsndfile writes that name. */
    private static boolean namesSoftware(ChunkReader file, ChunkReader.Chunk chunk) throws IOException {
        return chunk.id().equals("APPL")
                && chunk.size() >= 4
                && List.of(SoftwareTag.AIFF_SIGNATURE, "m3ga")
                        .contains(ChunkReader.text(file.read(chunk.start(), 4), 0, 4));
    }

    private void keep(Tag stored, Container container, ByteOrder order) {
        Optional<Tag> read = container == Container.WAV ? WavTags.asWritten(stored, order) : Optional.of(stored);
        if (read.isEmpty()) {
            lose(stored, Reason.UNREAD);
        } else if (!read.get().body().isEmpty()) {
            Tag tag = read.get();
            Optional<Tag> cleared = LoudnessTags.cleared(tag);
            cleared.ifPresentOrElse(tags::add, () -> lose(tag, Reason.UNREAD));
            if (cleared.isPresent() && !cleared.get().equals(tag)) {
                losses.add(new Loss("the loudness in " + tag.title(), Reason.OUTDATED));
            }
        }
    }

    private void lose(Tag tag, Reason reason) {
        losses.add(new Loss(tag.title(), reason));
    }
}
