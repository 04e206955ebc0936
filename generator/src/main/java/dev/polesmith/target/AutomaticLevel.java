package dev.polesmith.target;

import dev.polesmith.design.Branches;
import dev.polesmith.design.Design;
import dev.polesmith.design.Part;
import dev.polesmith.design.StageDesign;
import dev.polesmith.design.VirtualAnalogPart;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Instrument;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Source;
import dev.polesmith.text.Numbers;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Chooses a level at which an instrument's notes stay clear of clipping, from the filter's gain on their way. */
final class AutomaticLevel {
    private static final double SYNTHESISED = 0.25;
    private static final double RECORDED = 0.5;

    /** What a saturating stage is taken to give at most, however hard it is driven or rings. */
    private static final double SATURATED = 3;

    private static final int MAX_SETTINGS = 24;
    private static final int POINTS_PER_OCTAVE = 3;
    private static final double LOWEST = 20;

    /** Where the skirts of a resonance are sampled, in bandwidths from it. */
    private static final List<Double> SKIRTS = List.of(-20.0, -6.0, -2.0, -0.7, 0.0, 0.7, 2.0, 6.0, 20.0);

    private final Design design;
    private final Instrument instrument;
    private final Source.Kind kind;
    private final List<Instrument.Note> notes;

    private AutomaticLevel(Design design, List<Instrument.Note> notes) {
        this.design = design;
        this.instrument = design.spec().instrument();
        this.kind = instrument.source().kind();
        this.notes = notes;
    }

    static double level(Design design, List<Instrument.Note> notes) {
        return new AutomaticLevel(design, notes).level();
    }

    /** A narrow band lets little of noise or an impulse through, so only their level may rise above the usual one. */
    private double level() {
        double gain = settings().stream().flatMapToDouble(this::gains).reduce(isBroadband() ? 0 : 1, Math::max);
        double usual = kind == Source.Kind.FILE || kind == Source.Kind.INPUT ? RECORDED : SYNTHESISED;
        double loudest = notes.stream().mapToDouble(Instrument.Note::gain).reduce(1, Math::max);
        return Double.parseDouble(Numbers.rounded(Math.min(1 / loudest, usual / (gain * Math.max(1, voices()))), 2));
    }

    private boolean isBroadband() {
        return kind == Source.Kind.NOISE || kind == Source.Kind.IMPULSE;
    }

    /** Some of the settings that the notes pass through, with those at which each control is lowest and highest. */
    private Set<Setting> settings() {
        List<Setting> all = notes.stream()
                .flatMap(note -> Stream.of(0.0, 0.5, 1.0).map(phase -> setting(note, phase)))
                .distinct()
                .toList();
        Set<Setting> chosen = new HashSet<>();
        for (int i = 0; i < all.size(); i += 1 + all.size() / MAX_SETTINGS) {
            chosen.add(all.get(i));
        }
        for (Control control : design.spec().movers()) {
            Comparator<Setting> byValue = Comparator.comparingDouble(setting -> setting.of(control));
            chosen.addAll(List.of(Collections.min(all, byValue), Collections.max(all, byValue)));
        }
        return chosen;
    }

    /** The envelopes and the LFOs are all {@code phase} of the way up. */
    private Setting setting(Instrument.Note note, double phase) {
        Map<Control, Double> values = new HashMap<>();
        for (Control control : design.spec().controls()) {
            double shift = instrument.modulationOf(control).shift(note.pitch(), phase);
            double value = note.valueOf(control);
            values.put(control, control.isLogarithmic() ? value * StrictMath.pow(2, shift) : value + shift);
        }
        design.spec().lfos().forEach(lfo -> values.put(lfo.control(), lfo.at(2 * phase - 1)));
        return new Setting(design.spec().nominal().rate(), values);
    }

    /** Each output's gain. The chain that they share is worked out once. */
    private DoubleStream gains(Setting setting) {
        double rate = setting.rate();
        double[] frequencies = frequencies(design.leaves(setting), rate);
        // The harmonics of these fall with frequency, so that a high resonance has little to amplify.
        double highest =
                notes.stream().mapToDouble(Instrument.Note::pitch).max().orElseThrow();
        double bend = StrictMath.pow(2, Math.max(0, instrument.pitch().amount()));
        double knee =
                kind == Source.Kind.SAW || kind == Source.Kind.PULSE ? 2 * highest * bend : Double.POSITIVE_INFINITY;
        double[] source = DoubleStream.of(frequencies)
                .map(frequency -> Math.min(1, knee / frequency) + instrument.noise() / 4)
                .toArray();
        double[] shared = sizes(StageDesign.parts(design.chain(), setting), frequencies, rate, source);
        Stream<double[]> outputs = design.routes().isEmpty()
                ? Stream.of(shared)
                : design.routes().stream()
                        .map(route -> sizes(StageDesign.parts(route, setting), frequencies, rate, shared));
        return outputs.mapToDouble(sizes -> gain(sizes, frequencies, rate));
    }

    private static double[] sizes(List<Part> path, double[] frequencies, double rate, double[] input) {
        double[] sizes = new double[input.length];
        Arrays.setAll(sizes, i -> size(path, StrictMath.tan(Math.PI * frequencies[i] / rate), input[i]));
        return sizes;
    }

    /** The peak over the spectrum for a tone, its RMS for noise, and its mean, which bounds the peak, for an impulse. */
    private double gain(double[] sizes, double[] frequencies, double rate) {
        double peak = 0;
        double mean = 0;
        double power = 0;
        for (int i = 0; i < frequencies.length; i++) {
            double size = sizes[i];
            double share = ((i + 1 < frequencies.length ? frequencies[i + 1] : rate - frequencies[i])
                            - (i > 0 ? frequencies[i - 1] : -frequencies[i]))
                    / rate;
            if (Double.isFinite(size)) {
                peak = Math.max(peak, size);
                mean += share * size;
                power += share * size * size;
            }
        }
        if (!isBroadband() || design.saturates()) {
            return Math.max(1, peak);
        }
        return (kind == Source.Kind.NOISE ? Math.sqrt(power) : mean) + instrument.noise() * Math.sqrt(power);
    }

    private double[] frequencies(List<Part> leaves, double rate) {
        List<Double> offsets = isBroadband() ? SKIRTS : List.of(0.0);
        DoubleStream resonances = Part.landmarks(leaves).stream()
                .flatMapToDouble(section ->
                        offsets.stream().mapToDouble(offset -> section.frequency(rate) * (1 + offset / section.q())));
        DoubleStream grid = DoubleStream.iterate(
                Math.min(LOWEST, rate / 100),
                frequency -> frequency < rate / 2,
                frequency -> frequency * StrictMath.pow(2, 1.0 / POINTS_PER_OCTAVE));
        return DoubleStream.concat(grid, resonances)
                .filter(frequency -> frequency > 0 && frequency < rate / 2)
                .sorted()
                .toArray();
    }

    private static double size(List<Part> path, double w, double input) {
        double size = input;
        for (Part part : path) {
            double before = size;
            if (part instanceof Branches branches) {
                size = branches.chains().stream()
                        .mapToDouble(chain -> size(chain, w, before))
                        .sum();
            } else if (part instanceof VirtualAnalogPart.Flanger flanger) {
                size *= teeth(flanger.blend());
            } else if (part instanceof VirtualAnalogPart.Phaser phaser) {
                size *= teeth(phaser.blend());
            } else {
                boolean saturates = part instanceof VirtualAnalogPart.SaturatedSvf
                        || (part instanceof VirtualAnalogPart.Oversampled oversampled
                                && !oversampled.inside().isEmpty())
                        || (part instanceof VirtualAnalogPart.Ladder ladder
                                && ladder.filter().saturates());
                size = Math.min(before * part.response(w).norm(), saturates ? SATURATED : Double.POSITIVE_INFINITY);
            }
        }
        return size;
    }

    /** The height of a comb's teeth, which are too many to sample. */
    private static double teeth(VirtualAnalogPart.Blend blend) {
        return (Math.abs(blend.dry()) + Math.abs(blend.wet())) * blend.ringing();
    }

    /** The most that sounds at once. The tails of one pitch may add in phase; those of others add by power, and count a third. */
    private double voices() {
        double release = instrument.envelope().release();
        double most = 0;
        for (Instrument.Note entering : notes) {
            double held = 0;
            Map<Double, Double> tails = new TreeMap<>();
            for (Instrument.Note note : notes) {
                double since = entering.start() + 1e-6 - note.end();
                if (note.start() <= entering.start() && since < 0) {
                    held += note.gain();
                } else if (since >= 0 && since < release) {
                    tails.merge(note.pitch(), note.gain() * (1 - since / release), Double::sum);
                }
            }
            double power =
                    tails.values().stream().mapToDouble(tail -> tail * tail).sum();
            most = Math.max(most, held + Math.sqrt(power) / 3);
        }
        return most;
    }
}
