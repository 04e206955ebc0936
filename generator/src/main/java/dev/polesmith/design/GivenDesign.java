package dev.polesmith.design;

import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Stage;
import dev.polesmith.spec.Value;
import dev.polesmith.spec.Warp;
import dev.polesmith.text.Lists;
import java.util.List;
import java.util.Optional;

/**
 * Parts of a fixed shape, whose sections all move together in frequency.
 *
 * @param scale a cutoff in hertz if {@code warped}, and else a plain ratio
 */
public record GivenDesign(Stage stage, String describe, List<Part> shape, Value scale, boolean warped)
        implements StageDesign {
    @Override
    public List<Part> parts(Setting setting) {
        double ratio = warped ? Warp.g(scale.at(setting), setting.rate()) : scale.at(setting);
        return Lists.map(shape, part -> part instanceof Section section ? section.shifted(ratio) : part);
    }

    @Override
    public Optional<String> pastTheTop(Setting setting) {
        return warped ? StageDesign.clamped(scale.at(setting), setting) : Optional.empty();
    }

    GivenDesign withShape(List<Part> other) {
        return new GivenDesign(stage, describe, other, scale, warped);
    }
}
