package dev.polesmith.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;

/** A sound file as javax.sound.sampled writes and reads it, which shares no code with the command. */
record Sound(AudioFileFormat.Type type, AudioFormat format, double[][] channels) {
    static double[][] noise(int channels, int frames) {
        Random random = new Random(channels);
        return IntStream.range(0, channels)
                .mapToObj(c -> random.doubles(frames, -0.4, 0.4).toArray())
                .toArray(double[][]::new);
    }

    /** Writes WAV if the name says so, and else AIFF. */
    static Sound write(Path file, int rate, int bits, boolean floating, double[][] channels) throws Exception {
        boolean wav = file.toString().endsWith(".wav");
        int width = bits / 8;
        int frames = channels[0].length;
        boolean unsigned = wav && bits == 8;
        AudioFormat.Encoding integers = unsigned ? AudioFormat.Encoding.PCM_UNSIGNED : AudioFormat.Encoding.PCM_SIGNED;
        AudioFormat format = new AudioFormat(
                floating ? AudioFormat.Encoding.PCM_FLOAT : integers,
                rate,
                bits,
                channels.length,
                width * channels.length,
                rate,
                !wav);
        ByteBuffer bytes = ByteBuffer.allocate(frames * format.getFrameSize());
        for (int i = 0; i < frames; i++) {
            for (double[] samples : channels) {
                long word = Math.round(Math.scalb(samples[i], bits - 1)) + (unsigned ? 128 : 0);
                if (floating) {
                    word = bits == 32 ? Float.floatToIntBits((float) samples[i]) : Double.doubleToLongBits(samples[i]);
                }
                for (int b = 0; b < width; b++) {
                    bytes.put((byte) (word >> (8 * (wav ? b : width - 1 - b))));
                }
            }
        }
        AudioSystem.write(
                new AudioInputStream(new ByteArrayInputStream(bytes.array()), format, frames),
                wav ? AudioFileFormat.Type.WAVE : AudioFileFormat.Type.AIFF,
                file.toFile());
        return read(file);
    }

    static Sound read(Path file) throws IOException, UnsupportedAudioFileException {
        try (AudioInputStream stream = AudioSystem.getAudioInputStream(file.toFile())) {
            AudioFormat format = stream.getFormat();
            ByteBuffer bytes = ByteBuffer.wrap(stream.readAllBytes());
            double[][] channels = new double[format.getChannels()][bytes.limit() / format.getFrameSize()];
            for (int i = 0; i < channels[0].length; i++) {
                for (double[] samples : channels) {
                    samples[i] = next(bytes, format);
                }
            }
            return new Sound(AudioSystem.getAudioFileFormat(file.toFile()).getType(), format, channels);
        }
    }

    private static double next(ByteBuffer bytes, AudioFormat format) {
        int bits = format.getSampleSizeInBits();
        byte[] word = new byte[bits / 8];
        for (int b = 0; b < word.length; b++) {
            word[format.isBigEndian() ? b : word.length - 1 - b] = bytes.get();
        }
        if (format.getEncoding().equals(AudioFormat.Encoding.PCM_FLOAT)) {
            return bits == 32
                    ? ByteBuffer.wrap(word).getFloat()
                    : ByteBuffer.wrap(word).getDouble();
        }
        return format.getEncoding().equals(AudioFormat.Encoding.PCM_UNSIGNED)
                ? Math.scalb(new BigInteger(1, word).doubleValue(), 1 - bits) - 1
                : Math.scalb(new BigInteger(word).doubleValue(), 1 - bits);
    }

    int frames() {
        return channels[0].length;
    }
}
