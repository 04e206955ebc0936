package dev.polesmith.cli;

import dev.polesmith.design.Branches;
import dev.polesmith.design.Design;
import dev.polesmith.design.Fir;
import dev.polesmith.design.Part;
import dev.polesmith.design.Port;
import dev.polesmith.design.VirtualAnalogPart;
import dev.polesmith.export.Export;
import dev.polesmith.export.ExportFormat;
import dev.polesmith.generate.DesignText;
import dev.polesmith.plot.TerminalPlot;
import dev.polesmith.source.Messages;
import dev.polesmith.source.Refusal;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Spelled;
import dev.polesmith.text.Lists;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "design",
        description = "Prints the order, sections, poles, zeros and equations, and plots the magnitude.")
final class DesignCommand extends AnalysisCommand {

    static final List<Spelled> FORMATS =
            Lists.concat(List.of(DesignText.Format.values()), List.of(ExportFormat.values()));

    @Mixin
    private PortOptions ports = new PortOptions();

    @Option(
            names = "--format",
            completionCandidates = CompletionWords.Formats.class,
            paramLabel = "FORMAT",
            description =
                    "text (default), json, sos (rows b0 b1 b2 a0 a1 a2), or for another tool: minidsp, camilladsp, apo, sox or cmsis.")
    private String format = "text";

    @Override
    void show(Design design, Setting setting) {
        Spelled chosen = TargetOptions.choice("--format", format, FORMATS);
        Map<Port, List<Part>> paths = ports.paths(design, setting);
        if (chosen instanceof ExportFormat tool) {
            checkIsOne(paths, tool.holdsChannels());
            Messages notes = new Messages();
            String text = Export.of(design, setting, paths, tool, spec.toString(), notes);
            console().report(notes);
            console().out().print(text);
        } else {
            describe(design, setting, paths, (DesignText.Format) chosen);
        }
    }

    private void describe(Design design, Setting setting, Map<Port, List<Part>> paths, DesignText.Format chosen) {
        if (chosen == DesignText.Format.SOS) {
            checkIsCascade(paths);
        }
        boolean several = PortOptions.spanOutputs(paths.keySet());
        Map<OptionalInt, List<Part>> parts = new LinkedHashMap<>();
        Map<String, List<Part>> titled = new LinkedHashMap<>();
        paths.forEach((port, path) -> {
            parts.computeIfAbsent(
                    port.channel(),
                    channel -> several
                            ? design.inChannel(channel.orElse(0)).leaves(setting)
                            : path.stream().flatMap(Part::leaves).toList());
            titled.put(port.title(), path);
        });
        console().out().print(DesignText.of(design, setting, parts, chosen));
        if (chosen == DesignText.Format.TEXT) {
            console().out().print("\n" + TerminalPlot.of(titled, setting.rate()));
        }
    }

    private void checkIsOne(Map<Port, List<Part>> paths, boolean holdsChannels) {
        if (holdsChannels ? PortOptions.spanOutputs(paths.keySet()) : paths.size() > 1) {
            String kind = PortOptions.spanOutputs(paths.keySet()) ? "output" : "channel";
            throw new Refusal(
                    spec.toString(),
                    "rows of sections describe one " + kind + ", and there are several",
                    "choose one with `--" + kind + "`");
        }
    }

    private void checkIsCascade(Map<Port, List<Part>> paths) {
        checkIsOne(paths, false);
        if (paths.values().stream()
                .flatMap(List::stream)
                .anyMatch(part -> part instanceof Branches
                        || (part instanceof VirtualAnalogPart circuitry
                                && circuitry.factored().isEmpty())
                        || (part instanceof Fir fir && fir.taps().size() > 3))) {
            throw new Refusal(
                    spec.toString(),
                    "parallel branches, long convolutions, delays, oversampling and a loop at the edge of oscillation are not rows of sections",
                    "use `--format json`");
        }
    }
}
