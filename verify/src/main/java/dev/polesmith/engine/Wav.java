package dev.polesmith.engine;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Floating-point WAV files, which carry NaN and overloads unchanged. */
public final class Wav {
    private static final int FLOAT_FORMAT = 3;
    private static final int HEADER = 44;

    private Wav() {}

    public static void write(Path file, int rate, int length, List<IntToDoubleFunction> channels) throws IOException {
        int frame = Float.BYTES * channels.size();
        ByteBuffer bytes = ByteBuffer.allocate(HEADER + frame * length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put(ascii("RIFF"))
                .putInt(bytes.capacity() - 8)
                .put(ascii("WAVEfmt "))
                .putInt(16);
        bytes.putShort((short) FLOAT_FORMAT)
                .putShort((short) channels.size())
                .putInt(rate)
                .putInt(rate * frame);
        bytes.putShort((short) frame)
                .putShort((short) Float.SIZE)
                .put(ascii("data"))
                .putInt(frame * length);
        for (int n = 0; n < length; n++) {
            for (IntToDoubleFunction channel : channels) {
                bytes.putFloat((float) channel.applyAsDouble(n));
            }
        }
        Files.write(file, bytes.array());
    }

    /** Reads an engine's output, of 32- or 64-bit floats, and deletes it so that no later run can pass on it. */
    public static List<double[]> take(Path file) throws IOException, EngineFault {
        if (!Files.exists(file)) {
            throw new EngineFault("the engine wrote no output");
        }
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
        Files.delete(file);
        int channels = 0;
        int width = 0;
        for (int at = 12; at > 0 && at + 8 <= bytes.limit(); at += 8 + ((bytes.getInt(at + 4) + 1) & 0x7ffffffe)) {
            String chunk = new String(bytes.array(), at, 4, StandardCharsets.US_ASCII);
            if (chunk.equals("fmt ") && at + 24 <= bytes.limit()) {
                channels = bytes.getShort(at + 10);
                width = bytes.getShort(at + 22) / 8;
            } else if (chunk.equals("data") && channels > 0 && width >= Float.BYTES) {
                int size = (int) Math.min(Integer.toUnsignedLong(bytes.getInt(at + 4)), bytes.limit() - at - 8L);
                bytes.position(at + 8);
                return samples(bytes, channels, width, size / (channels * width));
            }
        }
        throw new EngineFault("the engine's output is no WAV file of floats");
    }

    private static List<double[]> samples(ByteBuffer bytes, int channels, int width, int frames) {
        double[][] samples = new double[channels][frames];
        for (int n = 0; n < frames; n++) {
            for (double[] channel : samples) {
                channel[n] = width == Float.BYTES ? bytes.getFloat() : bytes.getDouble();
            }
        }
        return List.of(samples);
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
