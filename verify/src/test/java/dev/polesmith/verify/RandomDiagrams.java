package dev.polesmith.verify;

import dev.polesmith.text.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Seeded random diagrams: all blocks, in loops that nest and share signals, with controls at both rates. */
final class RandomDiagrams {
    static final int RATE = 48_000;

    /** Some of these are words of a host, or of the templates. */
    private static final List<String> NAMES = List.of(
            "u", "y", "band", "low", "i", "count", "var", "signal", "gap", "step", "state", "k", "int", "s2", "round",
            "size", "level");

    private final Random random;
    private final RandomDelays.Values values;

    /** In a tame diagram no block gains more than 1, so that it is sure to be accepted. */
    private final boolean tame;

    private final boolean linear;
    private final List<String> controls = new ArrayList<>();
    private final List<String> signals = new ArrayList<>(NAMES);
    private List<String> inputs = List.of("in");
    private boolean delays = true;
    private String scale = "";

    private RandomDiagrams(Random random, Optional<RandomDelays.Values> given) {
        this.random = random;
        this.tame = given.isPresent();
        this.values = given.map(RandomDiagrams::inline).orElse(this::value);
        this.linear = random.nextInt(3) == 0;
        Collections.shuffle(signals, random);
        signals.subList(1 + random.nextInt(tame ? 3 : 5), signals.size()).clear();
    }

    /** An equation holds no table, and no quotes of its own. */
    private static RandomDelays.Values inline(RandomDelays.Values values) {
        return (least, most) -> {
            String value = values.of(least, most).replaceAll("['\"]", "");
            return value.startsWith("{") ? Double.toString(most) : "(" + value + ")";
        };
    }

    /** A stage after its {@code type:}, for a spec that has other stages. */
    static String stage(Random random, RandomDelays.Values values) {
        RandomDiagrams diagram = new RandomDiagrams(random, Optional.of(values));
        return diagram.stage(diagram.last());
    }

    /** A whole spec around one diagram, which may well be refused. */
    static String spec(long seed) {
        RandomDiagrams diagram =
                new RandomDiagrams(new Random(new Random(seed * 104_729 + 5).nextLong()), Optional.empty());
        String chain = diagram.chain((int) (seed % 16));
        return "sample-rate: " + RATE + "\n" + chain + "\ncontrols: {" + String.join(", ", diagram.controls) + "}\n";
    }

    private String chain(int place) {
        String all = signals.toString();
        String before = "{type: one-pole, mode: lowpass, cutoff: 9k}";
        inputs = place < 3 ? List.of("a", "b", "c").subList(0, 2 + random.nextInt(2)) : inputs;
        delays = linear || (place != 2 && place != 3);
        scale = place == 4 || place == 5 ? " * n" : "";
        return switch (place) {
            case 0 -> "chain: [{type: " + stage(last()) + "}, " + before + "]";
            case 1 -> "channels: 2\nchain: [{type: " + stage(all) + "}]";
            case 2, 3 -> "chain: [{type: " + stage(pick(last(), all)) + (linear ? "" : ", oversample: 2") + "}]";
            case 4 -> "chain: [{each: {n: {from: 0.5, to: 1, count: 6}}, type: " + stage("0.3 * " + last()) + "}]";
            case 5 ->
                "chain: [{type: parallel, each: {n: {from: 0.5, to: 1, count: 6}}, branches: [[{type: " + stage(last())
                        + "}]]}]";
            case 6 -> "chain: [{wet: " + value(0.2, 0.9) + ", type: " + stage(pick(last(), all)) + "}]";
            case 7 -> "wet: 0.6\nchain: [" + before + ", {type: " + stage(all) + "}]";
            case 8 -> "chain: [{type: per-channel, chains: [[{type: " + stage(last()) + "}], [" + before + "]]}]";
            case 9 ->
                "chain: [{type: delay, " + pick("samples: 23", "time: 1.3", "frequency: " + value(200, 400))
                        + ", feedback: 0.2, loop: [{type: " + stage(last()) + "}]}]";
            case 11 -> "chain: [{type: " + stage(all) + "}]\noutputs: {" + last() + ": [" + before + "]}";
            default ->
                "chain: [{type: " + stage(last() + pick("", " - 0.5 * " + any(), linear ? "" : " * " + any())) + "}]";
        };
    }

    private String stage(String out) {
        String equations = IntStream.range(0, signals.size())
                .mapToObj(i -> signals.get(i) + ": '" + equation(i) + "'")
                .collect(Collectors.joining(", "));
        return "diagram, " + (inputs.size() > 1 ? "in: " + inputs + ", " : "") + "cutoff: '" + frequency()
                + "', signals: {" + equations + "}, out: " + out;
    }

    /** It reads the signal before it, so that all are heard, and up to two of any others. */
    private String equation(int index) {
        StringBuilder sum = new StringBuilder(
                index > 0
                        ? (tame ? "0.6 * " : "") + signals.get(index - 1)
                        : tame ? "0.6 * in" : inputs.get(0) + scale);
        for (int input = 1; input < inputs.size(); input++) {
            sum.append(
                    index == input % signals.size()
                            ? " + " + weight(0.3, 2) + " * "
                                    + pick("%s", "lowpass(%s)").formatted(inputs.get(input))
                            : "");
        }
        for (int term = random.nextInt(3); term > 0; term--) {
            boolean against = random.nextInt(4) > 0;
            sum.append((against ? " - " : " + ") + weight(0.1, against && random.nextInt(3) == 0 ? 3 : 0.7) + " * "
                    + block(any(), "", random.nextInt(3) == 0));
        }
        if (random.nextInt(12) == 0) {
            sum.append(" + " + weight(0.1, 0.8));
        }
        if (!linear && random.nextInt(8) == 0) {
            sum.append(" + " + weight(0.1, 0.5) + " * tanh(" + inputs.get(0) + ") * "
                    + (delays && !tame ? "previous(" + any() + ")" : inputs.get(0)));
        }
        return block(sum.toString(), signals.get(index), random.nextInt(8) > 0);
    }

    /** An integrator, which needs the name of its signal to leak, stands only on the outside. */
    private String block(String x, String own, boolean wanted) {
        String tuning = random.nextInt(3) == 0 ? ", " + frequency() : "";
        return switch (!wanted ? -1 : random.nextInt(linear ? 9 : 15)) {
            case -1 -> x;
            case 0, 1 -> "lowpass(" + x + tuning + ")";
            case 2 -> "highpass(" + x + tuning + ")";
            case 3 -> "allpass(" + x + tuning + ")";
            case 4, 5 ->
                own.isEmpty()
                        ? "lowpass(lowpass(" + x + "))"
                        : "integrate(" + x + " - " + (tame ? "" : weight(0.5, 2) + " * ") + own + tuning + ")";
            case 6 -> delays ? "previous(" + x + ")" : x;
            case 7, 8 -> delays ? "delay(" + x + ", " + values.of(tame ? 0.3 : 0.05, 2) + ")" : x;
            case 9, 10 -> "tanh(" + x + ")";
            case 11 -> "hyperbolic(" + x + ")";
            case 12 -> "asinh(" + x + ")";
            case 13 -> "lowpass(" + pick("tanh", "asinh", "hyperbolic") + "(" + x + ")" + tuning + ")";
            default ->
                own.isEmpty() || tame
                        ? "0.8 * sinh(tanh(" + x + "))"
                        : "integrate(" + x + " - sinh(" + own + ")" + tuning + ")";
        };
    }

    private String frequency() {
        return tame ? values.of(200, 3000) : random.nextInt(4) == 0 ? value(4000, 0.41 * RATE) : value(100, 8000);
    }

    private String weight(double least, double most) {
        return tame ? values.of(0.02, 0.12) : value(least, most);
    }

    /** One in seven is a control, and one in three of those is at audio rate. */
    private String value(double least, double most) {
        String number = Numbers.rounded(least * Math.pow(most / least, random.nextDouble()), 3);
        if (random.nextInt(7) > 0) {
            return number;
        }
        String name = "c" + controls.size();
        controls.add(name + ": {default: " + Math.min(most, Double.parseDouble(number)) + ", min: " + least + ", max: "
                + most + pick("", "", ", rate: audio") + "}");
        return name;
    }

    private String last() {
        return signals.get(signals.size() - 1);
    }

    private String any() {
        return signals.get(random.nextInt(signals.size()));
    }

    private String pick(String... options) {
        return options[random.nextInt(options.length)];
    }
}
