package dev.polesmith.cli;

import dev.polesmith.design.Design;
import dev.polesmith.design.Designer;
import dev.polesmith.design.DiagramDesign;
import dev.polesmith.source.Messages;
import dev.polesmith.source.SourceText;
import dev.polesmith.spec.Setting;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that shows one spec's design at one setting. It needs no name from the file. */
abstract class AnalysisCommand extends Subcommand {
    @Parameters(paramLabel = "SPEC", description = "A spec file, in YAML or JSON.")
    Path spec;

    @Mixin
    private SettingOptions settings = new SettingOptions();

    abstract void show(Design design, Setting setting);

    @Override
    public final Integer call() {
        Messages messages = new Messages();
        Optional<Design> found =
                SourceText.read(spec, messages).flatMap(source -> Designer.designFromAnyFile(source, messages));
        found.stream()
                .flatMap(Design::diagrams)
                .filter(DiagramDesign::saturates)
                .findFirst()
                .ifPresent(first -> messages.note(
                        first.stage().place(),
                        "this stage saturates, so what is shown is the small-signal response",
                        "it holds for levels well below 1, and below the feedback at which it oscillates"));
        found.filter(design -> !design.spec().inputs().isEmpty())
                .ifPresent(design -> messages.note(
                        design.spec().place(),
                        "this filter has several inputs, so what is shown is the response to the same signal at them all",
                        "to see one input alone, take the others out of a copy of the spec"));
        console().report(messages);
        Design design = found.orElseThrow();
        List<Double> usual = List.of(design.spec().nominal().rate());
        Setting setting = settings.settings(design.spec(), usual, console()).get(0);
        Messages notes = new Messages();
        design.noteStagesPastTheTop(List.of(setting), notes);
        console().report(notes);
        show(design, setting);
        return Exit.DONE;
    }
}
