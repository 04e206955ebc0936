package dev.polesmith.generate;

import dev.polesmith.source.Messages;
import dev.polesmith.source.Place;
import dev.polesmith.source.SourceText;
import dev.polesmith.text.TemplateFault;
import dev.polesmith.text.TemplateFolder;
import java.nio.file.Path;
import java.util.Optional;

/** Opens a user's folder of templates, and turns its faults into messages. */
public final class UserTemplates {
    private UserTemplates() {}

    public static Optional<TemplateFolder> read(Path folder, Messages messages) {
        try {
            return Optional.of(
                    TemplateFolder.read(folder, bytes -> new SourceText("", SourceText.decode(bytes)).text()));
        } catch (TemplateFault fault) {
            return refuse(fault, messages);
        }
    }

    static <T> Optional<T> refuse(TemplateFault fault, Messages messages) {
        return messages.refuse(
                new Place(fault.file, fault.line, fault.column, ""), String.valueOf(fault.getMessage()), fault.cure);
    }
}
