package dev.polesmith.engine;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A command file for {@code scsynth -N}. */
public final class OscScore {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    /** Adds a message, whose arguments are integers, floats or text. Times must not fall. */
    public OscScore at(double seconds, String address, Object... arguments) throws IOException {
        ByteArrayOutputStream message = new ByteArrayOutputStream();
        DataOutputStream body = new DataOutputStream(message);
        text(body, address);
        text(body, Stream.of(arguments).map(OscScore::tag).collect(Collectors.joining("", ",", "")));
        for (Object argument : arguments) {
            if (argument instanceof Integer number) {
                body.writeInt(number);
            } else if (argument instanceof Float number) {
                body.writeFloat(number);
            } else {
                text(body, argument.toString());
            }
        }
        DataOutputStream bundle = new DataOutputStream(bytes);
        bundle.writeInt(20 + message.size());
        text(bundle, "#bundle");
        bundle.writeLong((long) Math.scalb(seconds, 32));
        bundle.writeInt(message.size());
        message.writeTo(bundle);
        return this;
    }

    /** Ends the render, with a message that does nothing. */
    public void end(double seconds) throws IOException {
        at(seconds, "/c_set", 0, 0f);
    }

    /** Adds the bundles of another command file that fall before a time. */
    OscScore append(Path file, double seconds) throws IOException {
        ByteBuffer other = ByteBuffer.wrap(Files.readAllBytes(file));
        int end = 0;
        while (end < other.limit() && Math.scalb((double) other.getLong(end + 12), -32) < seconds) {
            end += 4 + other.getInt(end);
        }
        bytes.write(other.array(), 0, end);
        return this;
    }

    private static String tag(Object argument) {
        return argument instanceof Integer ? "i" : argument instanceof Number ? "f" : "s";
    }

    private static void text(DataOutputStream stream, String text) throws IOException {
        byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
        stream.write(Arrays.copyOf(encoded, (encoded.length + 4) & ~3));
    }

    public void write(Path file) throws IOException {
        Files.write(file, bytes.toByteArray());
    }
}
