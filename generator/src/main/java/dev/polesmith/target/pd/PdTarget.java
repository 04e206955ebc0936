package dev.polesmith.target.pd;

import dev.polesmith.design.Design;
import dev.polesmith.plan.HostProfile;
import dev.polesmith.plan.HostProfile.Skill;
import dev.polesmith.plan.Precision;
import dev.polesmith.plan.Program;
import dev.polesmith.target.FileKind;
import dev.polesmith.target.GeneratedFile;
import dev.polesmith.target.Header;
import dev.polesmith.target.Options;
import dev.polesmith.target.Performance;
import dev.polesmith.target.PluginBase;
import dev.polesmith.target.TakenNames;
import dev.polesmith.text.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Writes an abstraction and its help patch. */
public final class PdTarget implements PluginBase {
    /** The RMS error of the six digits that Pd saves of each number in a table. */
    private static final double SIX_DIGITS = 1.5e-6;

    private static final int BRIEF_LINES = 8;

    private final Set<String> taken = TakenNames.of(PdTarget.class);

    @Override
    public HostProfile rules() {
        return new HostProfile(
                Precision.SINGLE, PdRules.ALL, SIX_DIGITS, Set.of(Skill.OVERSAMPLES, Skill.READS_DELAYS, Skill.RAMPS));
    }

    @Override
    public List<FileKind> files() {
        return List.of(
                new FileKind("%s~.pd", "#X text 0 0 %s;", false), new FileKind("%s~-help.pd", "#X text 0 0 %s;", true));
    }

    @Override
    public List<String> largeTemplates() {
        return List.of("pd/patch");
    }

    @Override
    public boolean playsSoundFiles() {
        return true;
    }

    @Override
    public Optional<String> meaningOf(String name) {
        return taken.contains(name + "~") ? Optional.of("the Pd object " + name + "~") : Optional.empty();
    }

    @Override
    public List<GeneratedFile> write(Design design, Program program, Performance performance, Options options) {
        Header header = Header.of(design, options, "-t pd", 94, UnaryOperator.identity());
        List<String> whole = Lists.concat(about(header), Lists.concat(List.of(""), header.origin()));
        return List.of(
                file(options, design.name() + "~.pd", new Abstraction(design, program).draw(whole)),
                help(header, design, performance, options));
    }

    @Override
    public List<GeneratedFile> writeFor(
            String plugin, Design design, Program program, Performance performance, Options options) {
        return List.of(help(
                Header.of(design, options, "-t " + plugin, 94, UnaryOperator.identity()),
                design,
                performance,
                options));
    }

    private static List<String> about(Header header) {
        List<String> lines = new ArrayList<>(header.about());
        lines.add("");
        String controls = " and then these controls. Creation arguments set their first values";
        lines.add("Inlets: the audio" + (header.controls().isEmpty() ? "" : controls) + ".");
        lines.addAll(header.controls());
        lines.add("The message \"clear\" at the left inlet resets the filter.");
        return lines;
    }

    private static GeneratedFile help(Header header, Design design, Performance performance, Options options) {
        List<String> brief = Stream.concat(header.lead().stream().limit(BRIEF_LINES), header.origin().stream())
                .toList();
        return file(
                options, design.name() + "~-help.pd", new HelpPatch(design, performance).draw(brief, about(header)));
    }

    private static GeneratedFile file(Options options, String name, Canvas canvas) {
        return options.file(name, "pd/patch", canvas.view());
    }
}
