package dev.polesmith.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** The parts of a random spec that tell channels and outputs apart, with LFOs of every shape and followers. */
record RandomRouting(Random random, Supplier<String> chain) {

    /** The keys other than {@code controls} and {@code lfos}, whose entries it adds to the lists. */
    String keys(List<String> controls, List<String> lfos) {
        boolean stereo = random.nextInt(3) > 0;
        boolean follows = random.nextBoolean();
        List<String> stages = new ArrayList<>();
        if (follows) {
            stages.add(pick(
                    "{type: svf, mode: lowpass, q: 3, cutoff: 200 * 2^(3 * level)}",
                    "{type: gain, gain: -12 * level}",
                    "{type: peak, center: 900, gain: 9, wet: level}"));
        }
        if (!follows || random.nextBoolean()) {
            lfos.add(lfo(stereo, follows, controls));
            stages.add(pick(
                    "{type: svf, mode: bandpass, cutoff: wave}", "{type: one-pole, mode: highpass, cutoff: wave / 2}"));
        }
        if (stereo && random.nextBoolean()) {
            stages.add("{type: per-channel, chains: [" + chain.get() + ", " + pick("[]", "[{type: gain, gain: -3}]")
                    + "]" + pick("", ", wet: 0.7") + "}");
        }
        boolean splits = random.nextBoolean();
        if (splits) {
            stages.add("{type: crossover, order: " + pick("2", "4", "4", "6", "8") + ", "
                    + pick(
                            "out: [low, high], at: " + (80 + random.nextInt(3000)),
                            "out: [low, mid, high], at: [" + (80 + random.nextInt(300)) + ", "
                                    + (1000 + random.nextInt(2000)) + "]")
                    + "}");
        }
        return (stereo ? "channels: 2\n" : "")
                + (follows
                        ? "followers: {level: {attack: " + pick("0", "2", "30") + ", release: "
                                + pick("10", "150", "3 s") + "}}\n"
                        : "")
                + "chain: [" + String.join(", ", stages) + "]\n"
                + (splits ? pick("", "outputs: {high: [{type: gain, gain: -2}]}\n") : "");
    }

    private String lfo(boolean stereo, boolean follows, List<String> controls) {
        String top = pick("2500", "top", follows ? "1000 + 2000 * level" : "1500");
        if (top.equals("top")) {
            controls.add("top: {default: 2 kHz, min: 400, max: 3 kHz}");
        }
        return "wave: {frequency: " + (3 + random.nextInt(30)) + ", min: 200, max: " + top + ", shape: "
                + pick("sine", "triangle", "saw", "square") + pick("", ", scale: linear")
                + pick("", ", phase: " + (random.nextInt(720) - 360))
                + (stereo ? pick("", ", spread: 90", ", spread: -140") : "") + "}";
    }

    private String pick(String... options) {
        return options[random.nextInt(options.length)];
    }
}
