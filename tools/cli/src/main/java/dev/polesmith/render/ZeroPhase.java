package dev.polesmith.render;

import dev.polesmith.audio.AudioFault;
import dev.polesmith.design.Biquad;
import dev.polesmith.design.DelayPart;
import dev.polesmith.design.Design;
import dev.polesmith.design.Fir;
import dev.polesmith.design.Part;
import dev.polesmith.design.VirtualAnalogPart;
import dev.polesmith.engine.EngineFault;
import dev.polesmith.engine.RunningFilter;
import dev.polesmith.spec.Setting;
import dev.polesmith.text.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;

/**
 * A signal filtered forward and back, as by SciPy's {@code sosfiltfilt}: each end is extended by its reflection through
 * the end sample, and each pass starts settled. Its channels are by output, then by channel.
 */
final class ZeroPhase implements Signal {
    private static final int BLOCK = 8192;

    private final Scratch scratch;
    private final long frames;
    private final List<Track> tracks = new ArrayList<>();

    /**
     * One channel on its way to one output.
     *
     * @param lane the spec's channel that filters it
     * @param result the index of what it needs among the filter's results
     * @param start where its first sample lies in the scratch file, with the padding before it
     */
    private record Track(int channel, int lane, int result, int padding, long start) {}

    /** Does all the filtering. */
    ZeroPhase(Filtering job, Signal input, Scratch scratch, DoubleConsumer progress) throws EngineFault {
        this.scratch = scratch;
        this.frames = input.frames();
        layOut(job, input.channels());
        double[][] block = FilterPass.block(input.channels());
        for (long position = 0; position < frames; position += block[0].length) {
            int count = input.read(position, block);
            for (Track track : tracks) {
                scratch.write(track.start() + position, block[track.channel()], count);
            }
        }
        RunningFilter filter = job.compiled().start(job.rate());
        job.options()
                .sweeps()
                .forEach(sweep -> filter.set(sweep.control(), sweep.points().get(0)));
        for (int i = 0; i < tracks.size(); i++) {
            reflect(tracks.get(i));
            pass(filter, tracks.get(i), false);
            pass(filter, tracks.get(i), true);
            progress.accept((i + 1.0) / tracks.size());
        }
    }

    private void layOut(Filtering job, int channels) {
        Design design = job.design();
        int lanes = design.spec().channels();
        Setting setting = Setting.defaults(job.rate());
        for (Sweep sweep : job.options().sweeps()) {
            setting = setting.with(sweep.control(), sweep.points().get(0));
        }
        long used = 0;
        for (int output : job.options().outputs()) {
            Setting held = setting;
            List<Long> paddings =
                    Lists.map(design.lanes(), lane -> padding(lane.paths(held).get(output)));
            for (int channel = 0; channel < channels; channel++) {
                long padding = paddings.get(channel % paddings.size());
                if (frames <= padding) {
                    throw new AudioFault(
                            job.in(),
                            "`--zero-phase` needs more than " + padding + " samples for this filter, and the file has "
                                    + frames,
                            "use a longer file, a filter of lower order, or `--settle`");
                }
                tracks.add(new Track(
                        channel, channel % lanes, output * lanes + channel % lanes, (int) padding, used + padding));
                used += frames + 2 * padding;
            }
        }
    }

    /** SciPy's default for rows of sections: three times their taps. A convolution or a delay adds its length to those. */
    private static long padding(List<Part> path) {
        List<Part> leaves =
                path.stream().flatMap(Part::leaves).flatMap(ZeroPhase::factors).toList();
        List<Biquad> rows =
                leaves.stream().flatMap(part -> Biquad.ofRow(part).stream()).toList();
        long unused = Math.min(
                rows.stream().filter(row -> row.b2() == 0).count(),
                rows.stream().filter(row -> row.a2() == 0).count());
        long others = leaves.stream()
                .filter(part -> Biquad.ofRow(part).isEmpty())
                .mapToLong(ZeroPhase::length)
                .sum();
        return 3 * (2L * rows.size() + 1 - unused + others);
    }

    private static Stream<Part> factors(Part part) {
        if (!(part instanceof VirtualAnalogPart circuitry) || part instanceof DelayPart) {
            return Stream.of(part);
        }
        List<Part> factored = circuitry.factored();
        return factored.isEmpty() ? Stream.concat(Stream.of(part), circuitry.landmarks().stream()) : factored.stream();
    }

    private static long length(Part part) {
        return part instanceof Fir fir
                ? fir.taps().size() - 1L
                : ((VirtualAnalogPart) part)
                        .delays().stream()
                                .mapToLong(samples -> (long) Math.ceil(samples))
                                .sum();
    }

    private void reflect(Track track) {
        int padding = track.padding();
        double[] end = new double[padding + 1];
        double[] mirrored = new double[padding];
        scratch.read(track.start(), end, padding + 1);
        Arrays.setAll(mirrored, i -> 2 * end[0] - end[padding - i]);
        scratch.write(track.start() - padding, mirrored, padding);
        scratch.read(track.start() + frames - padding - 1, end, padding + 1);
        Arrays.setAll(mirrored, i -> 2 * end[padding] - end[padding - 1 - i]);
        scratch.write(track.start() + frames, mirrored, padding);
    }

    private void pass(RunningFilter filter, Track track, boolean backward) {
        double[][] in = new double[filter.inputCount()][BLOCK];
        double[][] out = new double[filter.resultCount()][BLOCK];
        long length = frames + 2L * track.padding();
        for (long done = 0; done < length; done += BLOCK) {
            int count = (int) Math.min(BLOCK, length - done);
            long position = track.start() - track.padding() + (backward ? length - done - count : done);
            scratch.read(position, in[track.lane()], count);
            reverse(in[track.lane()], backward ? count : 0);
            if (done == 0) {
                filter.reset(FilterBank.firstFrame(in));
            }
            filter.process(in, out, 0, count);
            reverse(out[track.result()], backward ? count : 0);
            scratch.write(position, out[track.result()], count);
        }
    }

    private static void reverse(double[] samples, int count) {
        for (int i = 0; i < count / 2; i++) {
            double first = samples[i];
            samples[i] = samples[count - 1 - i];
            samples[count - 1 - i] = first;
        }
    }

    @Override
    public int channels() {
        return tracks.size();
    }

    @Override
    public long frames() {
        return frames;
    }

    @Override
    public int read(long position, double[][] block) {
        int count = (int) Math.min(block[0].length, frames - position);
        for (int i = 0; i < block.length; i++) {
            scratch.read(tracks.get(i).start() + position, block[i], count);
        }
        return count;
    }
}
