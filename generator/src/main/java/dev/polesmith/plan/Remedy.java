package dev.polesmith.plan;

import dev.polesmith.design.Accuracy;
import dev.polesmith.design.Design;
import dev.polesmith.design.LoopLag;
import dev.polesmith.design.Part;
import dev.polesmith.design.RowOrder;
import dev.polesmith.design.Section;
import dev.polesmith.design.Settings;
import dev.polesmith.design.StageDesign;
import dev.polesmith.kernel.Dialect;
import dev.polesmith.spec.Spec;
import dev.polesmith.spec.Structure;
import java.util.List;
import java.util.Optional;

/** What a 32-bit host is given only once a plan without it has fallen short, since it is slower or harder to read. */
enum Remedy {
    /** The rows of given filters run in the order of {@link RowOrder}. */
    ROW_ORDER,
    /** A moving delay may be counted in pieces on every sample, with its length in two floats. */
    PIECES,
    /** A string may be tuned in two floats for the high-passes in its loop. */
    LEADS,
    /** The frequencies are warped by {@link FineWarp}, and a delay's loop keeps its poles near the top. */
    FINE_WARP,
    /** The host's own filters, and the direct forms around an oversampled stage, may be given up for {@link FinerKernels}. */
    FINER_LOOPS;

    /** A warped frequency of 0.4 of the rate. */
    private static final double HIGH = 3;

    /** A second plan for more takes seconds, which is too much to gain the usual accuracy at a low rate alone. */
    private static final int MANY_SECTIONS = 100;

    /** Whether it may help a plan that misses the spec's accuracy, or the usual one if the spec gives none. */
    boolean mayHelp(Design design, Plan plan, double usual) {
        Spec spec = design.spec();
        boolean large =
                spec.sampleRate().isEmpty() && design.leaves(spec.nominal()).size() > MANY_SECTIONS;
        return fallsShort(spec, plan, usual, large ? Settings.LOWEST_USUAL_RATE : 0)
                && switch (this) {
                    case ROW_ORDER -> !RowOrder.quietest(design).equals(design);
                    case LEADS -> hasAHighpassInAString(design);
                    case FINE_WARP ->
                        (spec.sampleRate().isEmpty() || !spec.movers().isEmpty()) && nearsTheTop(design, plan);
                    case PIECES ->
                        !spec.movers().isEmpty()
                                && plan.program().kernels().stream()
                                        .anyMatch(kernel -> !kernel.lines().isEmpty());
                    case FINER_LOOPS ->
                        choosesFormTwo(design)
                                || nearsTheTop(design, plan)
                                || plan.program().kernels().stream().anyMatch(kernel -> kernel.repeats() > 1);
                };
    }

    /** What it allows a delay's kernel. */
    List<Dialect.Care> caresOfDelays() {
        return switch (this) {
            case ROW_ORDER -> List.of();
            case PIECES -> List.of(Dialect.Care.DELAYS);
            case LEADS -> List.of(Dialect.Care.DELAYS, Dialect.Care.LEADS);
            case FINE_WARP, FINER_LOOPS -> List.of(Dialect.Care.POLES);
        };
    }

    /** A filter that follows the rate gets no further loops, which would slow it at every rate, for the sake of a low one. */
    boolean isWorthIt(Spec spec, Plan remedied, Plan plan, double usual) {
        double lowest = spec.sampleRate().isEmpty() ? Settings.LOWEST_USUAL_RATE : 0;
        boolean slower =
                remedied.program().kernels().size() > plan.program().kernels().size();
        return remedied.isClearlyBetterThan(plan) && (!slower || fallsShort(spec, plan, usual, lowest));
    }

    /** Whether it would be refused, or may miss the usual accuracy at some rate from the lowest given. */
    private boolean fallsShort(Spec spec, Plan plan, double usual, double lowest) {
        // An LFO takes a delay to its longest wherever the controls stand.
        boolean corners = this == PIECES && !spec.lfos().isEmpty();
        Optional<Prediction> worst =
                plan.worst(prediction -> (corners ? prediction.isPromised() : prediction.kind() == Prediction.Kind.END)
                        && prediction.setting().rate() >= lowest);
        return plan.fault(Accuracy.required(spec)).isPresent()
                || (spec.accuracy().isEmpty()
                        && worst.filter(end -> end.mayExceed(usual)).isPresent());
    }

    /** Whether a section lies high where the plan is at its worst. */
    private static boolean nearsTheTop(Design design, Plan plan) {
        return plan.worst(Prediction::isPromised).stream()
                .flatMap(worst -> Part.landmarks(design.leaves(worst.setting())).stream())
                .anyMatch(section -> section.g() > HIGH);
    }

    private static boolean hasAHighpassInAString(Design design) {
        return design.delays()
                .filter(delay -> delay.filter().isTuned())
                .flatMap(delay -> StageDesign.parts(delay.loop(), design.spec().nominal()).stream())
                .anyMatch(part -> part instanceof Section section && LoopLag.leads(section));
    }

    private static boolean choosesFormTwo(Design design) {
        return design.stages().stream()
                .anyMatch(stage -> stage.design().stage().structure() == Structure.DIRECT_FORM_2);
    }
}
