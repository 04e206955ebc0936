package dev.polesmith.render;

import dev.polesmith.audio.AudioFault;
import dev.polesmith.audio.Container;
import dev.polesmith.audio.Destination;
import dev.polesmith.audio.SampleFormat;
import dev.polesmith.audio.SoundFormat;
import dev.polesmith.audio.SoundReader;
import dev.polesmith.audio.SoundWriter;
import dev.polesmith.design.Design;
import dev.polesmith.design.Fir;
import dev.polesmith.design.Part;
import dev.polesmith.design.VirtualAnalogPart;
import dev.polesmith.engine.EngineFault;
import dev.polesmith.engine.JavaFilter;
import dev.polesmith.source.Messages;
import dev.polesmith.source.Place;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Spec;
import dev.polesmith.spec.Unit;
import dev.polesmith.target.Ports;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Filters sound files with a design's generated Java, in constant memory. */
public record Renderer(Design design, JavaFilter compiled, RenderOptions options) {

    /** Writes all of {@code out}, or throws and leaves it as it was. Warnings and notes go to {@code messages}. */
    public void render(Path in, Path out, Progress progress, Messages messages) throws EngineFault {
        try (SoundReader reader = SoundReader.open(in, messages)) {
            SoundFormat source = reader.format();
            protect(in, "the input", out);
            checkRate(in, source.rate());
            checkChannels(in, source.channels());
            Filtering job = new Filtering(design, compiled, options, in, source.rate());
            job.noteStagesPastTheTop(messages);
            int lanes = source.channels() / design.spec().inputsPerChannel();
            SoundFormat format = source.converted(
                    Container.of(out, source.container()),
                    options.samples().orElse(source.samples()),
                    lanes * options.outputs().size());
            Destination destination = Destination.claim(out, options.force());
            double rate = source.rate();
            long timedTail = options.tail() instanceof Tail.Timed timed ? Math.round(timed.seconds() * rate) : 0;
            long leastFrames = reader.frames() + timedTail;
            SoundWriter.checkRoom(out, format, leastFrames);
            SoundSignal input = new SoundSignal(reader);
            try (FilterPass.Source passes = job.passes(input, progress)) {
                LevelSurvey survey = new LevelSurvey(passes, out, format, options.tail(), leastFrames, echo(rate));
                write(survey, reader.frames(), destination, messages);
            }
            reportInput(Place.whole(in), reader, input.broken(), messages);
            reportLayout(Place.whole(out), lanes, messages);
        }
    }

    private void write(LevelSurvey survey, long inputFrames, Destination destination, Messages messages)
            throws EngineFault {
        Level level = options.level();
        SampleFormat samples = survey.format().samples();
        double gain = level.peakDb().isPresent()
                ? survey.gainFor(Math.min(
                        level.ceiling(samples), Math.pow(10, level.peakDb().getAsDouble() / 20)))
                : Math.pow(10, level.gainDb() / 20);
        long frames = survey.frames(gain);
        Optional<Dither> dither = level.dithers(samples) ? survey.dither(gain, frames) : Optional.empty();
        SoundFormat format = frames > inputFrames ? survey.format().lengthened() : survey.format();
        Meter meter = new Meter(format);
        FilterPass pump = survey.source().start(Progress.Task.RENDERING, gain);
        try (SoundWriter writer = new SoundWriter(destination, format, frames)) {
            while (pump.position() < frames) {
                int count = pump.advance(frames);
                meter.measure(pump.block(), count);
                // A sound that is refused runs on, for its peak.
                if (!meter.refuses(level)) {
                    dither.ifPresent(noise -> noise.add(pump.block(), count));
                    writer.write(pump.block(), count);
                }
            }
            meter.judge(survey.out(), level, messages);
            writer.finish();
        }
        format.metadata().report(Place.whole(survey.out()), messages);
    }

    /** Refuses an output that is the file {@code kept}, by any name or link. {@code role} says what that file is. */
    public static void protect(Path kept, String role, Path out) {
        if (isSameFile(kept, out)) {
            throw new AudioFault(out, "this file is " + role + ", which is never overwritten", "choose another name");
        }
    }

    private static boolean isSameFile(Path kept, Path out) {
        try {
            // A path through a folder that is still missing leads where its plain form does, once the folder is made.
            return Files.isSameFile(kept, Files.exists(out) ? out : resolved(out.toAbsolutePath()));
        } catch (IOException missing) {
            return false;
        }
    }

    /** The real form of as much of an absolute path as exists, and the plain form of the rest. */
    private static Path resolved(Path path) throws IOException {
        Path parent = path.getParent();
        Path whole = parent == null
                ? path
                : resolved(parent).resolve(path.getFileName()).normalize();
        return Files.exists(whole) ? whole.toRealPath() : whole;
    }

    private void checkRate(Path in, double rate) {
        Spec spec = design.spec();
        double made = spec.sampleRate().orElse(rate);
        if (made != rate) {
            throw new AudioFault(
                    in,
                    "the file's rate is " + Unit.HERTZ.show(rate) + ", but " + spec.fileName() + " is hard-coded for "
                            + Unit.HERTZ.show(made),
                    "make the spec's `sample-rate` " + Numbers.brief(rate)
                            + "; if the spec gives coefficients, resample the file to " + Unit.HERTZ.show(made));
        }
    }

    private void checkChannels(Path in, int channels) throws AudioFault {
        Spec spec = design.spec();
        if (!spec.inputs().isEmpty() && channels != spec.inputCount()) {
            throw new AudioFault(
                    in,
                    "the file has " + Words.count(channels, "channel") + ", but " + spec.fileName() + " takes "
                            + spec.inputCount(),
                    "use a file whose channels are " + Words.series(Ports.inputs(spec, "input", " "), "and")
                            + ", in that order");
        }
        if (design.differsByChannel() && channels != spec.inputCount()) {
            throw new AudioFault(
                    in,
                    "the file has " + Words.count(channels, "channel") + ", but " + spec.fileName()
                            + " has stages for each of " + spec.inputCount(),
                    "use a file with " + Words.count(spec.inputCount(), "channel") + ", or give `per-channel` "
                            + Words.count(channels, "chain"));
        }
    }

    private long echo(double rate) {
        return design.leaves(Setting.defaults(rate)).stream()
                .mapToLong(Renderer::delay)
                .sum();
    }

    /** For how many samples a part can hold a sound and be silent. */
    private static long delay(Part part) {
        if (part instanceof Fir fir) {
            return fir.taps().size();
        }
        return part instanceof VirtualAnalogPart circuitry ? circuitry.longest() : 0;
    }

    private void reportInput(Place place, SoundReader reader, long broken, Messages messages) {
        if (reader.frames() == 0) {
            messages.warning(place, "the file holds no samples", "check that it is the file that you meant");
        }
        if (broken > 0) {
            messages.warning(
                    place,
                    broken + (broken == 1 ? " sample is" : " samples are") + " infinite or NaN, and counted as zero",
                    "check the program that made the file");
        }
        int channels = reader.format().channels();
        int inputs = design.spec().inputCount();
        if (inputs > 1 && inputs != channels) {
            boolean spread = design.isUnrolled();
            messages.note(
                    place,
                    "the file has " + Words.count(channels, "channel") + " and the spec " + inputs
                            + (spread
                                    ? "; the file's channels take the LFOs of the spec's in turn"
                                    : "; each channel of the file is filtered alike"),
                    spread
                            ? "use a file with " + inputs + " channels to hear the `spread` as it is meant"
                            : "`channels` matters only to generated code");
        }
    }

    private void reportLayout(Place place, int channels, Messages messages) {
        if (options.outputs().size() > 1) {
            List<String> names = options.outputs().stream()
                    .map(index -> design.spec().outputs().get(index).name())
                    .toList();
            messages.note(
                    place,
                    "the file holds the outputs "
                            + Words.series(names.stream().map(Words::quoted).toList(), "and") + " in that order, "
                            + Words.count(channels, "channel") + " each",
                    "write one alone with `--output " + names.get(0) + "`");
        }
    }
}
