package dev.polesmith.render;

import java.util.List;

/** Channels of samples, read a block at a time. */
interface Signal {
    int channels();

    long frames();

    /** Fills an array for each channel from a frame on, and returns the count: 0 at the end. Each pass reads from frame 0, in order. */
    int read(long position, double[][] block);

    /** Columns that are in memory. */
    record Columns(List<double[]> columns) implements Signal {
        @Override
        public int channels() {
            return columns.size();
        }

        @Override
        public long frames() {
            return columns.get(0).length;
        }

        @Override
        public int read(long position, double[][] block) {
            int count = (int) Math.min(block[0].length, frames() - position);
            for (int c = 0; c < block.length; c++) {
                System.arraycopy(columns.get(c), (int) position, block[c], 0, count);
            }
            return count;
        }
    }
}
