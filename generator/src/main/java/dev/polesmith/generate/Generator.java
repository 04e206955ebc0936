package dev.polesmith.generate;

import dev.polesmith.design.Accuracy;
import dev.polesmith.design.Design;
import dev.polesmith.form.Plan;
import dev.polesmith.form.Planner;
import dev.polesmith.form.Precision;
import dev.polesmith.form.Prediction;
import dev.polesmith.source.Messages;
import dev.polesmith.source.Place;
import dev.polesmith.spec.Realisation;
import dev.polesmith.spec.Spec;
import dev.polesmith.spec.TargetId;
import dev.polesmith.target.Target;
import dev.polesmith.target.csound.CsoundTarget;
import dev.polesmith.target.java.JavaTarget;
import dev.polesmith.target.pd.PdTarget;
import dev.polesmith.target.supercollider.ScTarget;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Generates a design's files for the requested targets. */
public final class Generator {
    /** A prediction this close to the limit may fall either side of it. */
    private static final double DOUBT = 1.4;

    private static final Map<TargetId, Target> TARGETS = new ConcurrentHashMap<>();

    private final Design design;
    private final Request request;
    private final Messages messages;

    private Generator(Design design, Request request, Messages messages) {
        this.design = design;
        this.request = request;
        this.messages = messages;
    }

    /** After earlier errors it only checks the name, and it returns nothing after any error. */
    public static List<Output> generate(Design design, Request request, Messages messages) {
        Generator generator = new Generator(design, request, messages);
        List<TargetId> targets = request.targetsFor(design.spec());
        generator.checkName(targets);
        if (messages.hasErrors()) {
            return List.of();
        }
        List<Output> outputs =
                targets.stream().flatMap(id -> generator.output(id).stream()).toList();
        return messages.hasErrors() ? List.of() : outputs;
    }

    private static Target target(TargetId id) {
        return TARGETS.computeIfAbsent(id, key -> switch (key) {
            case JAVA -> new JavaTarget();
            case CSOUND -> new CsoundTarget();
            case SUPERCOLLIDER -> new ScTarget();
            case PD -> new PdTarget();
        });
    }

    /** The name as written counts too, since calling it would reach the host's own object. */
    private void checkName(List<TargetId> targets) {
        Spec.Name name = design.spec().name();
        List<String> meanings = targets.stream()
                .flatMap(id ->
                        target(id)
                                .meaningOf(name.identifier())
                                .or(() -> target(id).meaningOf(name.written()))
                                .stream())
                .toList();
        if (!meanings.isEmpty()) {
            messages.error(
                    name.place(),
                    "the name " + Words.quoted(name.written()) + " is taken: it is " + Words.series(meanings, "and"),
                    "choose another, such as `name: My" + name.identifier() + "`");
        }
    }

    private Optional<Output> output(TargetId id) {
        Target target = target(id);
        double limit = Accuracy.limit(id, design.spec());
        Plan plan = Planner.plan(design, target.rules(), limit);
        Prediction worst = plan.worstAtEnds();
        Optional<Prediction> unstable = Stream.concat(Stream.of(worst), plan.worstAtCorners().stream())
                .filter(Prediction::isUnstable)
                .findFirst();
        if (unstable.isPresent()) {
            String cause = "rounding would make this filter unstable in " + id.title() + " at "
                    + unstable.get().setting().describe();
            if (request.namesTargets(design.spec())) {
                return messages.refuse(place(), cause, cure(target));
            }
            messages.warning(place(), cause + ", so that target is skipped", cure(target));
            return Optional.empty();
        }
        if (worst.error() > limit / DOUBT) {
            messages.warning(place(), shortfall(id, worst, limit), cure(target));
        } else {
            plan.worstAtCorners()
                    .filter(corner -> corner.error() > limit / DOUBT)
                    .ifPresent(corner -> messages.note(
                            place(),
                            "with several controls at their ends, " + shortfall(id, corner, limit),
                            "avoid that combination, or narrow the ranges; `verify --set` measures it"));
        }
        return Optional.of(new Output(id, target.write(design, plan.program(), request.options()), plan));
    }

    private static String shortfall(TargetId id, Prediction prediction, double limit) {
        return id.title() + (prediction.error() > limit ? " will" : " may") + " miss its accuracy of "
                + Numbers.decibels(limit) + ": the predicted error is " + Numbers.decibels(prediction.error()) + " at "
                + prediction.setting().describe();
    }

    private String cure(Target target) {
        boolean chosen = design.stages().stream()
                .anyMatch(stage -> stage.design().stage().structure() != Realisation.AUTO);
        return (chosen ? "use `structure: auto`, or " : "")
                + "lower the order, widen the band or move it from the ends of the spectrum"
                + (design.spec().sampleRate().isEmpty() ? ", or give `sample-rate`" : "")
                + (target.rules().precision() == Precision.SINGLE ? "; Java and Csound compute in 64 bits" : "");
    }

    private Place place() {
        return design.spec().place();
    }
}
