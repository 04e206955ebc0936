package dev.polesmith.verify;

import dev.polesmith.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Seeded random specs over every type, mode, way of tuning and kind of control. */
final class RandomSpecs {
    private final Random random;
    private final List<String> controls = new ArrayList<>();

    private RandomSpecs(long seed) {
        random = new Random(new Random(seed * 7919 + 13).nextLong());
    }

    static String spec(long seed) {
        return new RandomSpecs(seed).spec();
    }

    private String spec() {
        String rate = random.nextInt(3) == 0 ? "sample-rate: " + pick("44100", "48000", "96000") + "\n" : "";
        String chain =
                IntStream.range(0, 1 + random.nextInt(2)).mapToObj(i -> stage()).collect(Collectors.joining(", "));
        return rate + "chain: [" + chain + "]\ncontrols: {" + String.join(", ", controls) + "}\n";
    }

    private String stage() {
        String family = pick(
                "butterworth",
                "chebyshev, ripple: " + number(0.05, 3),
                "inverse-chebyshev, attenuation: " + number(20, 100),
                "elliptic, ripple: " + number(0.05, 2) + ", attenuation: " + number(40, 110),
                "bessel, edge: " + pick("half-power", "delay", "phase"));
        String mode = pick("lowpass", "highpass", "bandpass", "bandstop");
        return "{type: " + family + ", mode: " + mode + ", order: " + (1 + random.nextInt(9)) + ", "
                + (mode.startsWith("band") ? band() : "cutoff: " + value(40, 18000)) + "}";
    }

    private String band() {
        return switch (random.nextInt(4)) {
            case 0 -> "low: " + value(40, 900) + ", high: " + value(1000, 16000);
            case 1 -> "center: " + value(100, 9000) + ", q: " + value(0.3, 12);
            case 2 -> "center: " + value(100, 9000) + ", octaves: " + value(0.2, 5);
            default -> "center: " + value(100, 5000) + ", bandwidth: " + value(100, 5000);
        };
    }

    private String value(double least, double most) {
        if (random.nextInt(5) < 3) {
            return number(least, most);
        }
        String name = "c" + controls.size();
        controls.add(name + ": {default: " + number(least, most) + ", min: " + least + ", max: " + most + ", rate: "
                + pick("control", "control", "audio") + pick("", "", ", smooth: 5") + "}");
        return name;
    }

    private String number(double least, double most) {
        return Numbers.rounded(least * Math.pow(most / least, random.nextDouble()), 4);
    }

    private String pick(String... options) {
        return options[random.nextInt(options.length)];
    }
}
