package dev.polesmith.verify;

import dev.polesmith.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Seeded random specs over every type, mode, structure, routing and kind of control. */
final class RandomSpecs {
    private final Random random;
    private final List<String> controls = new ArrayList<>();
    private final boolean fixedRate;

    private RandomSpecs(long seed) {
        random = new Random(new Random(seed * 7919 + 13).nextLong());
        fixedRate = random.nextInt(2) == 0;
    }

    static String spec(long seed) {
        return new RandomSpecs(seed).spec();
    }

    private String spec() {
        String rate = fixedRate ? "sample-rate: " + pick("44100", "48000", "96000") + "\n" : "";
        String outputs =
                random.nextInt(5) == 0 ? "outputs: {left: " + chain(0, 1) + ", right: " + chain(1, 1) + "}\n" : "";
        return rate + outputs + pick("", "", "", "channels: 2\n") + "chain: " + chain(1, 2) + "\ncontrols: {"
                + String.join(", ", controls) + "}\n";
    }

    private String chain(int least, int most) {
        return IntStream.range(0, least + random.nextInt(most - least + 1))
                .mapToObj(i -> "{type: " + stage() + "}")
                .collect(Collectors.joining(", ", "[", "]"));
    }

    private String stage() {
        String structure =
                pick("", "", "", ", structure: " + pick("direct-form-1", "direct-form-2", "transposed", "svf", "raw"));
        String cao = pick(structure, structure, ", structure: allpass");
        String convention = pick("", ", convention: corner");
        return switch (random.nextInt(fixedRate ? 14 : 11)) {
            case 0 -> "gain, gain: " + gain();
            case 1 -> "peak, center: " + value(60, 12_000) + ", gain: " + gain() + ", " + width() + convention + cao;
            case 2 ->
                "shelf, mode: " + pick("low", "high") + ", cutoff: " + value(60, 12_000) + ", gain: " + gain()
                        + (random.nextBoolean()
                                ? ", order: 1" + convention + cao
                                : ", q: " + value(0.3, 2) + structure);
            case 3 ->
                "one-pole, cutoff: " + value(30, 12_000) + cao + ", mode: "
                        + pick(
                                "allpass",
                                "lowpass",
                                "highpass, prewarp: false",
                                "lowpass, method: naive",
                                "highpass, method: naive");
            case 4 ->
                "svf, cutoff: " + value(60, 12_000) + ", " + width() + structure + ", "
                        + pick(
                                "mode: "
                                        + pick(
                                                "lowpass",
                                                "highpass",
                                                "bandpass",
                                                "resonator",
                                                "notch",
                                                "allpass",
                                                "peaking"),
                                "mix: [0.5, -1, 2]");
            case 5 ->
                "analog, numerator: " + pick("[1]", "[1, -1]", "[1, 0, 4]", "[2, -1, 3, 0]") + ", denominator: "
                        + pick("[1, 2, 2, 1]", "[1, 3, 3, 1]", "[1, 1, 3, 1, 1]") + ", cutoff: " + value(100, 9000)
                        + structure;
            case 6 -> "parallel, branches: [" + chain(0, 1) + ", " + chain(1, 1) + "]";
            case 7 ->
                pick("ladder, feedback: " + value(0.1, 3.6), "diode-ladder, feedback: " + value(0.1, 15)) + ", cutoff: "
                        + value(100, 12_000) + pick("", ", compensate: true", ", feedback-highpass: 90")
                        + ", saturation: " + pick("none", "tanh", "hyperbolic", "tanh, solver: cheap");
            case 8 ->
                pick(
                                "phaser, stages: " + (1 + random.nextInt(8)) + pick("", ", poles: 2") + ", cutoff: ",
                                "flanger, delay: 1.1, mix: 0.4}, {type: svf, mode: notch, saturation: tanh, cutoff: ")
                        + value(200, 5000);
            case 11 ->
                "coefficients, b: " + numbers(1 + random.nextInt(6)) + ", a: "
                        + pick("[1]", "[2, -1]", "[1, -1.6, 0.9]", "[1, -1, 0.7, -0.3]")
                        + (random.nextBoolean() ? ", shift: " + value(0.5, 2) : "") + structure;
            case 12 -> "coefficients, b: " + numbers((int) Double.parseDouble(number(2, 1500)));
            case 13 ->
                pick("butterworth", "bessel", "chebyshev, ripple: 1") + ", method: " + pick("impulse", "step")
                        + ", order: "
                        + (2 + random.nextInt(6)) + structure + ", mode: "
                        + pick("lowpass, cutoff: " + number(100, 3000), "bandpass, q: 2, center: " + number(100, 3000));
            default -> classical() + structure;
        };
    }

    private String classical() {
        String family = pick(
                "butterworth",
                "linkwitz-riley",
                "chebyshev, ripple: " + number(0.05, 3),
                "inverse-chebyshev, attenuation: " + number(20, 100),
                "elliptic, ripple: " + number(0.05, 2) + ", attenuation: " + number(40, 110),
                "bessel, edge: " + pick("half-power", "delay", "phase"));
        String mode = pick("lowpass", "highpass", "bandpass", "bandstop");
        int order = family.startsWith("link") ? 2 + 2 * random.nextInt(4) : 1 + random.nextInt(9);
        String tuning = !mode.startsWith("band")
                ? "cutoff: " + value(40, 18_000)
                : random.nextInt(3) == 0
                        ? "low: " + value(40, 900) + ", high: " + value(1000, 16_000)
                        : "center: " + value(100, 6000) + ", " + width();
        return family + ", mode: " + mode + ", order: " + order + ", " + tuning;
    }

    private String width() {
        return switch (random.nextInt(3)) {
            case 0 -> "q: " + value(0.3, 12);
            case 1 -> "octaves: " + value(0.2, 5);
            default -> "bandwidth: " + value(100, 5000);
        };
    }

    private String gain() {
        return maybeControl(Integer.toString(random.nextInt(37) - 18), -18, 18);
    }

    private String value(double least, double most) {
        return maybeControl(number(least, most), least, most);
    }

    private String maybeControl(String value, double least, double most) {
        if (random.nextInt(3) < 2) {
            return value;
        }
        String name = "c" + controls.size();
        controls.add(name + ": {default: " + value + ", min: " + least + ", max: " + most + ", rate: "
                + pick("control", "control", "audio") + pick("", "", ", smooth: 5") + "}");
        return name;
    }

    private String numbers(int count) {
        return IntStream.range(0, count)
                .mapToObj(
                        n -> n < count - 1 && random.nextInt(4) == 0 ? "0" : Numbers.rounded(random.nextGaussian(), 5))
                .collect(Collectors.joining(", ", "[", "]"));
    }

    private String number(double least, double most) {
        return Numbers.rounded(least * Math.pow(most / least, random.nextDouble()), 4);
    }

    private String pick(String... options) {
        return options[random.nextInt(options.length)];
    }
}
