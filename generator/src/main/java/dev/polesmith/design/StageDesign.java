package dev.polesmith.design;

import java.util.List;
import dev.polesmith.spec.Setting;
/** A designed stage. It gives its sections for any rate and any values of the controls. */
public sealed interface StageDesign permits ClassicalDesign {
    /** In the order in which the signal passes them. */
    List<Section> sections(Setting setting);

    /** One line on what the stage is. */
    String describe();
}
