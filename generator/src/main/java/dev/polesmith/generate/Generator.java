package dev.polesmith.generate;

import dev.polesmith.design.Design;
import dev.polesmith.design.DiagramDesign;
import dev.polesmith.kernel.DiagramSize;
import dev.polesmith.kernel.SolverTrial;
import dev.polesmith.plan.HostProfile;
import dev.polesmith.plan.Plan;
import dev.polesmith.plan.Planner;
import dev.polesmith.plan.Prediction;
import dev.polesmith.source.Messages;
import dev.polesmith.source.TemplateFolder;
import dev.polesmith.spec.Spec;
import dev.polesmith.spec.TargetId;
import dev.polesmith.target.GeneratedFile;
import dev.polesmith.target.Performance;
import dev.polesmith.target.Target;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Templates;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Generates a design's files for the requested targets. */
public final class Generator {
    private final Design design;
    private final Request request;
    private final Messages messages;

    private final Map<TargetId, AccuracyReport> reports;

    private Generator(Design design, Request request, Messages messages, Map<TargetId, AccuracyReport> reports) {
        this.reports = reports;
        this.design = design;
        this.request = request;
        this.messages = messages;
    }

    /** After earlier errors it only checks the name, and it returns nothing after any error. */
    public static List<Output> generate(Design design, Request request, Messages messages) {
        Generator generator = new Generator(design, request, messages, new ConcurrentHashMap<>());
        List<TargetId> targets = request.targetsFor(design.spec());
        generator.checkName(targets);
        design.drawings().forEach(stage -> SolverTrial.check(stage, messages));
        if (!messages.hasErrors() && !design.drawings().isEmpty()) {
            DiagramSize.check(design, messages);
        }
        if (messages.hasErrors()) {
            return List.of();
        }
        if (design.spec().sampleRate().isPresent()) {
            design.noteStagesPastTheTop(List.of(design.spec().nominal()), messages);
        }
        Performance performance = new Performance(design);
        List<Output> outputs = new ArrayList<>();
        Stream<Attempt> attempts = targets.parallelStream().map(id -> generator.attempt(id, performance));
        for (Attempt attempt : attempts.toList()) {
            messages.addAll(attempt.messages());
            attempt.output().ifPresent(outputs::add);
        }
        if (outputs.isEmpty() && !messages.hasErrors()) {
            messages.error(design.spec().place(), "no target can run this filter", "see the warnings about each");
        }
        return messages.hasErrors() ? List.of() : List.copyOf(outputs);
    }

    /** Gets the default targets' largest templates ready while the caller reads its arguments and its first spec. */
    public static void warmUp() {
        Templates.preload(TargetId.defaults().stream().flatMap(id -> Targets.of(id).largeTemplates().stream()));
    }

    /** Whether any target has taken the name. */
    public static boolean isTaken(String name) {
        return Targets.all().anyMatch(target -> target.meaningOf(name).isPresent());
    }

    /** The name as written counts too, since calling it would reach the host's own object. */
    private void checkName(List<TargetId> targets) {
        Spec.Name name = design.spec().name();
        List<String> meanings = targets.stream()
                .map(Targets::of)
                .flatMap(each -> each.meaningOf(name.identifier()).or(() -> each.meaningOf(name.written())).stream())
                .distinct()
                .toList();
        if (!meanings.isEmpty()) {
            messages.error(
                    name.place(),
                    "the name " + Words.quoted(name.written()) + " is taken: it is " + Words.series(meanings, "and"),
                    "choose another, such as `name: My" + name.identifier() + "`");
        }
    }

    /** Targets run side by side, so each has messages of its own, which are joined in the targets' order. */
    private record Attempt(Optional<Output> output, Messages messages) {}

    private Attempt attempt(TargetId id, Performance performance) {
        Messages own = new Messages();
        return new Attempt(new Generator(design, request, own, reports).output(id, performance), own);
    }

    /** A stage that oversamples, if the target cannot. */
    private Optional<DiagramDesign> oversampledBeyond(TargetId id) {
        return design.diagrams()
                .filter(stage -> stage.filter().oversampling() > 1
                        && !Targets.of(id).rules().has(HostProfile.Skill.OVERSAMPLES))
                .findFirst();
    }

    private AccuracyReport report(TargetId id) {
        TargetId first = Targets.plannedAs(id);
        if (first != id) {
            return new AccuracyReport(design.spec(), id, report(first).plan());
        }
        return reports.computeIfAbsent(id, key -> {
            Plan plan = Planner.plan(design, Targets.of(id).rules(), Targets.usualAccuracy(id, design));
            return new AccuracyReport(design.spec(), id, plan);
        });
    }

    private Optional<Output> output(TargetId id, Performance performance) {
        Target target = Targets.of(id);
        Spec spec = design.spec();
        if (!Targets.admitsRate(id, spec.nominal().rate(), request.namesTargets(spec), spec.place(), messages)) {
            return Optional.empty();
        }
        Optional<DiagramDesign> oversampled = oversampledBeyond(id);
        if (oversampled.isPresent()) {
            List<TargetId> able = Lists.filter(
                    List.of(TargetId.values()),
                    other -> oversampledBeyond(other).isEmpty());
            messages.unable(
                    request.namesTargets(design.spec()),
                    oversampled.get().stage().place(),
                    "stock " + id.title() + " cannot `oversample`",
                    AccuracyReport.useOneOf(able) + ", or remove `oversample`");
            return Optional.empty();
        }
        AccuracyReport report = report(id);
        Plan plan = report.plan();
        Optional<Prediction> miss = report.fault();
        if (miss.isPresent()) {
            Predicate<TargetId> able =
                    other -> Targets.admitsRate(other, spec.nominal().rate(), false, spec.place(), new Messages())
                            && oversampledBeyond(other).isEmpty()
                            && report(other).fault().isEmpty();
            List<TargetId> others = Lists.filter(List.of(TargetId.values()), other -> other != id && able.test(other));
            report.refuse(miss.get(), others, request.namesTargets(design.spec()), messages);
            return Optional.empty();
        }
        if (!target.admits(design, plan.program(), request.namesTargets(design.spec()), messages)) {
            return Optional.empty();
        }
        report.note(Targets.usualAccuracy(id, design), messages);
        target.checkFlags(design, plan.program(), request.options(), messages);
        try {
            List<GeneratedFile> files = target.write(design, plan.program(), performance, request.options());
            return Optional.of(new Output(id, Lists.map(files, file -> sealed(file, target)), plan));
        } catch (TemplateFolder.Fault fault) {
            return fault.report(messages);
        }
    }

    private GeneratedFile sealed(GeneratedFile file, Target target) {
        return file.sealed(
                Lists.find(target.files(), kind -> kind.path(design.name()).equals(file.name()))
                        .orElseThrow());
    }
}
