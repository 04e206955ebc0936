package dev.polesmith.audio;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;

/**
 * Brings a WAV file's tags into the form in which they are written: little-endian, and without the name of the software.
 * A layout has a character for each field: a number's width in bytes, or {@code t} for four bytes of text.
 */
final class WavTags {
    private static final int BEXT_TIME = 338;
    private static final int CART_LEVEL = 680;

    private WavTags() {}

    /** Empty if the tag is too damaged for that. */
    static Optional<Tag> asWritten(Tag tag, ByteOrder order) {
        boolean info = tag.id().equals("LIST") && tag.body().startsWith(Tag.INFO);
        if (!info && order == ByteOrder.LITTLE_ENDIAN) {
            return Optional.of(tag);
        }
        ByteBuffer body = ByteBuffer.wrap(tag.bytes()).order(order);
        if (info) {
            return entries(body, new ChunkWriter(ByteOrder.LITTLE_ENDIAN)).map(all -> new Tag(Tag.INFO, all));
        }
        if (tag.id().equals("LIST") && tag.body().startsWith("adtl")) {
            return entries(body, new ChunkWriter(ByteOrder.LITTLE_ENDIAN).id("adtl"))
                    .map(all -> new Tag("LIST", all));
        }
        return swap(tag.id(), body) ? Optional.of(new Tag(tag.id(), body.array())) : Optional.empty();
    }

    private static Optional<byte[]> entries(ByteBuffer list, ChunkWriter copy) {
        list.position(4);
        while (list.remaining() >= 8 && list.get(list.position()) != 0) {
            String id = ChunkReader.text(list, list.position(), 4);
            int size = list.position(list.position() + 4).getInt();
            if (size < 0 || size > list.remaining()) {
                return Optional.empty();
            }
            byte[] entry = new byte[size];
            list.get(entry);
            if (list.order() == ByteOrder.BIG_ENDIAN && !swap(ByteBuffer.wrap(entry), 0, entryLayout(id))) {
                return Optional.empty();
            }
            if (!id.equals(SoftwareTag.WAV_ENTRY)) {
                copy.chunk(id, entry);
            }
            // Some programs leave out the byte that pads an odd entry.
            if (size % 2 == 1 && list.hasRemaining() && list.get(list.position()) <= ' ') {
                list.get();
            }
        }
        return Optional.of(copy.bytes());
    }

    private static String entryLayout(String id) {
        return switch (id) {
            case "labl", "note", "file" -> "4";
            case "ltxt" -> "44t2222";
            default -> "";
        };
    }

    /** Turns the numbers of a big-endian chunk around, and returns whether it has the layout of its kind. */
    private static boolean swap(String id, ByteBuffer body) {
        return switch (id) {
            case "cue " -> swapTable(body, "4", 0, "44t444");
            case "plst" -> swapTable(body, "4", 0, "444");
            case "smpl" -> swapTable(body, "444444444", 28, "444444");
            case "acid" -> swap(body, 0, "42244224");
            case "bext" -> swap(body, BEXT_TIME, "442" + "t".repeat(16) + "22222");
            case "cart" -> swap(body, CART_LEVEL, "4" + "t4".repeat(8));
            case "chna" -> swap(body, 0, "22" + ("2" + "t".repeat(9) + "11").repeat(body.limit() / 40));
            case "inst", "id3 ", "ID3 ", "iXML", "axml" -> true;
            default -> false;
        };
    }

    /** A head that holds the number of rows at {@code countAt}, and then the rows. */
    private static boolean swapTable(ByteBuffer body, String head, int countAt, String row) {
        int rows = body.limit() < countAt + 4 ? -1 : body.getInt(countAt);
        return rows >= 0 && rows <= body.limit() / row.length() && swap(body, 0, head + row.repeat(rows));
    }

    private static boolean swap(ByteBuffer body, int start, String layout) {
        int at = start;
        for (int i = 0; i < layout.length(); i++) {
            char field = layout.charAt(i);
            int width = field == 't' ? 4 : field - '0';
            if (at + width > body.limit()) {
                return false;
            }
            if (field == '4') {
                body.putInt(at, Integer.reverseBytes(body.getInt(at)));
            } else if (field == '2') {
                body.putShort(at, Short.reverseBytes(body.getShort(at)));
            }
            at += width;
        }
        return true;
    }
}
