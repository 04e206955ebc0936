package dev.polesmith.design;

import dev.polesmith.text.Lists;
import java.util.List;

/**
 * Puts the rows of given filters into the order of {@link SectionOrder}, for a host whose rounding would be heard in the
 * user's. SciPy's order, with the sharpest rows last, magnifies it by 15 dB in a steep band-pass.
 */
public final class RowOrder {
    private RowOrder() {}

    /** A design with the same response. Rows that a control shifts stay, since their order is heard while they move. */
    public static Design quietest(Design design) {
        return new Design(design.spec(), chain(design.chain()), Lists.map(design.routes(), RowOrder::chain));
    }

    private static List<StageDesign> chain(List<StageDesign> stages) {
        List<StageDesign> ordered = Lists.map(stages, RowOrder::stage);
        return ordered.equals(stages) ? stages : GainSpread.over(ordered);
    }

    private static StageDesign stage(StageDesign stage) {
        if (stage instanceof ParallelDesign parallel) {
            return new ParallelDesign(stage.stage(), Lists.map(parallel.branches(), RowOrder::chain));
        }
        if (stage instanceof PerChannelDesign split) {
            return new PerChannelDesign(stage.stage(), Lists.map(split.chains(), RowOrder::chain));
        }
        if (stage instanceof GivenDesign given
                && !given.warped()
                && !given.scale().moves()) {
            List<Part> sections = List.copyOf(SectionOrder.quietest(Lists.only(Section.class, given.shape())));
            List<Part> taps = Lists.filter(given.shape(), part -> !(part instanceof Section));
            return sections.size() > 2 ? given.withShape(Lists.concat(sections, taps)) : given;
        }
        return stage;
    }
}
