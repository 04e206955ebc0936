package dev.polesmith.design;

import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Stage;
import java.util.List;

/** Branches whose outputs are summed. An empty one passes its input. */
public record ParallelDesign(Stage stage, List<List<StageDesign>> branches) implements StageDesign {
    @Override
    public List<Part> parts(Setting setting) {
        return List.of(new Branches(branches.stream()
                .map(branch -> StageDesign.parts(branch, setting))
                .toList()));
    }

    @Override
    public String describe() {
        return "The sum of " + branches.size() + (branches.size() == 1 ? " branch" : " branches")
                + (branches.contains(List.<StageDesign>of()) ? ", with the unfiltered signal among them" : "");
    }
}
