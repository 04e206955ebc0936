package dev.polesmith.design;

import dev.polesmith.source.Messages;
import dev.polesmith.source.SourceText;
import dev.polesmith.spec.Spec;
import dev.polesmith.spec.SpecReader;
import dev.polesmith.spec.Stage;
import java.util.Optional;

/** Designs a spec's stages, and refuses those that no arithmetic could run. */
public final class Designer {
    private static final double MAX_Q = 1e6;
    private static final int MAX_SECTIONS = 256;

    private final Spec spec;
    private final Messages messages;

    private Designer(Spec spec, Messages messages) {
        this.spec = spec;
        this.messages = messages;
    }

    /** Reads and designs. After errors the design holds only the stages that were right. */
    public static Optional<Design> design(SourceText source, Messages messages) {
        return SpecReader.read(source, messages).map(spec -> new Designer(spec, messages).design());
    }

    private Design design() {
        Design design = new Design(
                spec,
                spec.chain().stream().flatMap(stage -> stage(stage).stream()).toList());
        int sections = design.sections(spec.nominal()).size();
        if (sections > MAX_SECTIONS) {
            messages.error(
                    spec.chain().get(spec.chain().size() - 1).place(),
                    "the filter has " + sections + " sections, and the limit is " + MAX_SECTIONS,
                    "lower the orders, or split the spec");
        }
        return design;
    }

    private Optional<StageDesign> stage(Stage stage) {
        if (stage instanceof Stage.Masked mask) {
            return Masks.meet(mask, spec.nominal().rate(), messages)
                    .flatMap(classical -> usable(classical, "ease the mask"));
        }
        return usable((Stage.Classical) stage, "lower `order`");
    }

    private Optional<StageDesign> usable(Stage.Classical stage, String cure) {
        ClassicalDesign design = ClassicalDesign.of(stage);
        if (isUsable(design)) {
            return Optional.of(design);
        }
        int order = stage.order() - 1;
        while (order > 0 && !isUsable(ClassicalDesign.of(withOrder(stage, order)))) {
            order--;
        }
        return messages.refuse(
                stage.place(),
                "order " + stage.order() + " needs a section with a Q above a million, too sharp to compute",
                order > 0
                        ? cure + ": the highest usable order is " + order
                        : "widen the band or allow less ripple: no order is usable");
    }

    private boolean isUsable(StageDesign design) {
        return Settings.ends(spec, spec.nominal().rate()).stream()
                .flatMap(setting -> design.sections(setting).stream())
                .allMatch(section -> section.g() > 0 && section.q() > 0 && section.q() <= MAX_Q);
    }

    private static Stage.Classical withOrder(Stage.Classical stage, int order) {
        return new Stage.Classical(
                stage.place(), stage.family(), stage.mode(), order, stage.edge(), stage.unity(), stage.tuning());
    }
}
