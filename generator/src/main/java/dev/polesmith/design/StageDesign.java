package dev.polesmith.design;

import dev.polesmith.spec.Setting;
import java.util.List;

/** A designed stage. It gives its sections for any rate and any values of the controls. */
public sealed interface StageDesign permits ClassicalDesign {
    /** In the order in which the signal passes them. */
    List<Section> sections(Setting setting);

    /** One line on what the stage is. */
    String describe();
}
