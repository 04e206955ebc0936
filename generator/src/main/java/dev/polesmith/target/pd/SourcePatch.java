package dev.polesmith.target.pd;

import dev.polesmith.spec.Instrument;
import dev.polesmith.spec.Source;
import dev.polesmith.spec.Spec;
import dev.polesmith.target.Performance;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Words;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws the subpatch of a help patch that makes the sound to be filtered. */
final class SourcePatch {
    private static final int TABLE = 1024;

    /** The gains of the odd harmonics of a square wave of 32 samples, whose edge is the band-limited step. */
    private static final List<Double> TAPER = List.of(1.0, 1.0, 1.0, 1.0, 0.97, 0.8, 0.44, 0.11);

    private final Canvas canvas = new Canvas("source");
    private final Instrument instrument;
    private final Performance performance;
    private final NotePatch note;
    private final int channels;

    SourcePatch(Spec spec, Performance performance, NotePatch note) {
        this.note = note;
        this.performance = performance;
        this.instrument = spec.instrument();
        this.channels = outlets(spec);
    }

    /** Only the live input differs from channel to channel. */
    static int outlets(Spec spec) {
        return spec.instrument().source().kind() == Source.Kind.INPUT ? spec.inputCount() : 1;
    }

    Canvas draw() {
        Box sound = sound(instrument.source());
        for (int channel = 0; channel < channels; channel++) {
            Canvas.Port port = new Canvas.Port(sound, channel);
            if (instrument.noise() > 0) {
                Box sum = canvas.object("+~").ports(2, 1);
                canvas.connect(port, sum, 0);
                canvas.connect(
                        canvas.object("*~ " + Numbers.brief(instrument.noise()), canvas.object("noise~")), 0, sum, 1);
                port = new Canvas.Port(sum, 0);
            }
            canvas.outlet(note.struck(canvas, port), "");
        }
        return PlayerPatch.finished(canvas, Words.capitalised(performance.sourceTitle()));
    }

    private Box sound(Source source) {
        if (source instanceof Source.Pulse pulse) {
            return pulse(pulse);
        }
        if (source instanceof Source.Partials sum) {
            return partials(sum.partials());
        }
        if (source instanceof Source.Burst burst) {
            Box gate = canvas.object(
                    "vline~", note.message(canvas, canvas.object("r " + PlayerPatch.ON), "1, 0 0 %s", burst.length()));
            return canvas.combine("*~", canvas.object("noise~"), gate);
        }
        if (source instanceof Source.SoundFile file) {
            return file(file.path());
        }
        return switch (source.kind()) {
            case SAW -> {
                Box pitch = pitch();
                yield saw(canvas.object("phasor~", pitch).ports(2, 1), samplesPerCycle(pitch));
            }
            case SINE -> sine(pitch());
            case NOISE -> canvas.object("noise~");
            case IMPULSE -> impulse();
            default -> {
                Stream<String> numbers = IntStream.rangeClosed(1, channels).mapToObj(Integer::toString);
                yield canvas.object("adc~ " + numbers.collect(Collectors.joining(" ")))
                        .ports(1, channels);
            }
        };
    }

    private Box pitch() {
        return new EnvelopePatch(note)
                .moved(
                        canvas,
                        canvas.object("sig~ 440", canvas.object("r " + PlayerPatch.PITCH)),
                        instrument.pitch(),
                        true);
    }

    private Box sampleRate() {
        return canvas.object("samplerate~", canvas.object("r " + PlayerPatch.ON));
    }

    /** A sound that dies away by itself starts each note at a zero crossing. In any other that would click. */
    private Box sine(Box frequency) {
        Box sine = canvas.object("osc~", frequency).ports(2, 1);
        if (instrument.envelope().sustain() == 0) {
            canvas.connect(canvas.message("0.75", canvas.object("r " + PlayerPatch.ON)), 0, sine, 1);
        }
        return sine;
    }

    private Box partials(List<Source.Partial> partials) {
        Box pitch = pitch();
        Box rate = sampleRate();
        Box sum = canvas.object("+~").ports(2, 1);
        for (Source.Partial partial : partials) {
            Box frequency = canvas.object("*~ " + Numbers.brief(partial.ratio()), pitch);
            String formula = "expr~ $v1 * " + EnvelopePatch.number(partial.amplitude()) + " * ($v2 < $f3 / 2)";
            canvas.connect(canvas.combine(formula, sine(frequency), frequency, rate), 0, sum, 0);
        }
        return sum;
    }

    private Box impulse() {
        Box length = canvas.object("expr 1000 / $f1", sampleRate()).captioned("one sample");
        return canvas.object("vline~", canvas.message("1, 0 0 $1", length));
    }

    private Box pulse(Source.Pulse pulse) {
        Box pitch = pitch();
        Box phase = canvas.object("phasor~", pitch).ports(2, 1);
        Box period = samplesPerCycle(pitch);
        Box later = canvas.object("wrap~", canvas.object("-~ " + Numbers.brief(pulse.width()), phase));
        Box difference = canvas.object("-~", saw(later, period)).ports(2, 1);
        canvas.connect(saw(phase, period), 0, difference, 1);
        return canvas.object("*~ " + Numbers.rounded(performance.swing() / 2, 4), difference);
    }

    /** Also fills the table of the step, which the sawtooths read by this. */
    private Box samplesPerCycle(Box pitch) {
        double[] harmonics = new double[2 * TAPER.size()];
        IntStream.range(0, TAPER.size())
                .forEach(i -> harmonics[2 * i + 1] = (i % 2 == 0 ? 1 : -1) * TAPER.get(i) / (2 * i + 1));
        double top = DoubleStream.of(harmonics).sum();
        String weights = DoubleStream.of(harmonics)
                .mapToObj(weight -> Numbers.rounded(weight / top, 5))
                .collect(Collectors.joining(" "));
        canvas.object("s $0-step", canvas.message("cosinesum " + TABLE + " " + weights, canvas.object("loadbang")));
        canvas.object("table $0-step " + (TABLE + 3)).captioned("a band-limited step");
        Box period = canvas.object("expr~ $f2 / $v1", pitch).ports(2, 1).captioned("samples in a cycle");
        canvas.connect(sampleRate(), 0, period, 1);
        return period;
    }

    /** A ramp, with the table's step in place of its jump for eight samples on either side. */
    private Box saw(Box phase, Box period) {
        String position = (1 + TABLE / 4) + " + " + TABLE / 32 + " * min(max(($v1 - 0.5) * $v2, (-8)), 8)";
        Box index = canvas.combine("expr~ " + position, phase, period);
        Box saw = canvas.object("expr~ 2 * $v1 - 1 + $v2", phase).ports(2, 1);
        canvas.connect(canvas.object("tabread4~ $0-step", index), 0, saw, 1);
        return saw;
    }

    /** The first channel, at the speed of the file's own sample rate. */
    private Box file(String path) {
        canvas.object("table $0-sound");
        Box read = canvas.message(
                "read -resize " + path.replace(' ', Box.KEPT_SPACE) + " $1",
                canvas.object("symbol $0-sound", canvas.object("loadbang")));
        Box reader = canvas.object("soundfiler", read).ports(1, 2);
        Box ramp = canvas.object("expr $f1; 1000 * $f1 / max($f2, 1)", reader)
                .ports(2, 2)
                .captioned("frames and ms");
        Box rate = canvas.object("unpack f");
        canvas.connect(reader, 1, rate, 0);
        canvas.connect(rate, 0, ramp, 1);
        Box kept = canvas.object("pack f f f", canvas.object("r " + PlayerPatch.ON))
                .ports(3, 1);
        canvas.connect(ramp, 0, kept, 1);
        canvas.connect(ramp, 1, kept, 2);
        return canvas.object("tabread4~ $0-sound", canvas.object("vline~", canvas.message("0, $2 $3", kept)));
    }
}
