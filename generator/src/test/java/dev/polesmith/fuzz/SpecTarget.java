package dev.polesmith.fuzz;

import dev.polesmith.design.Design;
import dev.polesmith.design.Designer;
import dev.polesmith.design.Part;
import dev.polesmith.source.Messages;
import dev.polesmith.source.SourceText;
import java.util.Optional;

/** Jazzer's way into the spec reader and the designer. */
public final class SpecTarget {
    private static final double SOME_FREQUENCY = 0.0617;

    private SpecTarget() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        SourceText source = new SourceText("subject.yaml", SourceText.decode(bytes));
        Messages messages = new Messages();
        Optional<Design> design = Designer.design(source, messages);
        Outcome.check(source, design.isPresent(), messages);
        messages.list().forEach(message -> Outcome.require(message.place().line() > 0, "no line", message.text()));
        if (!messages.hasErrors()) {
            for (Part part :
                    design.orElseThrow().leaves(design.orElseThrow().spec().nominal())) {
                Outcome.require(Double.isFinite(part.response(SOME_FREQUENCY).norm()), "the response is no number", "");
            }
        }
    }
}
