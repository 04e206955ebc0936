package dev.polesmith.verify;

import dev.polesmith.design.Designer;
import dev.polesmith.source.Messages;
import dev.polesmith.source.SourceText;
import dev.polesmith.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Seeded random specs over every type, mode, structure, rate, routing and kind of control, some with an instrument. */
final class RandomSpecs {
    private final Random random;
    private final List<String> controls = new ArrayList<>();
    private final List<String> lfos = new ArrayList<>();
    private final RandomFormulas expressions;
    private final RandomDelays delays;
    private final Random drawings;
    private final RandomCurves curves;
    private final int rate;
    private final int attempt;

    private RandomSpecs(long seed, int attempt) {
        this.attempt = attempt;
        expressions = new RandomFormulas(seed);
        drawings = new Random(new Random(seed * 611_953 + 1).nextLong());
        random = new Random(new Random(seed * 7919 + 13).nextLong());
        rate = random.nextInt(3) == 0
                ? 0
                : Integer.parseInt(pick(
                        "8000", "11025", "16000", "22050", "32000", "44100", "48000", "48000", "88200", "96000",
                        "192000"));
        delays = new RandomDelays(seed, rate);
        curves = new RandomCurves(seed, rate);
    }

    /** A loop through sinh may be refused, since that has no steepest slope. The diagrams are then drawn again. */
    static String spec(long seed) {
        for (int attempt = 0; ; attempt++) {
            RandomSpecs specs = new RandomSpecs(seed, attempt);
            String spec = seed % 8 == 5 ? specs.routed() : specs.spec();
            if (!spec.contains("sinh(") || !isRefused(spec, "has no unique solution")) {
                return spec;
            }
        }
    }

    static boolean isRefused(String spec, String cause) {
        Messages messages = new Messages();
        Designer.design(new SourceText("subject.yaml", spec), messages);
        return messages.text().contains(cause);
    }

    private String routed() {
        String keys = new RandomRouting(random, () -> chain(1, 1)).keys(controls, lfos);
        return (rate > 0 ? "sample-rate: " + rate + "\n" : "") + keys + "controls: {" + String.join(", ", controls)
                + "}\nlfos: {" + String.join(", ", lfos) + "}\n" + expressions.specKeys();
    }

    private String spec() {
        String outputs =
                random.nextInt(10) == 0 ? "outputs: {left: " + chain(0, 1) + ", right: " + chain(1, 1) + "}\n" : "";
        String chain = "chain: " + chain(1, outputs.isEmpty() && random.nextBoolean() ? 2 : 1) + "\n";
        return (rate > 0 ? "sample-rate: " + rate + "\n" : "") + outputs
                + (random.nextInt(10) == 0 ? "channels: 2\n" : "")
                + chain + "controls: {" + String.join(", ", controls) + "}\nlfos: {" + String.join(", ", lfos) + "}\n"
                + expressions.specKeys() + pick("", instrument());
    }

    private String instrument() {
        String source = pick(
                "source: saw, pitch: {amount: 1, decay: 80}",
                "pulse-width: 0.2",
                "source: sine, noise: -20",
                "partials: [1, [2.7, 0.5]]",
                "source: noise",
                "source: impulse",
                "burst: 1000 / note-pitch",
                "source: input",
                "file: a b.wav");
        String moved = controls.isEmpty()
                ? ""
                : ", controls: {" + controls.get(0).split(":")[0] + ": {amount: -0.5, "
                        + pick(
                                "attack: 30",
                                "attack: 30 * note-velocity",
                                "decay: 90, sustain: 0.3, curve: 3",
                                "tracking: 0.1")
                        + "}}";
        String controller =
                controls.isEmpty() ? "" : ", cc: {" + controls.get(0).split(":")[0] + ": 74}";
        return "instrument: {" + source + moved + controller + pick("", ", notes: [A2, rest, [C3, G3]], length: 200")
                + pick("", ", envelope: {decay: 300, curve: 2.5}") + "}\n";
    }

    private String chain(int least, int most) {
        return IntStream.range(0, least + random.nextInt(most - least + 1))
                .mapToObj(i -> "{type: "
                        + expressions.withKeys(
                                delays.orElse(() -> curves.orElse(this::stage, this::value), this::value), this::value)
                        + "}")
                .collect(Collectors.joining(", ", "[", "]"));
    }

    private String stage() {
        return switch (drawings.nextInt(16)) {
            case 0 ->
                RandomDiagrams.stage(attempt == 0 ? drawings : new Random(drawings.nextLong() + attempt), this::value);
            case 1 -> sallenKey();
            default -> builtIn();
        };
    }

    /** One in eight of those that saturate oscillates. */
    private String sallenKey() {
        String saturation = pick("none", "tanh", "hyperbolic");
        boolean linear = saturation.equals("none");
        return "sallen-key, mode: " + pick("lowpass", "bandpass", "highpass") + ", cutoff: " + hertz(100, 12_000)
                + ", feedback: " + (!linear && random.nextInt(8) == 0 ? "2.3" : value(0.1, 1.85)) + ", saturation: "
                + saturation + (linear ? "" : oversample());
    }

    private String builtIn() {
        String structure =
                pick("", "", "", ", structure: " + pick("direct-form-1", "direct-form-2", "transposed", "svf", "raw"));
        String cao = pick(structure, structure, ", structure: allpass");
        String convention = pick("", ", convention: corner");
        return switch (random.nextInt(rate > 0 ? 20 : 14)) {
            case 0 -> "gain, " + expressions.gain(this::gain, this::value);
            case 1 -> "peak, center: " + value(60, 20_000) + ", gain: " + gain() + ", " + width() + convention + cao;
            case 2 ->
                "shelf, mode: " + pick("low", "high") + ", cutoff: " + value(60, 16_000) + ", gain: " + gain()
                        + (random.nextBoolean()
                                ? ", order: 1" + convention + cao
                                : ", q: " + value(0.3, 2) + structure);
            case 3 -> onePole() + cao;
            case 4 -> svf() + structure;
            case 5 ->
                "analog, numerator: " + pick("[1]", "[1, -1]", "[1, 0, 4]", "[2, -1, 3, 0]") + ", denominator: "
                        + pick("[1, 2, 2, 1]", "[1, 3, 3, 1]", "[1, 1, 3, 1, 1]") + ", cutoff: " + hertz(100, 9000)
                        + structure;
            case 6 -> "parallel, branches: [" + chain(0, 1) + ", " + chain(1, 1) + "]";
            case 7 -> ladder();
            case 8 ->
                "phaser, stages: " + (1 + random.nextInt(8)) + pick("", ", poles: 2") + ", cutoff: " + hertz(200, 5000)
                        + blend();
            case 9 -> "flanger, delay: " + value(0.3, random.nextBoolean() ? 5 : 30) + blend();
            case 10 -> svf() + ", saturation: " + pick("tanh", "hyperbolic", "integrators") + oversample();
            case 14 -> given() + (random.nextBoolean() ? ", shift: " + value(0.5, 2) : "") + structure;
            case 15 -> "coefficients, b: " + numbers((int) Double.parseDouble(number(2, 1500)));
            case 16 ->
                pick("butterworth", "bessel", "chebyshev, ripple: 1") + ", method: " + pick("impulse", "step")
                        + ", order: "
                        + (2 + random.nextInt(6)) + structure + ", mode: "
                        + pick("lowpass, cutoff: " + number(100, 3000), "bandpass, q: 2, center: " + number(100, 3000));
            case 17 -> mask();
            case 18 -> "coefficients, sos: " + exportedRows();
            default -> classical() + structure;
        };
    }

    private String onePole() {
        if (random.nextInt(5) == 0) {
            return "one-pole, mode: lowpass, resistance: " + value(1000, 20_000) + ", capacitance: 47nF";
        }
        String mode = pick(
                "allpass", "lowpass", "highpass, prewarp: false", "lowpass, method: naive", "highpass, method: naive");
        return "one-pole, cutoff: "
                + hertz(30, mode.endsWith("naive") ? Math.min(6000, 0.29 * (rate > 0 ? rate : 44_100)) : 12_000)
                + ", mode: " + mode;
    }

    private String svf() {
        return "svf, cutoff: " + hertz(60, 12_000) + ", " + width() + ", "
                + (random.nextBoolean()
                        ? "mode: " + pick("lowpass", "highpass", "bandpass", "resonator", "notch", "allpass", "peaking")
                        : "mix: [0.5, -1, " + value(0.5, 2) + "]");
    }

    /** One in eight of those that saturate oscillates. */
    private String ladder() {
        boolean diode = random.nextBoolean();
        String saturation = pick(
                "none",
                "none",
                "tanh",
                "tanh",
                "hyperbolic",
                "tanh, solver: cheap",
                "hyperbolic, solver: cheap",
                "stages");
        boolean sings = !saturation.equals("none") && random.nextInt(8) == 0;
        String feedback = sings ? (diode ? "19" : "4.5") : value(0.1, diode ? 15 : 3.6);
        return (diode ? "diode-ladder" : "ladder" + pick("", "", ", mode: highpass", ", mode: bandpass"))
                + ", feedback: " + feedback
                + ", cutoff: " + hertz(100, 12_000) + pick("", ", compensate: true", ", feedback-highpass: 90")
                + ", saturation: " + saturation + (saturation.equals("none") ? "" : oversample());
    }

    private String oversample() {
        return random.nextInt(5) == 0 ? ", oversample: " + pick("2", "2", "4", "8") : "";
    }

    private String blend() {
        return (random.nextBoolean() ? ", feedback: " + value(0.1, 0.8) : "")
                + pick("", ", mix: 0.4", ", invert: true");
    }

    private String given() {
        return "coefficients, "
                + switch (random.nextInt(3)) {
                    case 0 ->
                        "sos: [[1, " + number(0.1, 2) + ", 1, 1, -1.2, " + number(0.3, 0.95)
                                + "], [0.5, -0.5, 0, 1, -0.9, 0]]";
                    case 1 ->
                        "zeros: [-1, " + number(0.1, 2) + "], poles: [0.6+0.3j, 0.6-0.3j, " + number(0.1, 0.99)
                                + "], scale: 0.2";
                    default ->
                        "b: " + numbers(1 + random.nextInt(6)) + ", a: "
                                + pick("[1]", "[2, -1]", "[1, -1.6, 0.9]", "[1, -1, 0.7, -0.3]");
                };
    }

    /** A classical filter's rows with all the gain in the first, as SciPy has it, or in the last, as a MATLAB scale value. */
    private String exportedRows() {
        int edge = (int) Double.parseDouble(number(20, 0.3 * rate));
        String stage = pick("butterworth", "chebyshev, ripple: 1", "bessel") + ", order: " + (2 + random.nextInt(11))
                + ", mode: "
                + pick(
                        "lowpass, cutoff: " + edge,
                        "highpass, cutoff: " + edge,
                        "bandpass, octaves: 0.33, center: " + edge);
        return ExportedRows.of(stage, rate, random.nextBoolean());
    }

    private String mask() {
        int edge = 200 + random.nextInt(Math.min(2000, rate / 20));
        return pick("butterworth", "chebyshev", "inverse-chebyshev", "elliptic") + ", ripple: " + number(0.1, 2)
                + ", attenuation: " + number(20, 70)
                + ", mode: "
                + pick(
                                "lowpass, pass: %1$d, stop: %2$d",
                                "highpass, pass: %2$d, stop: %1$d",
                                "bandpass, pass: [%2$d, %3$d], stop: [%1$d, %4$d]",
                                "bandstop, pass: [%1$d, %4$d], stop: [%2$d, %3$d]")
                        .formatted(edge, 2 * edge, 3 * edge, 4 * edge + 400);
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
                ? "cutoff: " + hertz(40, 18_000)
                : random.nextInt(3) == 0
                        ? "low: " + hertz(40, 900) + ", high: " + hertz(1000, 16_000)
                        : "center: " + hertz(100, 16_000) + ", " + width();
        return family + ", mode: " + mode + ", order: " + order + ", " + tuning;
    }

    private String width() {
        return expressions.width(this::usualWidth, this::value);
    }

    private String usualWidth() {
        return switch (random.nextInt(3)) {
            case 0 -> "q: " + value(0.3, 12);
            case 1 -> "octaves: " + value(0.2, 5);
            default -> "bandwidth: " + hertz(100, 5000);
        };
    }

    private String gain() {
        return maybeMoving(Integer.toString(random.nextInt(37) - 18), -18, 18);
    }

    private String hertz(double least, double most) {
        return value(least, rate > 0 ? Math.min(most, Math.floor(0.4 * rate)) : most);
    }

    private String value(double least, double most) {
        return maybeMoving(number(least, most), least, most);
    }

    private String maybeMoving(String value, double least, double most) {
        int kind = random.nextInt(24);
        String name = "c" + (controls.size() + lfos.size());
        String range = "min: " + least + ", max: " + most;
        if (kind == 0) {
            lfos.add(name + ": {frequency: " + number(0.5, 20) + ", " + range
                    + (least > 0 ? pick("", ", scale: linear") : ", scale: linear") + "}");
        } else if (kind < 7) {
            controls.add(name + ": {default: " + value + ", " + range + ", rate: " + pick("control", "control", "audio")
                    + pick("", "", ", smooth: 5") + "}");
        }
        return kind < 7 ? expressions.of(name, least, most) : value;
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
