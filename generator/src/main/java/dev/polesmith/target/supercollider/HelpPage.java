package dev.polesmith.target.supercollider;

import dev.polesmith.design.Design;
import dev.polesmith.target.Header;
import dev.polesmith.target.Options;
import dev.polesmith.target.Ports;
import dev.polesmith.text.Words;
import java.util.List;

/** The class's page for SuperCollider's help browser. It returns {@code signals} signals, in an array if several. {@code inputs} is empty unless they have names. */
public record HelpPage(
        String summary, List<String> about, List<String> origin, String inputs, int signals, boolean several) {
    private static final int WIDTH = 96;

    static HelpPage of(Design design, Options options, String target) {
        Header header = Header.of(design, options, "-t " + target, Integer.MAX_VALUE / 4, HelpPage::escape);
        String description = Words.oneLine(design.spec().description());
        String lead =
                description.isEmpty() ? design.outline().stream().findFirst().orElse("A filter") : description;
        String summary = escape(Words.wrap(lead, WIDTH).get(0));
        List<String> about =
                header.about().stream().filter(line -> !line.isEmpty()).toList();
        int signals = design.spec().channels() * design.spec().outputCount();
        String inputs =
                design.spec().inputs().isEmpty() ? "" : Words.series(Ports.inputs(design.spec(), "input", " "), "and");
        return new HelpPage(summary, about, header.origin(), inputs, signals, signals > 1);
    }

    /** Breaks up the marks of tags, lists and tables. */
    private static String escape(String text) {
        return text.replaceAll("([:#|])(?=\\1)", "$1 ");
    }
}
