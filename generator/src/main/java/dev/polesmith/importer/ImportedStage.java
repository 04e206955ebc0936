package dev.polesmith.importer;

import dev.polesmith.source.Place;
import dev.polesmith.spec.Unit;
import dev.polesmith.text.Numbers;
import java.util.List;

/** A stage of the spec that is being written, and the place that it came from. */
sealed interface ImportedStage {
    Place place();

    /**
     * A stage that holds at any rate.
     *
     * @param keys each as {@code key: value}
     * @param remark how the file was read, where the stage does not show it
     */
    record Parametric(Place place, List<String> keys, String remark) implements ImportedStage {
        /** Equalizer APO delays by whole samples. A time is kept as written, so that it holds at any rate. */
        static Parametric delay(Command.Delay delay, double length, double rate) {
            double samples = delay.milliseconds() ? length * rate / 1000 : length;
            double whole = Math.floor(samples + 0.5);
            String key = delay.milliseconds()
                    ? "time: " + Numbers.exact(length) + " ms"
                    : "samples: " + Numbers.exact(whole);
            String rounded = "Delay, which Equalizer APO rounds to " + Numbers.exact(whole) + " samples"
                    + (delay.milliseconds() ? " at " + Unit.HERTZ.show(rate) : "");
            return new Parametric(
                    delay.place(), List.of("type: delay", key), Math.abs(samples - whole) < 1e-9 ? "Delay" : rounded);
        }

        static Parametric gain(Place place, double decibels, String remark) {
            return new Parametric(place, List.of("type: gain", "gain: " + Numbers.exact(decibels) + " dB"), remark);
        }
    }

    /** Levels at rising frequencies, which hold at any rate. */
    record Curve(Place place, List<Point> points) implements ImportedStage {}

    record Point(Place place, double hertz, double decibels) {}

    /** Second-order sections in series. */
    record Sections(Place place, List<Row> rows) implements ImportedStage {}

    /** A transfer function. With no {@code a} it is an FIR. */
    record Fraction(Place place, List<Double> b, List<Double> a) implements ImportedStage {}

    /** Stages that only some channels have. */
    record PerChannel(Place place, List<Chain> chains) implements ImportedStage {}

    /** One channel's own stages. The printouts are all that the channel passes through. */
    record Chain(String name, List<ImportedStage> steps, List<Printout> printouts) {}

    /** b0 b1 b2 a0 a1 a2, with the feedback subtracted. */
    record Row(Place place, List<Double> values) {}
}
