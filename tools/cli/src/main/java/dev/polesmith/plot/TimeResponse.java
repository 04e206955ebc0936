package dev.polesmith.plot;

import dev.polesmith.design.Design;
import dev.polesmith.design.Part;
import dev.polesmith.design.Port;
import dev.polesmith.reference.ReferenceEngine;
import dev.polesmith.spec.Setting;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One port's answer to an impulse and to a step, from the reference engine, with the LFOs and followers held still. */
public final class TimeResponse {
    /** A response has settled once it stays within this share of its peak from its final value. */
    private static final double SETTLED = 0.003;

    /** An impulse that no saturator notices. */
    private static final double SMALL = 1e-12;

    private static final int SHORTEST = 24;
    private static final double LONGEST = 1 << 19;
    private static final double WORK = 4e7;
    private static final int CYCLES = 40;

    private final Design design;
    private final Setting setting;
    private final Port port;
    private final List<Part> path;
    private final double echo;
    private final int most;
    private double[] impulse = new double[0];
    private double[] step = new double[0];
    private int impulseLength;
    private int stepLength;
    private boolean cutShort;

    private TimeResponse(Design design, Setting setting, int index) {
        this.design = design;
        this.setting = setting;
        this.port = design.ports().get(index);
        this.path = design.paths(setting).get(index);
        int cost = ResponseFeatures.cost(path) + 4 * design.spec().movers().size();
        this.echo = ResponseFeatures.echo(path);
        // However costly, the longest convolution is shown whole.
        double least = Math.min(20_000, 1024 + 1.2 * echo);
        this.most = (int)
                Math.max(least, Math.min(LONGEST, WORK / cost) / design.ports().size());
    }

    /** The small-signal responses, scaled to inputs of 1, for as long as they take to settle. */
    public static TimeResponse decaying(Design design, Setting setting, int index) {
        TimeResponse response = new TimeResponse(design, setting, index);
        response.runUntilSettled();
        return response;
    }

    /** The true outputs for inputs of 1, for some cycles of a filter that sings by itself. */
    public static TimeResponse singing(Design design, Setting setting, int index) {
        TimeResponse response = new TimeResponse(design, setting, index);
        response.runForCycles();
        return response;
    }

    private void runUntilSettled() {
        ReferenceEngine engine = ReferenceEngine.heldAt(design, setting.rate(), port);
        double gain =
                path.stream().mapToDouble(part -> part.response(0).getReal()).reduce(1, (a, b) -> a * b);
        int length = (int) Math.min(most, 2 * echo + 4 * SHORTEST);
        while (length > impulse.length) {
            int from = impulse.length;
            impulse = Arrays.copyOf(impulse, length);
            step = Arrays.copyOf(step, length);
            for (int n = from; n < length; n++) {
                impulse[n] = engine.next(n == 0 ? SMALL : 0, setting::of) / SMALL;
                step[n] = impulse[n] + (n == 0 ? 0 : step[n - 1]);
            }
            impulseLength = settling(impulse, 0);
            stepLength = settling(step, gain);
            int needed = Math.max(impulseLength, stepLength);
            cutShort = needed > 0.9 * length;
            length = 2 * needed > length ? Math.min(most, 2 * length) : length;
        }
    }

    private void runForCycles() {
        DoubleStream resonances = ResponseFeatures.sections(path)
                .filter(section -> section.q() > 1)
                .mapToDouble(section -> section.frequency(setting.rate()));
        double lowest = resonances.min().orElse(setting.rate() / 100);
        int length = (int) Math.min(most, CYCLES * setting.rate() / lowest);
        ReferenceEngine struck = ReferenceEngine.heldAt(design, setting.rate(), port);
        ReferenceEngine held = ReferenceEngine.heldAt(design, setting.rate(), port);
        impulse = new double[length];
        step = new double[length];
        Arrays.setAll(impulse, n -> struck.next(n == 0 ? 1 : 0, setting::of));
        Arrays.setAll(step, n -> held.next(1, setting::of));
        impulseLength = length;
        stepLength = length;
    }

    /** How many samples pass before the rest stay near the final value. */
    private static int settling(double[] samples, double end) {
        double tolerance =
                SETTLED * DoubleStream.of(samples).map(Math::abs).max().orElse(0);
        int length = samples.length;
        while (length > 0 && Math.abs(samples[length - 1] - end) <= tolerance) {
            length--;
        }
        return length;
    }

    /** Whether the filter was still ringing when the run had to stop. */
    public boolean isCutShort() {
        return cutShort;
    }

    public Trace impulse() {
        return trace(impulse, impulseLength);
    }

    public Trace step() {
        return trace(step, stepLength);
    }

    /** The samples against the time in ms, until a little after they have settled. */
    private Trace trace(double[] samples, int settled) {
        return new Trace(IntStream.range(0, Math.min(samples.length, Math.max(SHORTEST, settled + settled / 6)))
                .mapToObj(n -> new Point(1000.0 * n / setting.rate(), samples[n]))
                .takeWhile(point -> Double.isFinite(point.y()))
                .toList());
    }
}
