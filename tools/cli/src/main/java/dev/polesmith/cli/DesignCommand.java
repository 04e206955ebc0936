package dev.polesmith.cli;

import dev.polesmith.design.Branches;
import dev.polesmith.design.Design;
import dev.polesmith.design.Fir;
import dev.polesmith.design.Part;
import dev.polesmith.design.VirtualAnalogPart;
import dev.polesmith.generate.DesignText;
import dev.polesmith.plot.TerminalPlot;
import dev.polesmith.source.Refusal;
import dev.polesmith.spec.Setting;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "design",
        description = "Prints the order, sections, poles, zeros and equations, and plots the magnitude.")
final class DesignCommand extends AnalysisCommand {

    @Mixin
    private OutputOption output = new OutputOption();

    @Option(
            names = "--format",
            completionCandidates = CompletionWords.Formats.class,
            paramLabel = "FORMAT",
            description = "text (default), json, or sos: rows b0 b1 b2 a0 a1 a2.")
    private String format = "text";

    @Override
    void show(Design design, Setting setting) {
        DesignText.Format chosen = TargetOptions.choice("--format", format, List.of(DesignText.Format.values()));

        Map<String, List<Part>> named = output.paths(design, setting);
        List<List<Part>> paths = List.copyOf(named.values());
        if (chosen == DesignText.Format.SOS) {
            checkIsCascade(paths);
        }
        List<Part> parts = paths.size() > 1
                ? design.leaves(setting)
                : paths.get(0).stream().flatMap(Part::leaves).toList();
        console().out().print(DesignText.of(design, setting, parts, chosen));
        if (chosen == DesignText.Format.TEXT) {
            console().out().print("\n" + TerminalPlot.of(named, setting.rate()));
        }
    }

    private void checkIsCascade(List<List<Part>> paths) {
        if (paths.size() > 1) {
            throw new Refusal(
                    spec.toString(),
                    "rows of sections describe one output, and there are several",
                    "choose one with `--output`");
        }
        if (paths.get(0).stream()
                .anyMatch(part -> part instanceof Branches
                        || (part instanceof VirtualAnalogPart circuitry
                                && circuitry.factored().isEmpty())
                        || (part instanceof Fir fir && fir.taps().size() > 3))) {
            throw new Refusal(
                    spec.toString(),
                    "parallel branches, long convolutions, delays and oversampling are not rows of sections",
                    "use `--format json`");
        }
    }
}
