package dev.polesmith.cli;

import dev.polesmith.design.Design;
import dev.polesmith.generate.DesignText;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "design", description = "Prints the order, sections, poles, zeros and difference equations.")
final class DesignCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "SPEC", description = "A spec file, in YAML or JSON.")
    private Path spec;

    @Mixin
    private SettingOptions settings = new SettingOptions();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text (default), json, or sos: rows b0 b1 b2 a0 a1 a2.")
    private String format = "text";

    DesignCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        DesignText.Format chosen = TargetOptions.choice("--format", format, List.of(DesignText.Format.values()));
        Design design = Job.design(spec, console);
        console.out().print(DesignText.of(design, settings.setting(design.spec(), console), chosen));
        return Exit.DONE;
    }
}
