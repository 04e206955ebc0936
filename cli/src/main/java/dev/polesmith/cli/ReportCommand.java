package dev.polesmith.cli;

import dev.polesmith.design.Design;
import dev.polesmith.report.Report;
import dev.polesmith.source.Messages;
import dev.polesmith.spec.Setting;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "report", description = "Writes one offline HTML page of plots, sections and code.")
final class ReportCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "SPEC", description = "A spec file, in YAML or JSON.")
    private Path spec;

    @Mixin
    private SettingOptions settings = new SettingOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            converter = FileName.class,
            description = "The page to write. Default: the filter's name with .html, in the working folder.")
    private @Nullable Path output;

    @Option(names = "--force", description = "Overwrite a file that Polesmith did not write.")
    private boolean force;

    ReportCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Design design = Job.design(spec, console);
        Setting setting = settings.setting(design.spec(), console);
        OutputFile file =
                new OutputFile(output == null ? Path.of(design.name() + ".html") : output, OutputFile.Kind.PAGE, force);
        Messages obstacles = new Messages();
        file.check(spec, obstacles);
        console.report(obstacles);
        Messages messages = new Messages();
        String page = Report.html(design, setting, messages);
        console.report(messages);
        file.write(page);
        console.println(file.path().toString());
        return Exit.DONE;
    }
}
