package dev.polesmith.cli;

import dev.polesmith.design.Design;
import dev.polesmith.files.OutputUpdate;
import dev.polesmith.files.SpecOrigin;
import dev.polesmith.report.Report;
import dev.polesmith.source.Messages;
import dev.polesmith.spec.Setting;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "report", description = "Writes one offline HTML page of plots, sections and code.")
final class ReportCommand extends AnalysisCommand {

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            converter = FileName.class,
            description = "The page to write. Default: the filter's name with .html, in the working folder.")
    private @Nullable Path output;

    @Option(names = "--force", description = "Replace a file of yours, and keep it as FILE.old.")
    private boolean force;

    @Override
    void show(Design design, Setting setting) {

        Messages messages = new Messages();
        String page = Report.html(design, setting, messages);
        console().report(messages);
        OutputUpdate update = update(List.of(spec), force);
        update.put(output == null ? defaultPath(design) : output, page, new SpecOrigin(spec, design.name()));
        write(update);
    }

    private static Path defaultPath(Design design) {
        String stem = design.spec().fileName().replaceFirst("\\.[^.]*$", "");
        return Path.of((design.name().equals("Unnamed") ? stem : design.name()) + ".html");
    }
}
