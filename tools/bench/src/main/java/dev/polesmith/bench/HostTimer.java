package dev.polesmith.bench;

import dev.polesmith.design.Design;
import dev.polesmith.engine.EngineSandbox;
import dev.polesmith.engine.Engines;
import dev.polesmith.engine.TestSignals;
import dev.polesmith.generate.Targets;
import dev.polesmith.spec.TargetId;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Checks patches in an audio host, and then takes their CPU time less that of the same patch without filters. */
record HostTimer(EngineSandbox scratch, Engines engines, Effort effort) {
    private static final int COPIES_TO_COMPARE = 64;
    private static final int COPIES_OF_A_VOICE = 8;

    /** Past the end of the loop, so that the check shows that the noise goes on. */
    private static final int CHECKED_FRAMES = Signals.PERIOD * 5 / 4;

    private static final int MOST_FRAMES = 1 << 25;
    private static final int MOST_GROWTH = 8;

    /** Far above the rounding of a 32-bit sum, and far below the share of one copy. */
    private static final double SUM_LIMIT = 1e-4;

    /** A peer need only be the same filter: it has promised no accuracy. */
    private static final double PEER_LIMIT = 1e-3;

    HostTimer(EngineSandbox scratch, Effort effort) throws IOException {
        this(scratch, CpuClock.engines(scratch), effort);
    }

    /** A fixed filter beside the host's own. {@code most} is the goal for our cost over the peer's. */
    List<Row> fixed(TargetId target, String host, double most) throws IOException {
        return List.of(row(Race.FIXED, target, host, new Goal.Cost(most)));
    }

    /** The moving filters beside the host's own, with the goals for our cost. Only ours have guards. */
    List<Row> moving(TargetId target, String host, double svf, double sweep, double ladder) throws IOException {
        return List.of(
                row(Race.SVF, target, host, new Goal.Cost(svf)),
                row(Race.SWEEP, target, host, new Goal.Cost(sweep)),
                row(Race.LADDER, target, host, new Goal.Cost(ladder)));
    }

    private Row row(Race race, TargetId target, String host, Goal goal) throws IOException {
        String work = host + ", " + race.work;
        List<Figure> figures;
        try {
            figures = compare(race, target);
            System.err.println(
                    "bench: " + work + ": " + Tables.time(figures.get(0)) + " beside " + Tables.time(figures.get(1)));
        } catch (Unavailable absent) {
            figures = List.of(absent.figure(), absent.figure());
        }
        return new Row(work, race.peer(target), figures.get(0), figures.get(1), goal);
    }

    /**
     * Our figure and the peer's. Ours must match the reference engine on noise with NaN and infinities in it, and so must a
     * peer that is the same filter. Any other must make a finite sound of plain noise.
     */
    private List<Figure> compare(Race race, TargetId target) throws IOException {
        Optional<String> missing = Engines.ofThisMachine().missing(target);
        if (missing.isPresent()) {
            throw new Unavailable(missing.get());
        }
        Path spec = race.spec(scratch);
        Design design = Polesmith.design(spec);
        Path files = Polesmith.generate(spec, target, List.of(), scratch.file("hosts/" + race.word()));
        try (EngineSandbox sandbox = sandbox(design, files)) {
            Rig rig = Rig.open(target, design, sandbox, Optional.of(race));
            int copies = race == Race.LADDER ? COPIES_OF_A_VOICE : COPIES_TO_COMPARE;
            double[] spoiled = Signals.noise();
            spoiled[1000] = Double.NaN;
            spoiled[2000] = Double.POSITIVE_INFINITY;
            spoiled[3000] = Double.NEGATIVE_INFINITY;
            double[] expected = Check.reference(design, 0, spoiled, CHECKED_FRAMES);
            writeSignal(sandbox, 0, spoiled);
            String name = target.word() + ", " + race.word();
            double[] ours = checkCopies(name, rig, Patch.OURS, copies);
            double error = Check.error(name, ours, expected, Targets.usualAccuracy(target, design));
            writeSignal(sandbox, 0, race == Race.FIXED ? spoiled : Signals.noise());
            double[] peers = checkCopies(name + ", peer", rig, Patch.PEER, copies);
            OptionalDouble peersError = race == Race.FIXED
                    ? OptionalDouble.of(Check.error(name + ", peer", peers, expected, PEER_LIMIT))
                    : OptionalDouble.empty();
            writeSignal(sandbox, 0, Signals.noise());
            double[] costs = time(rig, List.of(Patch.OURS, Patch.PEER), copies, effort);
            return List.of(figure(costs[0], OptionalDouble.of(error)), figure(costs[1], peersError));
        }
    }

    /** The time for a frame of one voice, from files that have been verified. */
    Figure perVoice(TargetId target, Design design, Path files) throws IOException {
        try (EngineSandbox sandbox = sandbox(design, files)) {
            Rig rig = Rig.open(target, design, sandbox, Optional.empty());
            checkCopies(design.name() + " in " + target.title(), rig, Patch.OURS, COPIES_OF_A_VOICE);
            double[] costs = time(rig, List.of(Patch.OURS), COPIES_OF_A_VOICE, effort.lighter());
            return figure(costs[0], OptionalDouble.empty());
        }
    }

    private static Figure figure(double nanoseconds, OptionalDouble error) {
        return nanoseconds > 0
                ? new Figure.PerSample(nanoseconds, error)
                : new Figure.Missing("the time was lost in the machine's noise");
    }

    private EngineSandbox sandbox(Design design, Path files) throws IOException {
        EngineSandbox sandbox = new EngineSandbox(engines);
        try (Stream<Path> paths = Files.walk(files)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                sandbox.write("filter/" + files.relativize(file), Files.readString(file));
            }
        }
        writeSignal(sandbox, 0, Signals.noise());
        List<double[]> sweeps = Signals.sweeps(design.spec());
        for (int i = 0; i < sweeps.size(); i++) {
            writeSignal(sandbox, i + 1, sweeps.get(i));
        }
        return sandbox;
    }

    private static void writeSignal(EngineSandbox sandbox, int number, double[] signal) throws IOException {
        sandbox.writeSound(number + ".wav", Signals.RATE, signal.length, List.of(n -> signal[n]));
    }

    /** Returns one copy's output, and fails unless the copies sum to that many times as much, so that all of them run. */
    private static double[] checkCopies(String name, Rig rig, Patch patch, int copies) throws IOException {
        rig.render(patch, 1, CHECKED_FRAMES, true);
        double[] one = rig.sandbox().takeSound("out.wav").get(0);
        rig.render(patch, copies, CHECKED_FRAMES, true);
        double[] sum = rig.sandbox().takeSound("out.wav").get(0);
        double[] expected = DoubleStream.of(one).map(x -> x * copies).toArray();
        Check.error(name + ", " + copies + " copies", sum, expected, SUM_LIMIT);
        return one;
    }

    /** Nanoseconds a frame for one copy of each patch, the first being ours. */
    private static double[] time(Rig rig, List<Patch> patches, int copies, Effort effort) throws IOException {
        double wanted = effort.renderSeconds();
        int frames = Signals.PERIOD;
        // Single renders find the length, and the repeated ones must bear it out, since one slow start can mislead.
        boolean repeated = false;
        while (true) {
            double[] net = repeated
                    ? netSeconds(rig, patches, copies, frames, effort.renders())
                    : netSeconds(rig, patches.subList(0, 1), copies, frames, 1);
            if (repeated && (net[0] >= wanted / 2 || frames == MOST_FRAMES)) {
                double samples = (double) copies * frames;
                // A peer that is far cheaper is lost in the noise of so short a render, and gets a longer one.
                for (int i = 0; i < net.length; i++) {
                    net[i] = i > 0 && net[i] < wanted / MOST_GROWTH
                            ? time(rig, List.of(patches.get(i)), copies, effort)[0]
                            : net[i] * 1e9 / samples;
                }
                return net;
            }
            double scaled = Math.min(MOST_FRAMES, frames * wanted / Math.max(net[0], wanted / MOST_GROWTH));
            frames = (int) Math.ceil(scaled / TestSignals.BLOCK) * TestSignals.BLOCK;
            repeated |= net[0] >= wanted / MOST_GROWTH || frames == MOST_FRAMES;
        }
    }

    /** Each patch's CPU time less the empty one's, and less the time to load it where that counts. */
    private static double[] netSeconds(Rig rig, List<Patch> patches, int copies, int frames, int rounds)
            throws IOException {
        double[] whole = overEmpty(rig, patches, copies, frames, rounds);
        if (!rig.loadsSlowly()) {
            return whole;
        }
        double[] loading = overEmpty(rig, patches, copies, 0, rounds);
        Arrays.setAll(whole, i -> whole[i] - loading[i]);
        return whole;
    }

    /** The patches take turns. Each gets its least CPU time, less the least of the empty patch. */
    private static double[] overEmpty(Rig rig, List<Patch> patches, int copies, int frames, int rounds)
            throws IOException {
        double empty = Double.POSITIVE_INFINITY;
        double[] least = new double[patches.size()];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        for (int round = 0; round < rounds; round++) {
            empty = Math.min(empty, seconds(rig, Patch.EMPTY, copies, frames));
            for (int i = 0; i < least.length; i++) {
                least[i] = Math.min(least[i], seconds(rig, patches.get(i), copies, frames));
            }
        }
        double overhead = empty;
        return DoubleStream.of(least).map(total -> total - overhead).toArray();
    }

    private static double seconds(Rig rig, Patch patch, int copies, int frames) throws IOException {
        rig.render(patch, copies, frames, false);
        return CpuClock.take(rig.sandbox());
    }
}
