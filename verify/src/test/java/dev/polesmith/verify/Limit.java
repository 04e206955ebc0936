package dev.polesmith.verify;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Specs that stand at the stated limits. Every stage passes most of the sound, so that a long chain stays audible. */
enum Limit {
    FIXED_SECTIONS(chain(128, i -> notch("" + hertz(i)))),
    CONTROL_RATE_SECTIONS(controls(100, "") + chain(128, i -> notch("c" + i % 100))),
    AUDIO_RATE_SECTIONS(controls(100, ", rate: audio") + chain(128, i -> notch("c" + i % 100))),
    SMOOTHED_CONTROLS(controls(100, ", smooth: 5 ms") + chain(100, i -> peak("c" + (99 - i)))),
    LFOS(lfos(100, i -> "" + (1 + i % 7)) + chain(100, i -> peak("w" + i))),
    CONTROLS_AND_LFOS(controls(100, "")
            + lfos(100, i -> "2")
            + chain(
                    128,
                    i -> "{type: butterworth, mode: bandstop, order: 2, low: c%d, high: w%1$d}".formatted(i % 100))),
    VARIABLES("controls:\n" + lines(100, i -> "  c" + i + ": {default: 2, min: 1, max: 5}")
            + "lfos:\n" + lines(100, i -> "  w%d: {frequency: c%1$d, min: -0.2, max: 0.2, scale: linear}".formatted(i))
            + chain(100, i -> "{type: gain, gain: w" + i + "}") + "outputs:\n" + lines(32, i -> "  o" + i + ": []")),
    HARD_CODED("sample-rate: 48000\n" + chain(128, i -> notch("" + hertz(i)))),
    LONG_NAMES(("name: N" + "n".repeat(30) + "\n" + controls(100, "") + chain(8, i -> peak("c" + (99 - 13 * i))))
            .replaceAll("\\bc(?=\\d)", "c".repeat(62))),
    GAINS("controls:\n" + lines(100, i -> "  c" + i + ": {default: 0, min: -1, max: 1}")
            + chain(128, i -> "{type: gain, gain: c" + (127 - i) % 100 + "}")),
    BRANCHES("chain:\n- type: parallel\n  branches:\n" + lines(127, i -> "  - [" + peak("" + hertz(i)) + "]")
            + "  - []\n"),
    MOVING_BRANCHES(controls(1, ", rate: audio") + "chain:\n- type: parallel\n  branches:\n"
            + lines(127, i -> "  - [{type: svf, mode: bandpass, cutoff: c0, q: " + (1 + i / 50.0) + "}]") + "  - []\n"),
    OUTPUTS(controls(32, "") + chain(96, i -> notch("" + hertz(i))) + "outputs:\n"
            + lines(32, i -> "  o" + i + ": [" + notch("c" + i) + "]")),
    MOVING_OUTPUTS(controls(1, ", rate: audio") + "outputs:\n" + lines(32, i -> "  o" + i + ": [" + peak("c0") + "]")),
    CHANNELS("channels: 32\ninstrument: {source: input}\n" + controls(2, "") + chain(2, i -> peak("c" + i))),
    MOVING_CHANNELS("channels: 32\n" + controls(2, ", rate: audio") + chain(2, i -> peak("c" + i))),
    TAPS("sample-rate: 48000\n" + chain(4, i -> "{type: coefficients, b: " + Fixture.taps(4096) + "}")),
    CONVOLUTIONS("sample-rate: 48000\n"
            + chain(128, i -> "{type: coefficients, b: [1" + ", 0.001, -0.002".repeat(63) + ", 0.001]}")),
    PHASERS(controls(1, "") + chain(128, i -> "{type: phaser, stages: 24, poles: 2, cutoff: c0, mix: 0.02}")),
    LADDERS(controls(1, "") + "chain:\n- type: parallel\n  branches:\n"
            + lines(127, i -> "  - [{type: ladder, cutoff: c0, feedback: 1, saturation: stages}]")),
    FLANGERS(chain(128, i -> "{type: flanger, delay: " + (1 + i / 100.0) + ", mix: 0.02}")),
    FLANGER_BRANCHES("chain:\n- type: parallel\n  branches:\n"
            + lines(127, i -> "  - [{type: flanger, delay: " + (1 + i / 100.0) + "}]")),
    DELAY_NETWORK(chain(1, i -> LargeDiagrams.network(16, 0.9))),
    SIGNALS(controls(1, ", rate: audio") + chain(1, i -> LargeDiagrams.ladder(62))),
    SHAPERS(controls(1, "") + chain(1, i -> LargeDiagrams.shapers(List.of(6, 6)))),
    TANGLE(controls(1, "") + chain(1, i -> LargeDiagrams.tangle(9))),
    MOVING_TANGLE(controls(1, ", rate: audio") + chain(1, i -> LargeDiagrams.tangle(6))),
    DIAGRAMS(controls(1, "") + chain(16, i -> LargeDiagrams.ladder(62))),
    CURVES(chain(20, i -> LargeDiagrams.curves(16))),
    INPUTS("channels: 2\ninstrument: {source: input}\n" + chain(1, i -> LargeDiagrams.mixer(16))),
    NOTES(controls(100, "") + chain(2, i -> peak("c" + i)) + "instrument:\n  partials: [1" + ", 0.5".repeat(31)
            + "]\n  length: 20 ms\n  controls:\n"
            + lines(100, i -> "    c" + i + ": {amount: 0.1, decay: 50 ms, tracking: 0.1}")
            + "  notes:\n" + lines(256, Limit::note));

    private final String spec;

    Limit(String spec) {
        this.spec = spec;
    }

    String spec() {
        return spec;
    }

    static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(i -> line.apply(i) + "\n").collect(Collectors.joining());
    }

    static String chain(int stages, IntFunction<String> stage) {
        return "chain:\n" + lines(stages, i -> "- " + stage.apply(i));
    }

    static String controls(int count, String keys) {
        return "controls:\n"
                + lines(
                        count,
                        i -> "  c%d: {default: %d, min: %d, max: %d%s}"
                                .formatted(i, hertz(i), hertz(i) - 20, hertz(i) + 20, keys));
    }

    private static String lfos(int count, IntFunction<String> frequency) {
        return "lfos:\n"
                + lines(
                        count,
                        i -> "  w%d: {frequency: %s, min: %d, max: %d}"
                                .formatted(i, frequency.apply(i), hertz(i) + 70, hertz(i) + 90));
    }

    private static int hertz(int index) {
        return 1000 + 130 * index;
    }

    /** Two sections. */
    private static String notch(String centre) {
        return "{type: butterworth, mode: bandstop, order: 2, center: " + centre + ", bandwidth: 60}";
    }

    private static String peak(String centre) {
        return "{type: peak, center: " + centre + ", gain: -1, q: 4}";
    }

    private static String note(int index) {
        return IntStream.range(0, 12)
                .map(i -> (index + 8 * i) % 100)
                .mapToObj(i -> "c" + i + ": " + (hertz(i) + index / 16.0))
                .collect(Collectors.joining(", ", "  - {pitch: " + (100 + index) + " Hz, set: {", "}}"));
    }
}
