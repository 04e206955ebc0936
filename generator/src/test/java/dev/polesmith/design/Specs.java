package dev.polesmith.design;

import static org.assertj.core.api.Assertions.assertThat;

import dev.polesmith.generate.Generator;
import dev.polesmith.generate.Request;
import dev.polesmith.source.Messages;
import dev.polesmith.source.SourceText;
import dev.polesmith.spec.TargetId;
import dev.polesmith.target.Options;
import java.util.List;
import java.util.Optional;

/** Specs given as text, for tests. */
public final class Specs {
    private Specs() {}

    public static Design design(String spec) {
        Messages messages = new Messages();
        Optional<Design> design = Designer.design(new SourceText("subject.yaml", spec), messages);
        assertThat(messages.hasErrors()).as(messages.text() + spec).isFalse();
        return design.orElseThrow();
    }

    /** The messages of reading, designing and generating a spec. */
    public static Messages messages(String spec, TargetId... targets) {
        Messages messages = new Messages();
        Designer.design(new SourceText("subject.yaml", spec), messages)
                .ifPresent(
                        design -> Generator.generate(design, new Request(List.of(targets), Options.DEFAULT), messages));
        return messages;
    }

    /** The first file that a target writes. */
    public static String generated(String spec, TargetId target) {
        return Generator.generate(design(spec), new Request(List.of(target), Options.DEFAULT), new Messages())
                .get(0)
                .files()
                .get(0)
                .text();
    }
}
