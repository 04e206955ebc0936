package dev.polesmith.verify;

import java.util.List;

/** Names and text that mean something in some target. */
final class AwkwardText {
    /** Methods and keys of sclang's events, the templates' own variables, and keywords, macros and functions. */
    static final List<String> NAMES =
            List.of(("size value play next rate key note output volume amp freq parent proto frame"
                            + " numframes buffer envelope sound gate dur type s settings window slider stop held partial prune"
                            + " inputs outputs start round from to block tan samples java count offset length channel c"
                            + " filter unit typeof min max std if sin e1 inf nan empty f v1 sr ksmps pitch contour left"
                            + " inlet outlet tuned score damping feedback state sum wave phase value1 memory x")
                    .split(" ", -1));

    static final List<String> TEXTS = List.of(
            "*/",
            "/*",
            "\\u000a",
            "\r",
            ";",
            ",",
            "$1",
            "$0",
            "$M_PI",
            "#include \"x\"",
            "#end",
            "</CsInstruments>",
            "<CsScore>",
            "${x}",
            "<#stop>",
            "<script>",
            "\u97f3\u0416\ud83c\udfb5",
            "\\",
            "??/",
            "{{",
            "\"",
            "'",
            "::",
            "code::",
            "##",
            "\u2028",
            "\0",
            ", f 1",
            "(",
            "[",
            "{@code",
            "%s");

    private AwkwardText() {}

    /** Each name as a control, or as an LFO where {@code lfos}, and some as outputs. All of them move a gain. */
    static String named(boolean lfos) {
        String movers = Limit.lines(
                NAMES.size(),
                i -> "  \"" + NAMES.get(i) + "\": "
                        + (lfos
                                ? "{frequency: 3, min: -0.5, max: 0.5, scale: linear}"
                                : "{default: 0, min: -1, max: 1" + (i % 5 == 0 ? ", rate: audio}" : "}")));
        int first = lfos ? NAMES.size() - 32 : 0;
        return "sample-rate: 48000\n" + (lfos ? "lfos:\n" : "controls:\n") + movers
                + "chain:\n- {type: flanger, delay: 1}\n- {type: coefficients, b: [1, 0.5, 0.25]}\n"
                + Limit.lines(NAMES.size(), i -> "- {type: gain, gain: \"" + NAMES.get(i) + "\"}")
                + "outputs:\n"
                + Limit.lines(lfos ? 8 : 16, i -> "  \"" + NAMES.get(first + (lfos ? 4 : 2) * i) + "\": []")
                + (lfos
                        ? ""
                        : "instrument:\n  controls:\n"
                                + Limit.lines(
                                        NAMES.size() / 2,
                                        i -> "    \"" + NAMES.get(2 * i) + "\": {amount: 0.1, tracking: 0.1}")
                                + "  notes:\n  - set:\n"
                                + Limit.lines(NAMES.size(), i -> "      \"" + NAMES.get(i) + "\": 0.25"));
    }

    /** The name, and a description in which each text ends a line, starts one, and is cut in two, at every target's width. */
    static String atEveryWrap() {
        StringBuilder description = new StringBuilder();
        for (String text : TEXTS) {
            for (int width : List.of(93, 94, 95, 96)) {
                description.append("w".repeat(width)).append(text).append(' ');
            }
            description.append("w".repeat(96)).append(' ').append(text).append(' ');
        }
        StringBuilder quoted = new StringBuilder();
        description.codePoints().forEach(point -> quoted.append(String.format("\\U%08x", point)));
        return "name: Subject\ndescription: \"" + quoted + "\"\n";
    }
}
