package dev.polesmith.audio;

/**
 * Converts between interleaved bytes and channels of doubles. Integers are scaled by a power of two, so that a sample
 * that is read and written again is the same.
 *
 * @param unsigned whether silence is half way up the range, as in 8-bit WAV
 * @param bits full scale is that of an integer of so many bits; an integer's bits above them are not read
 */
record SampleCodec(SampleFormat format, boolean bigEndian, boolean unsigned, int bits) {
    SampleCodec(SampleFormat format, boolean bigEndian, boolean unsigned) {
        this(format, bigEndian, unsigned, format.isFloat() ? 1 : format.bits());
    }

    /** The coding in which a format is written. */
    static SampleCodec of(SoundFormat format) {
        boolean wav = format.container() == Container.WAV;
        return new SampleCodec(format.samples(), !wav, wav && format.samples() == SampleFormat.INT8);
    }

    void decode(byte[] bytes, double[][] channels, int frames) {
        int width = format.bytes();
        int spare = Long.SIZE - bits;
        int downward = bigEndian ? 1 : -1;
        long bias = bias();
        boolean floating = format.isFloat();
        double step = Math.scalb(1.0, 1 - bits);
        for (int c = 0; c < channels.length; c++) {
            double[] samples = channels[c];
            int highest = c * width + (bigEndian ? 0 : width - 1);
            for (int i = 0; i < frames; i++, highest += width * channels.length) {
                long word = 0;
                for (int b = 0; b < width; b++) {
                    word = (word << 8) | (bytes[highest + b * downward] & 0xFF);
                }
                if (!floating) {
                    samples[i] = (double) (((word ^ bias) << spare) >> spare) * step;
                } else {
                    samples[i] = step * (width == 4 ? Float.intBitsToFloat((int) word) : Double.longBitsToDouble(word));
                }
            }
        }
    }

    /** Rounds integers to the nearest level, and holds what is too large at the largest. So too floats, if {@code finite}. */
    void encode(double[][] channels, int frames, byte[] bytes, boolean finite) {
        int width = format.bytes();
        int upward = bigEndian ? -1 : 1;
        long bias = bias();
        boolean floating = format.isFloat();
        double scale = floating ? 1 : 1 / format.step();
        double largest = width == 4 ? Float.MAX_VALUE : Double.MAX_VALUE;
        for (int c = 0; c < channels.length; c++) {
            double[] samples = channels[c];
            int lowest = c * width + (bigEndian ? width - 1 : 0);
            for (int i = 0; i < frames; i++, lowest += width * channels.length) {
                long word;
                if (!floating) {
                    word = Math.round(within(samples[i] * scale, -scale, scale - 1)) ^ bias;
                } else {
                    double value = finite ? within(samples[i], -largest, largest) : samples[i];
                    word = width == 4 ? Float.floatToRawIntBits((float) value) : Double.doubleToRawLongBits(value);
                }
                for (int b = 0; b < width; b++, word >>= 8) {
                    bytes[lowest + b * upward] = (byte) word;
                }
            }
        }
    }

    private long bias() {
        return unsigned ? 1L << (bits - 1) : 0;
    }

    /** NaN becomes 0. */
    private static double within(double value, double least, double most) {
        if (value >= least) {
            return value > most ? most : value;
        }
        return value < least ? least : 0;
    }
}
