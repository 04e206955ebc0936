package dev.polesmith.design;

import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Stage;
import java.util.List;

/** A chain for each channel. It has a response only {@link #inChannel in a channel}; its own parts are those of all chains, to be counted. */
public record PerChannelDesign(Stage stage, List<List<StageDesign>> chains) implements StageDesign {
    @Override
    public List<Part> parts(Setting setting) {
        return chains.stream()
                .flatMap(chain -> StageDesign.parts(chain, setting).stream())
                .toList();
    }

    @Override
    public List<StageDesign> inChannel(int channel) {
        return StageDesign.inChannel(chains.get(channel), channel);
    }

    @Override
    public boolean differsByChannel() {
        return true;
    }

    @Override
    public String describe() {
        return "A chain for each channel"
                + (chains.contains(List.<StageDesign>of()) ? ", with some left unfiltered" : "");
    }
}
