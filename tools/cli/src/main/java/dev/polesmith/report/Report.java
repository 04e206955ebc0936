package dev.polesmith.report;

import dev.polesmith.design.Design;
import dev.polesmith.design.Part;
import dev.polesmith.design.Port;
import dev.polesmith.design.VirtualAnalogPart;
import dev.polesmith.generate.DesignText;
import dev.polesmith.source.Messages;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Lfo;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Spec;
import dev.polesmith.spec.Unit;
import dev.polesmith.target.Seal;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Templates;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Stream;

/** One self-contained HTML page about a design. */
public final class Report {
    /** Figures under one heading. */
    public record Chapter(String id, String title, List<String> notes, List<Figure> figures) {}

    /** A control, an LFO or a follower, with its value on the page and its range. A control has no kind. */
    public record Mover(String name, String kind, String value, String min, String max) {}

    /** The sections that run at one rate. */
    public record Table(String rate, boolean oversampled, List<DesignText.SectionView> sections) {}

    /** The model of the page. Each of its flags adds a sentence. */
    public record Page(
            String mark,
            String name,
            String file,
            String description,
            String rate,
            int channels,
            boolean fixedRate,
            boolean multichannel,
            boolean channelsDiffer,
            boolean severalInputs,
            boolean smallSignal,
            boolean sings,
            boolean hasLfos,
            boolean hasFollowers,
            boolean hasDelays,
            List<String> outline,
            List<Mover> movers,
            List<Drawing> drawings,
            List<Chapter> chapters,
            List<Table> tables,
            List<CodeListing> listings) {}

    private Report() {}

    /** The page. The messages get the generator's warnings, and one for each target that is skipped. */
    public static String html(Design design, Setting setting, Messages messages) {
        Spec spec = design.spec();
        ReportedDesign subject = ReportedDesign.of(design, setting);
        List<Part> leaves = design.leaves(setting);
        Page model = new Page(
                Seal.BLANK,
                design.name(),
                Words.oneLine(spec.fileName()),
                Words.oneLine(spec.description()),
                Unit.HERTZ.show(setting.rate()),
                spec.channels(),
                spec.sampleRate().isPresent(),
                spec.channels() > 1,
                design.differsByChannel(),
                !spec.inputs().isEmpty(),
                design.saturates(),
                subject.singsAt(setting),
                !spec.lfos().isEmpty(),
                !spec.followers().isEmpty(),
                leaves.stream()
                        .anyMatch(part -> part instanceof VirtualAnalogPart circuitry
                                && !circuitry.delays().isEmpty()),
                design.outline(),
                Lists.map(spec.movers(), control -> mover(control, spec, setting)),
                Drawing.of(design, setting),
                chapters(subject),
                tables(design, setting),
                CodeListing.of(design, messages));
        return Seal.apply(Templates.fill("report/page", model));
    }

    /** What it is, if it is no control. */
    static Optional<String> kind(Control control, Spec spec) {
        return spec.controls().contains(control)
                ? Optional.empty()
                : Optional.of(spec.lfos().stream().map(Lfo::control).anyMatch(control::equals) ? "LFO" : "follower");
    }

    private static Mover mover(Control control, Spec spec, Setting setting) {
        Unit unit = control.unit();
        String value = unit.show(setting.of(control));
        String kind = kind(control, spec).orElse("");
        return new Mover(control.name(), kind, value, unit.show(control.min()), unit.show(control.max()));
    }

    private static List<Chapter> chapters(ReportedDesign subject) {
        FrequencyFigures frequency = new FrequencyFigures(subject);
        return Stream.of(
                        new Chapter("levels", "Magnitude", List.of(), frequency.magnitude()),
                        new SweepFigures(subject).chapter(),
                        new Chapter("delays", "Phase and group delay", List.of(), frequency.phaseAndDelay()),
                        new PlaneFigures(subject).chapter(),
                        new TimeFigures(subject).chapter())
                .filter(chapter ->
                        !chapter.figures().isEmpty() || !chapter.notes().isEmpty())
                .toList();
    }

    private static List<Table> tables(Design design, Setting setting) {
        Map<Integer, List<DesignText.SectionView>> byFactor = new TreeMap<>();
        for (OptionalInt channel :
                design.ports().stream().map(Port::channel).distinct().toList()) {
            ReportedDesign.byFactor(design.inChannel(channel.orElse(0)).leaves(setting))
                    .forEach((factor, parts) -> byFactor.computeIfAbsent(factor, key -> new ArrayList<>())
                            .addAll(DesignText.sections(parts, channel, factor * setting.rate())));
        }
        return byFactor.entrySet().stream()
                .filter(group -> !group.getValue().isEmpty())
                .map(group -> new Table(
                        Unit.HERTZ.show(group.getKey() * setting.rate()), group.getKey() > 1, group.getValue()))
                .toList();
    }
}
