package dev.polesmith.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** The expressions, tables, {@code each} and {@code wet} of random specs. */
final class RandomFormulas {
    private final Random random;
    private final List<String> definitions = new ArrayList<>();

    RandomFormulas(long seed) {
        random = new Random(new Random(seed * 104_729 + 7).nextLong());
    }

    /** Often the name itself, and else an expression of it that stays in its range. */
    String of(String name, double least, double most) {
        String range = "(%s - %s)".formatted(most, least);
        String share = "((%s - %s) / %s)".formatted(name, least, range);
        double middle = (least + most) / 2;
        String expression =
                switch (random.nextInt(14)) {
                    case 0 -> "%s + %s * (1 - %s)".formatted(least, range, share);
                    case 1 -> "%s + %s * sin(pi * %s)^2".formatted(least, range, share);
                    case 2 -> "%s + %s * 50%% * (sqrt(%s) + tanh(%3$s))".formatted(least, range, share);
                    case 3 -> "%s + %s * (2^%s - 1) * abs(cos(log(1 + %3$s)))".formatted(least, range, share);
                    case 4 -> "'min(max(%s, %s), %s)'".formatted(name, least, middle);
                    case 5 ->
                        "{from: %s, values: [%s, %s, %s]%s}"
                                .formatted(
                                        name,
                                        middle,
                                        most,
                                        least,
                                        least > 0 && random.nextBoolean() ? ", scale: log" : "");
                    default -> name;
                };
        if (expression.equals(name) || random.nextBoolean()) {
            return expression;
        }
        definitions.add(name + "-shaped: " + expression);
        return name + "-shaped";
    }

    /** Often the width itself, and else a decay, for which the function gives a value in a range. */
    String width(Supplier<String> usual, BiFunction<Double, Double, String> value) {
        return random.nextInt(6) == 0 ? "decay: " + value.apply(2.0, 40.0) : usual.get();
    }

    /** A stage, perhaps with keys that any stage takes. The rows of a parallel one are seen only by its branches. */
    String withKeys(String stage, BiFunction<Double, Double, String> value) {
        return stage
                + switch (random.nextInt(12)) {
                    case 0 -> ", wet: " + value.apply(0.1, 0.9);
                    case 1 ->
                        ", each: {share: "
                                + (random.nextBoolean() ? "[30%, 0.9]" : "{from: 0.2, to: 0.8, count: 2, scale: log}")
                                + (stage.startsWith("parallel") ? "}" : "}, wet: share");
                    default -> "";
                };
    }

    /** The keys of a gain stage. */
    String gain(Supplier<String> decibels, BiFunction<Double, Double, String> value) {
        return (random.nextBoolean() ? "gain: " + decibels.get() : "factor: " + value.apply(0.1, 2.0))
                + (random.nextBoolean() ? ", invert: true" : "");
    }

    /** The lines of the spec itself. Ask for them last. */
    String specKeys() {
        return "let: {" + String.join(", ", definitions) + "}\n" + (random.nextInt(12) == 0 ? "wet: 70%\n" : "");
    }
}
