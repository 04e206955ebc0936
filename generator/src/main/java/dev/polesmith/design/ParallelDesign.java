package dev.polesmith.design;

import dev.polesmith.spec.Filter;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Stage;
import java.util.ArrayList;
import java.util.List;

/** Branches whose outputs are summed. An empty one passes its input. */
public record ParallelDesign(Stage stage, List<List<StageDesign>> branches) implements StageDesign {
    @Override
    public List<Part> parts(Setting setting) {
        List<List<Part>> chains = new ArrayList<>();
        for (List<StageDesign> branch : branches) {
            List<Part> chain = new ArrayList<>(StageDesign.parts(branch, setting));
            missingLatency(branch).forEach(factor -> chain.add(new VirtualAnalogPart.Oversampled(factor, List.of())));
            chains.add(chain);
        }
        return List.of(new Branches(chains));
    }

    @Override
    public List<StageDesign> inChannel(int channel) {
        return List.of(branchesIn(channel));
    }

    /** The same stage with one channel's branches. */
    public ParallelDesign branchesIn(int channel) {
        return new ParallelDesign(
                stage,
                branches.stream()
                        .map(branch -> StageDesign.inChannel(branch, channel))
                        .toList());
    }

    @Override
    public boolean differsByChannel() {
        return branches.stream().flatMap(List::stream).anyMatch(StageDesign::differsByChannel);
    }

    /** The factors of the oversamplers that other branches pass through and this one does not. */
    public List<Integer> missingLatency(List<StageDesign> branch) {
        List<Integer> missing = oversamplers();
        oversamplers(branch).forEach(missing::remove);
        return missing;
    }

    private List<Integer> oversamplers() {
        List<Integer> all = new ArrayList<>();
        for (List<StageDesign> branch : branches) {
            List<Integer> more = new ArrayList<>(oversamplers(branch));
            all.forEach(more::remove);
            all.addAll(more);
        }
        return all;
    }

    private static List<Integer> oversamplers(List<StageDesign> chain) {
        List<Integer> factors = new ArrayList<>();
        for (StageDesign stage : chain) {
            if (stage instanceof ParallelDesign parallel) {
                factors.addAll(parallel.oversamplers());
            } else if (stage instanceof DiagramDesign analog && analog.filter().oversampling() > 1) {
                factors.add(analog.filter().oversampling());
            }
        }
        return factors;
    }

    @Override
    public String describe() {
        if (stage.filter() instanceof Filter.Parallel parallel && parallel.blend()) {
            return "The sum of a wet branch and a dry one";
        }
        return "The sum of " + branches.size() + (branches.size() == 1 ? " branch" : " branches")
                + (branches.contains(List.<StageDesign>of()) ? ", with the unfiltered signal among them" : "");
    }
}
