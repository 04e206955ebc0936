package dev.polesmith.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.polesmith.design.Design;
import dev.polesmith.design.Designer;
import dev.polesmith.source.Messages;
import dev.polesmith.source.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A spec's report at its default setting, and the messages that came with it. */
record Page(String html, String messages) {
    /** One target is enough for the tests of plots, and quicker than four. */
    static Page of(Path folder, String spec) throws IOException {
        return of(Files.writeString(folder.resolve("specimen.yaml"), "targets: [java]\n" + spec));
    }

    static Page of(Path file) {
        Messages messages = new Messages();
        Design design = SourceText.read(file, messages)
                .flatMap(source -> Designer.design(source, messages))
                .orElseThrow();
        assertThat(messages.hasErrors()).as(messages.text()).isFalse();
        return new Page(Report.html(design, design.spec().nominal(), messages), messages.text());
    }

    String svg(String id) {
        int start = html.indexOf("<svg id=\"" + id + "\"");
        assertThat(start).as("the plot " + id).isPositive();
        return html.substring(start, html.indexOf("</svg>", start)) + "</svg>\n";
    }

    Picture plot(String id) {
        return new Picture(svg(id));
    }
}
