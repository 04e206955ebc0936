package dev.polesmith.verify;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The delays of random specs. */
final class RandomDelays {
    private final Random random;
    private final int rate;

    /** A number between two others, or a control or an expression that stays there. */
    interface Values {
        String of(double least, double most);
    }

    /** The rate is 0 where the spec has none. */
    RandomDelays(long seed, int rate) {
        this.random = new Random(new Random(seed * 15_485_863 + 3).nextLong());
        this.rate = rate;
    }

    /** Now and then a delay, and otherwise the other stage. */
    String orElse(Supplier<String> other, Values values) {
        return random.nextInt(12) == 0 ? delay(values, true) : other.get();
    }

    private String delay(Values values, boolean outermost) {
        if (random.nextInt(3) == 0) {
            return "delay, "
                    + switch (random.nextInt(3)) {
                        case 0 -> "time: " + values.of(0.01, outermost ? 40 : 0.2);
                        case 1 -> "samples: " + values.of(0.1, 6);
                        default -> "samples: " + random.nextInt(outermost ? 200 : 4);
                    };
        }
        if (!outermost) {
            return "delay, samples: " + values.of(2, 6) + ", feedback: -0.1";
        }
        String length =
                switch (random.nextInt(3)) {
                    case 0 -> "time: " + values.of(0.3, 40);
                    case 1 -> "samples: " + values.of(2, 500);
                    default -> "frequency: " + values.of(50, 200);
                };
        List<String> loop = Stream.generate(() -> "{type: " + inLoop(values) + "}")
                .limit(random.nextInt(3))
                .toList();
        return "delay, " + length + ", feedback: " + (random.nextInt(4) == 0 ? "-0.7" : values.of(0.1, 0.8))
                + ", loop: " + loop;
    }

    /** No gain in these is much above 1, and none delays by much of a period. */
    private String inLoop(Values values) {
        Supplier<String> high = () -> values.of(1500, 3000);
        return switch (random.nextInt(rate > 0 ? 11 : 10)) {
            case 0 -> "one-pole, mode: lowpass, cutoff: " + high.get();
            case 1 -> "one-pole, mode: allpass, cutoff: " + high.get();
            case 2 -> "butterworth, mode: highpass, order: 3, cutoff: " + values.of(20, 60);
            case 3 -> "peak, center: " + high.get() + ", gain: -6, q: " + values.of(0.5, 4);
            case 4 -> "svf, mode: lowpass, saturation: tanh, cutoff: " + high.get();
            case 5 -> "ladder, feedback: 0.3, cutoff: " + high.get();
            case 6 -> "gain, factor: " + values.of(0.2, 1);
            case 7 -> "svf, mode: lowpass, wet: 0.4, cutoff: " + high.get();
            case 8 -> "butterworth, mode: lowpass, order: 2, cutoff: 2500, structure: direct-form-1";
            case 9 -> delay(values, false) + ", wet: 0.2";
            default -> "coefficients, b: [0.2, 0.5, 0.3]";
        };
    }
}
