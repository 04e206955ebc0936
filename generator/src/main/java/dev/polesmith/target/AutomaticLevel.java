package dev.polesmith.target;

import dev.polesmith.design.Branches;
import dev.polesmith.design.DelayPart;
import dev.polesmith.design.Design;
import dev.polesmith.design.DiagramPart;
import dev.polesmith.design.Part;
import dev.polesmith.design.StageDesign;
import dev.polesmith.design.VirtualAnalogPart;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Instrument;
import dev.polesmith.spec.Operation;
import dev.polesmith.spec.Range;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Source;
import dev.polesmith.spec.Term;
import dev.polesmith.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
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

    /** A filter that answers a strike more softly than this is struck harder, unless it is all but silent. */
    private static final double FAINT = 0.5;

    private static final double SILENT = 1e-9;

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

    /**
     * A note's amplitude, and a factor on the source before the filter.
     *
     * @param strike may follow the note and the controls
     */
    record Choice(double level, Term strike) {}

    /** A level that the spec gives is kept. Only a burst is still fitted to the filter then. */
    static Choice choose(Design design, List<Instrument.Note> notes, OptionalDouble given) {
        AutomaticLevel levels = new AutomaticLevel(design, notes);
        if (given.isPresent() && levels.kind != Source.Kind.BURST) {
            return new Choice(given.getAsDouble(), Term.of(1));
        }
        Choice choice = levels.kind.isStruck() ? levels.struck() : levels.sustained();
        return new Choice(given.orElse(choice.level()), choice.strike());
    }

    /** A narrow band lets little of noise through, so only its level may rise above the usual one. */
    private Choice sustained() {
        return new Choice(
                level(moments().stream()
                        .flatMapToDouble(moment -> gains(moment.heard(), true))
                        .reduce(isBroadband() ? 0 : 1, Math::max)),
                Term.of(1));
    }

    /** A saturator is struck at its full scale, and no harder. */
    private Choice struck() {
        Strike strike = new Strike(design);
        Map<Setting, Double> gains = new HashMap<>();
        moments().forEach(moment -> gains.merge(moment.played(), struck(strike, moment.heard()), Math::max));
        double most = Collections.max(gains.values());
        if (most >= FAINT || most < SILENT || design.saturates()) {
            return new Choice(level(most), Term.of(1));
        }
        List<Term> factors = evening(strike);
        for (Term factor : factors) {
            gains.replaceAll((played, gain) -> gain * factor.at(played));
        }
        return new Choice(
                level(1),
                factors.stream().reduce(Strike.brief(1 / Collections.max(gains.values())), Operation.MULTIPLY::of));
    }

    /** For the pitch, to an octave beyond the notes, and for each slider that moves in octaves. The velocity keeps its effect. */
    private List<Term> evening(Strike strike) {
        DoubleSummaryStatistics pitches =
                notes.stream().mapToDouble(Instrument.Note::pitch).summaryStatistics();
        Map<Control, Range> ranges = new LinkedHashMap<>();
        ranges.put(Instrument.NOTE_PITCH, new Range(pitches.getMin() / 2, pitches.getMax() * 2));
        design.spec().controls().stream()
                .filter(control -> control.isLogarithmic() && instrument.offers(control))
                .forEach(control -> ranges.put(control, new Range(control.min(), control.max())));
        Setting first = played(notes.get(0));
        List<Term> factors = new ArrayList<>();
        ranges.forEach((name, range) -> strike.evening(name, range, value -> heard(first.with(name, value), 0))
                .ifPresent(factors::add));
        return factors;
    }

    /** Where the filter is too large to listen to, its spectrum gives a bound. */
    private double struck(Strike strike, Setting setting) {
        OptionalDouble heard = strike.gain(setting);
        if (heard.isEmpty() || design.saturates()) {
            return Math.min(
                    heard.orElse(Double.POSITIVE_INFINITY),
                    gains(setting, true).max().orElseThrow());
        }
        return heard.getAsDouble()
                + (instrument.noise() > 0 ? gains(setting, false).max().orElseThrow() : 0);
    }

    private double level(double gain) {
        double usual = kind == Source.Kind.FILE || kind == Source.Kind.INPUT ? RECORDED : SYNTHESISED;
        double loudest = notes.stream().mapToDouble(Instrument.Note::gain).reduce(1, Math::max);
        return Double.parseDouble(Numbers.rounded(Math.min(1 / loudest, usual / (gain * Math.max(1, voices()))), 2));
    }

    private boolean isBroadband() {
        return kind == Source.Kind.NOISE || kind.isStruck();
    }

    /** A note with what the player has set, and the setting that the filter has at some time in it. */
    private record Moment(Setting played, Setting heard) {}

    /** Some of the settings that the notes pass through, with those at which each control is lowest and highest. */
    private List<Moment> moments() {
        Map<Setting, Setting> players = new LinkedHashMap<>();
        notes.stream()
                .map(this::played)
                .forEach(played ->
                        Stream.of(0.0, 0.5, 1.0).forEach(phase -> players.putIfAbsent(heard(played, phase), played)));
        List<Setting> all = List.copyOf(players.keySet());
        Set<Setting> chosen = new LinkedHashSet<>();
        for (int i = 0; i < all.size(); i += 1 + all.size() / MAX_SETTINGS) {
            chosen.add(all.get(i));
        }
        for (Control control : design.spec().movers()) {
            Comparator<Setting> byValue = Comparator.comparingDouble(setting -> setting.of(control));
            chosen.addAll(List.of(Collections.min(all, byValue), Collections.max(all, byValue)));
        }
        return chosen.stream()
                .map(heard -> new Moment(players.getOrDefault(heard, heard), heard))
                .toList();
    }

    private Setting played(Instrument.Note note) {
        return note.at(design.spec().nominal().rate());
    }

    /** The envelopes, the LFOs and the followers are all {@code phase} of the way up. */
    private Setting heard(Setting played, double phase) {
        Map<Control, Double> values = new HashMap<>();
        if (instrument.source() instanceof Source.Burst burst) {
            burst.length().movers().forEach(name -> values.put(name, played.of(name)));
        }
        for (Control control : design.spec().controls()) {
            double shift = instrument.modulationOf(control).shift(played, phase);
            double value = instrument.valueOf(control).at(played);
            values.put(control, control.isLogarithmic() ? value * StrictMath.pow(2, shift) : value + shift);
        }
        design.spec().lfos().forEach(lfo -> values.put(lfo.control(), lfo.at(2 * phase - 1)));
        design.spec().followers().forEach(follower -> values.put(follower.control(), phase));
        return new Setting(design.spec().nominal().rate(), values);
    }

    /** Each output's gain, for the source and its added noise or for that noise alone. The shared chain is worked out once. */
    private DoubleStream gains(Setting setting, boolean withSource) {
        double rate = setting.rate();
        double[] frequencies = frequencies(design.leaves(setting), rate);
        // The harmonics of these fall with frequency, so that a high resonance has little to amplify.
        double highest =
                notes.stream().mapToDouble(Instrument.Note::pitch).max().orElseThrow();
        double bend = StrictMath.pow(
                2, Math.max(0, instrument.pitch().amount().range().most()));
        double knee =
                kind == Source.Kind.SAW || kind == Source.Kind.PULSE ? 2 * highest * bend : Double.POSITIVE_INFINITY;
        double[] source = DoubleStream.of(frequencies)
                .map(frequency -> Math.min(1, knee / frequency) + instrument.noise() / 4)
                .toArray();
        return design.lanes().stream()
                .flatMap(lane -> sizes(lane, setting, frequencies, source))
                .mapToDouble(sizes -> gain(sizes, frequencies, rate, withSource));
    }

    /** For each output of one channel. */
    private static Stream<double[]> sizes(Design lane, Setting setting, double[] frequencies, double[] source) {
        double[] shared = sizes(StageDesign.parts(lane.chain(), setting), frequencies, setting.rate(), source);
        return lane.routes().isEmpty()
                ? Stream.of(shared)
                : lane.routes().stream()
                        .map(route -> sizes(StageDesign.parts(route, setting), frequencies, setting.rate(), shared));
    }

    private static double[] sizes(List<Part> path, double[] frequencies, double rate, double[] input) {
        double[] sizes = new double[input.length];
        Arrays.setAll(sizes, i -> size(path, StrictMath.tan(Math.PI * frequencies[i] / rate), input[i]));
        return sizes;
    }

    /** The peak over the spectrum for a tone, its RMS for noise, and its mean, which bounds the peak, for an impulse. */
    private double gain(double[] sizes, double[] frequencies, double rate, boolean withSource) {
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
        double source = kind == Source.Kind.IMPULSE ? mean : Math.sqrt(power);
        return (withSource ? source : 0) + instrument.noise() * Math.sqrt(power);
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
            } else if (part instanceof DelayPart delay) {
                size = Math.min(
                        before * delay.toothHeight(w),
                        delay.build().grows() ? before + DelayPart.LIMIT : Double.POSITIVE_INFINITY);

            } else {
                boolean saturates = part instanceof DiagramPart drawn
                        ? !drawn.diagram().isLinear()
                        : part instanceof VirtualAnalogPart.Oversampled oversampled
                                && !oversampled.inside().isEmpty();
                size = Math.min(
                        before
                                * (part instanceof DiagramPart drawn
                                        ? drawn.peak(w)
                                        : part.response(w).norm()),
                        saturates ? SATURATED : Double.POSITIVE_INFINITY);
            }
        }
        return size;
    }

    /** The most that sounds at once. Bursts add by power. The tails of one pitch may add in phase; those of others add by power, and count a third. */
    private double voices() {
        double[] releases = notes.stream()
                .mapToDouble(note -> Performance.release(design.spec(), note))
                .toArray();
        double most = 0;
        for (Instrument.Note entering : notes) {
            double held = 0;
            Map<Double, Double> tails = new TreeMap<>();
            for (int i = 0; i < releases.length; i++) {
                Instrument.Note note = notes.get(i);
                double release = releases[i];
                double since = entering.start() + 1e-6 - note.end();
                if (note.start() <= entering.start() && since < 0) {
                    held = kind == Source.Kind.BURST ? StrictMath.hypot(held, note.gain()) : held + note.gain();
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
