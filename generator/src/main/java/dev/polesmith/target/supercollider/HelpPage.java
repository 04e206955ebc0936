package dev.polesmith.target.supercollider;

import dev.polesmith.design.Design;
import dev.polesmith.target.GeneratedFile;
import dev.polesmith.target.Header;
import dev.polesmith.target.Options;
import dev.polesmith.text.Words;
import java.util.HashMap;
import java.util.Map;

/** The class's page for SuperCollider's help browser. */
final class HelpPage {
    private static final int WIDTH = 96;

    private HelpPage() {}

    /** The model is that of the class. The browser finds the page in this folder beside it. */
    static GeneratedFile of(Design design, Options options, Map<String, Object> model) {
        String description = Words.oneLine(design.spec().description());
        Map<String, Object> page = new HashMap<>(model);
        page.put("header", Header.of(design, options, "-t supercollider", Integer.MAX_VALUE / 4, HelpPage::escape));
        page.put(
                "summary",
                escape(Words.wrap(
                                description.isEmpty()
                                        ? design.outline().stream().findFirst().orElse("A filter")
                                        : description,
                                WIDTH)
                        .get(0)));
        page.put("ranges", design.spec().controls().stream().map(Header::range).toList());
        return options.file("HelpSource/Classes/" + design.name() + ".schelp", "supercollider/help", page);
    }

    /** Breaks up the marks of tags, lists and tables. */
    private static String escape(String text) {
        return text.replaceAll("([:#|])(?=\\1)", "$1 ");
    }
}
