package dev.polesmith.verify;

import dev.polesmith.text.Lists;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** The stages of a random spec that follow a curve, and the band modes of {@code analog}. A rate of 0 is the host's. */
final class RandomCurves {
    private final Random random;
    private final int rate;

    RandomCurves(long seed, int rate) {
        this.random = new Random(new Random(seed * 104_729 + 5).nextLong());
        this.rate = rate;
    }

    /** One of these stages now and then, and else the usual one. The function gives a number or a control within a range. */
    String orElse(Supplier<String> usual, BiFunction<Double, Double, String> value) {
        if (random.nextInt(10) > 0) {
            return usual.get();
        }
        double top = rate > 0 ? Math.min(16_000, Math.floor(0.4 * rate)) : 16_000;
        return switch (random.nextInt(rate > 0 ? 7 : 6)) {
            case 0 ->
                "curve, standard: "
                        + pick(
                                "a-weighting",
                                "c-weighting",
                                "k-weighting",
                                "riaa",
                                "inverse-riaa",
                                "pink",
                                "cd-de-emphasis",
                                "de-emphasis, time: 50 us",
                                "pre-emphasis, time: 75 us");
            case 1 ->
                "curve, " + pick("sections: 3", "tolerance: 1") + ", points: "
                        + Lists.generate(4, i -> List.of(40 << 2 * i, random.nextInt(13) - 6));
            case 2 ->
                "graphic-eq, gains: "
                        + Lists.generate(
                                random.nextInt(4) == 0 ? 31 : 10,
                                i -> i % 12 == 8 ? value.apply(1.0, 12.0) : "" + (random.nextInt(25) - 12));
            case 3 ->
                "analog, numerator: " + pick("[1]", "[1, -1]", "[1, 0, 4]") + ", denominator: [1, 2, 2, 1], mode: "
                        + pick("highpass, cutoff: ", "bandpass, q: 2, center: ", "bandstop, low: 90, high: ")
                        + value.apply(200.0, top) + pick("", ", method: matched");
            case 6 ->
                shape() + (200 + random.nextInt((int) top - 200)) + ", method: fit" + pick("", ", tolerance: 0.02");
            default -> shape() + value.apply(200.0, top) + ", method: matched";
        };
    }

    /** A stage that ends in the key of its frequency. */
    private String shape() {
        return pick(
                "peak, gain: 9, q: 3, center: ",
                "peak, gain: -12, octaves: 2, center: ",
                "shelf, mode: high, gain: -6, cutoff: ",
                "one-pole, mode: lowpass, cutoff: ",
                "svf, q: 2, mode: " + pick("lowpass", "bandpass", "notch", "peaking") + ", cutoff: ",
                "chebyshev, ripple: 1, order: 3, mode: "
                        + pick("lowpass, cutoff: ", "highpass, cutoff: ", "bandpass, q: 1, center: "));
    }

    private String pick(String... options) {
        return options[random.nextInt(options.length)];
    }
}
