package dev.polesmith.audio;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;

/** Finds the chunks of a RIFF or IFF file. It trusts the file's real length over any that the file states. */
final class ChunkReader {
    private static final int FIRST = 12;
    private static final int HEAD = 8;
    private static final int MOST_CHUNKS = 10_000;
    private static final long UNSTATED = 0xFFFF_FFFFL;

    private final Path path;
    private final FileChannel file;
    private final ByteOrder order;
    private final String soundId;
    private final int empty;
    private final long length;
    private final List<Chunk> chunks = new ArrayList<>();

    /** {@code start} is where the body starts, and {@code size} is as stated. */
    record Chunk(String id, long start, long size) {
        long end() {
            return start + size;
        }
    }

    /** {@code soundId} names the chunk that holds the samples, and {@code empty} is its size without any. */
    ChunkReader(Path path, FileChannel file, ByteOrder order, String soundId, int empty) throws IOException {
        this.path = path;
        this.file = file;
        this.order = order;
        this.soundId = soundId;
        this.empty = empty;
        this.length = file.size();
        Optional<Chunk> next = chunkAt(FIRST);
        while (next.isPresent() && chunks.size() < MOST_CHUNKS) {
            Chunk chunk = widened(next.get());
            chunks.add(chunk);
            next = after(chunk);
        }
    }

    /** An RF64 file states the size of its sound in 64 bits, in a chunk before it. */
    private Chunk widened(Chunk chunk) throws IOException {
        Optional<Chunk> sizes = find("ds64").filter(found -> found.size() >= 16);
        if (!chunk.id().equals(soundId) || chunk.size() != UNSTATED || sizes.isEmpty()) {
            return chunk;
        }
        long size = read(sizes.get().start() + 8, 8).getLong();
        return size < 0 || size > Long.MAX_VALUE / 2 ? chunk : new Chunk(chunk.id(), chunk.start(), size);
    }

    /** Some programs leave out the byte that pads an odd chunk. */
    private Optional<Chunk> after(Chunk chunk) throws IOException {
        Optional<Chunk> padded = chunkAt(chunk.end() + (chunk.size() & 1));
        if (chunk.size() % 2 == 0 || padded.filter(this::isPlausible).isPresent()) {
            return padded;
        }
        return chunkAt(chunk.end()).filter(this::isPlausible).or(() -> padded);
    }

    private boolean isPlausible(Chunk chunk) {
        return chunk.end() <= length || chunk.id().equals(soundId);
    }

    private Optional<Chunk> chunkAt(long position) throws IOException {
        if (position + HEAD > length) {
            return Optional.empty();
        }
        ByteBuffer head = read(position, HEAD);
        String id = text(head, 0, 4);
        return id.chars().allMatch(c -> c >= ' ' && c <= '~')
                ? Optional.of(new Chunk(id, position + HEAD, Integer.toUnsignedLong(head.getInt(4))))
                : Optional.empty();
    }

    private Optional<Chunk> find(String id) {
        return chunks.stream().filter(chunk -> chunk.id().equals(id)).findFirst();
    }

    Chunk required(String id) {
        return find(id).orElseThrow(() -> AudioFault.damaged(path, "it has no `" + id.strip() + "` chunk"));
    }

    /** The start of a chunk's body, which must have {@code least} bytes. */
    ByteBuffer body(String id, int least) throws IOException {
        Chunk chunk = required(id);
        ByteBuffer body = read(chunk.start(), (int) Math.min(chunk.size(), 64));
        if (body.limit() < least) {
            throw AudioFault.damaged(path, "its `" + id.strip() + "` chunk is too short");
        }
        return body;
    }

    /**
     * Whether the sound runs to the end of the file because its writer could not go back to state its size. Such
     * writers leave an empty chunk, or the largest size, or one near 2 GiB, or let the size wrap around past 4 GiB.
     *
     */
    boolean isOpenEnded() {
        Chunk sound = required(soundId);
        if (sound.size() <= empty) {
            Chunk last = chunks.get(chunks.size() - 1);
            return last.end() != length && last.end() + (last.size() & 1) != length;
        }
        return sound.size() == UNSTATED
                || length - sound.end() > UNSTATED
                || (sound.end() > length && sound.size() >= 0x7EFF_0000L && sound.size() <= 0x8000_0000L);
    }

    /** The chunks that the file holds to their end. What seems to follow an open-ended sound is part of it. */
    List<Chunk> wholeChunks() {
        long end = isOpenEnded() ? required(soundId).start() : length;
        return chunks.stream().filter(chunk -> chunk.end() <= end).toList();
    }

    /** How many bytes at the end belong neither to the sound nor to a whole chunk, and are more than padding. */
    long strayBytes() {
        if (isOpenEnded() || required(soundId).end() > length) {
            return 0;
        }
        LongStream ends = wholeChunks().stream().mapToLong(chunk -> chunk.end() + (chunk.size() & 1));
        long stray = length - ends.max().orElse(0);
        return stray < HEAD ? 0 : stray;
    }

    ByteOrder order() {
        return order;
    }

    ByteBuffer read(long position, int count) throws IOException {
        return fill(file, position, ByteBuffer.allocate(count)).order(order);
    }

    /** Reads until the buffer is full or the file ends, and flips the buffer. */
    static ByteBuffer fill(FileChannel file, long position, ByteBuffer buffer) throws IOException {
        int count = 0;
        while (buffer.hasRemaining() && count >= 0) {
            count = file.read(buffer, position + buffer.position());
        }
        return buffer.flip();
    }

    static String text(ByteBuffer bytes, int from, int count) {
        byte[] letters = new byte[count];
        bytes.get(from, letters);
        return new String(letters, StandardCharsets.ISO_8859_1);
    }
}
