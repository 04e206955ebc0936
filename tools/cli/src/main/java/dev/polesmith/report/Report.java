package dev.polesmith.report;

import dev.polesmith.design.Design;
import dev.polesmith.design.Part;
import dev.polesmith.design.VirtualAnalogPart;
import dev.polesmith.generate.DesignText;
import dev.polesmith.source.Messages;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Spec;
import dev.polesmith.spec.Unit;
import dev.polesmith.target.Seal;
import dev.polesmith.text.Templates;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One self-contained HTML page about a design. */
public final class Report {
    /** Figures under one heading. */
    public record Chapter(String id, String title, List<String> notes, List<Figure> figures) {}

    /** A control or an LFO, with its value on the page and its range. */
    public record Mover(String name, boolean lfo, String value, String min, String max) {}

    /** The sections that run at one rate. */
    public record Table(String rate, boolean oversampled, List<DesignText.SectionView> sections) {}

    private Report() {}

    /** The page. The messages get the generator's warnings, and one for each target that is skipped. */
    public static String html(Design design, Setting setting, Messages messages) {
        Spec spec = design.spec();
        ReportedDesign subject = ReportedDesign.of(design, setting);
        List<Part> leaves = design.leaves(setting);
        Map<String, Object> model = new HashMap<>();
        model.put("mark", Seal.BLANK);
        model.put("name", design.name());
        model.put("file", Words.oneLine(spec.fileName()));
        model.put("description", Words.oneLine(spec.description()));
        model.put("rate", Unit.HERTZ.show(setting.rate()));
        model.put("fixedRate", spec.sampleRate().isPresent());
        model.put("channels", spec.channels());
        model.put("outline", design.outline());
        model.put("smallSignal", design.saturates());
        model.put("sings", subject.singsAt(setting));
        model.put("hasLfos", !spec.lfos().isEmpty());
        model.put("hasDelays", leaves.stream().anyMatch(VirtualAnalogPart.Flanger.class::isInstance));
        model.put(
                "movers",
                spec.movers().stream()
                        .map(control -> mover(control, spec, setting))
                        .toList());
        model.put("chapters", chapters(subject));
        model.put("tables", tables(leaves, setting.rate()));
        model.put("listings", CodeListing.of(design, messages));
        return Seal.apply(Templates.fill("report/page", model));
    }

    private static Mover mover(Control control, Spec spec, Setting setting) {
        Unit unit = control.unit();
        return new Mover(
                control.name(),
                !spec.controls().contains(control),
                unit.show(setting.of(control)),
                unit.show(control.min()),
                unit.show(control.max()));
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

    private static List<Table> tables(List<Part> leaves, double rate) {
        List<Table> tables = new ArrayList<>();
        PartsByRate.byFactor(leaves)
                .forEach((factor, parts) -> tables.add(new Table(
                        Unit.HERTZ.show(factor * rate), factor > 1, DesignText.sections(parts, factor * rate))));
        tables.removeIf(table -> table.sections().isEmpty());
        return tables;
    }
}
