package dev.polesmith.target;

import dev.polesmith.design.Branches;
import dev.polesmith.design.Circuitry;
import dev.polesmith.design.Design;
import dev.polesmith.design.Part;
import dev.polesmith.design.Section;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Instrument;
import dev.polesmith.spec.Lfo;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Source;
import dev.polesmith.spec.Spec;
import dev.polesmith.text.Numbers;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses a level at which an instrument's notes stay clear of clipping, from the filter's gain on their way. */
final class Headroom {
    private static final double SYNTHESISED = 0.25;
    private static final double RECORDED = 0.5;

    /** What a saturating stage is taken to give at most, however hard it is driven or rings. */
    private static final double SATURATED = 3;

    private static final int MAX_SETTINGS = 24;
    private static final int POINTS_PER_OCTAVE = 3;
    private static final double LOWEST = 20;

    private Headroom() {}

    static double level(Design design, List<Instrument.Note> notes) {
        Instrument instrument = design.spec().instrument();
        Source.Kind kind = instrument.source().kind();
        // The harmonics of these fall with frequency, so that a high resonance has little to amplify.
        double knee = kind == Source.Kind.SAW || kind == Source.Kind.PULSE
                ? 2
                        * notes.stream()
                                .mapToDouble(Instrument.Note::pitch)
                                .max()
                                .orElseThrow()
                        * StrictMath.pow(2, Math.max(0, instrument.pitch().amount()))
                : Double.POSITIVE_INFINITY;
        List<Setting> settings = notes.stream()
                .flatMap(note -> Stream.of(0.0, 0.5, 1.0).map(phase -> setting(design.spec(), note, phase)))
                .distinct()
                .toList();
        int stride = 1 + settings.size() / MAX_SETTINGS;
        double gain = IntStream.range(0, settings.size())
                .filter(index -> index / 3 % stride == 0)
                .mapToObj(settings::get)
                .mapToDouble(setting -> design.paths(setting).stream()
                        .mapToDouble(path -> peak(path, setting.rate(), knee, instrument.noise()))
                        .max()
                        .orElseThrow())
                .reduce(1, Math::max);
        double usual = kind == Source.Kind.FILE || kind == Source.Kind.INPUT ? RECORDED : SYNTHESISED;
        double load = gain * Math.max(1, voices(notes, instrument.envelope().release()));
        return Double.parseDouble(Numbers.rounded(usual / load, 2));
    }

    /** The envelopes and the LFOs are all {@code phase} of the way up. */
    private static Setting setting(Spec spec, Instrument.Note note, double phase) {
        Setting setting = spec.nominal();
        for (Control control : spec.controls()) {
            double shift = spec.instrument().modulationOf(control).shift(note.pitch(), phase);
            double value = note.valueOf(control);
            setting = setting.with(control, control.isLogarithmic() ? value * StrictMath.pow(2, shift) : value + shift);
        }
        for (Lfo lfo : spec.lfos()) {
            setting = setting.with(lfo.control(), lfo.at(2 * phase - 1));
        }
        return setting;
    }

    private static double peak(List<Part> path, double rate, double knee, double noise) {
        DoubleStream resonances = path.stream()
                .flatMap(Part::leaves)
                .flatMap(part -> part instanceof Circuitry circuitry ? circuitry.landmarks().stream() : Stream.of(part))
                .flatMapToDouble(part -> part instanceof Section section
                        ? DoubleStream.of(section.frequency(rate))
                        : DoubleStream.empty());
        DoubleStream grid = DoubleStream.iterate(
                Math.min(LOWEST, rate / 100),
                frequency -> frequency < rate / 2,
                frequency -> frequency * StrictMath.pow(2, 1.0 / POINTS_PER_OCTAVE));
        return DoubleStream.concat(grid, resonances)
                .map(frequency -> gain(
                        path, StrictMath.tan(Math.PI * frequency / rate), Math.min(1, knee / frequency) + noise / 4))
                .filter(Double::isFinite)
                .reduce(0, Math::max);
    }

    private static double gain(List<Part> path, double w, double input) {
        double size = input;
        for (Part part : path) {
            if (part instanceof Branches branches) {
                double shared = size;
                size = branches.chains().stream()
                        .mapToDouble(chain -> gain(chain, w, shared))
                        .sum();
            } else if (part instanceof Circuitry.Oversampled oversampled) {
                size = Math.min(size * oversampled.response(w).norm(), SATURATED);
            } else {
                size *= part.response(w).norm();
                boolean saturates = part instanceof Circuitry.SaturatedSvf
                        || (part instanceof Circuitry.Ladder ladder
                                && ladder.filter().saturates());
                size = saturates ? Math.min(size, SATURATED) : size;
            }
        }
        return size;
    }

    /** The most that sounds at once. Notes that are dying away add by their power, and count half. */
    private static double voices(List<Instrument.Note> notes, double release) {
        double most = 0;
        for (Instrument.Note entering : notes) {
            double held = 0;
            double fading = 0;
            for (Instrument.Note note : notes) {
                double since = entering.start() + 1e-6 - note.end();
                if (note.start() <= entering.start() && since < release) {
                    held += since < 0 ? note.gain() : 0;
                    fading += since < 0 ? 0 : StrictMath.pow(note.gain() * (1 - since / release), 2);
                }
            }
            most = Math.max(most, held + Math.sqrt(fading) / 4);
        }
        return most;
    }
}
