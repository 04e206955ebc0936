package dev.polesmith.target.plugin;

import dev.polesmith.design.Design;
import dev.polesmith.plan.HostProfile;
import dev.polesmith.plan.Precision;
import dev.polesmith.plan.Program;
import dev.polesmith.target.CFunctions;
import dev.polesmith.target.FileKind;
import dev.polesmith.target.GeneratedFile;
import dev.polesmith.target.Header;
import dev.polesmith.target.Options;
import dev.polesmith.target.Performance;
import dev.polesmith.target.PluginBase;
import dev.polesmith.target.Seal;
import dev.polesmith.target.Target;
import dev.polesmith.text.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A plugin is the C header, a wrapper for one host, and a CMake file that builds every plugin in its folder. The host's
 * stock target adds the files that call it and play it.
 */
public abstract class PluginTarget implements Target {
    private final String word;
    private final String ending;
    private final PluginBase header;
    private final PluginBase host;

    /**
     * What the wrapper's template reads.
     *
     * @param mark the words that are given the checksum
     */
    public record Model(Header header, CFunctions api, boolean saturates, String mark) {}

    /** The word is that of the target and of its templates' folder, and the ending that of its wrapper. */
    PluginTarget(String word, String ending, PluginBase header, PluginBase host) {
        this.word = word;
        this.ending = ending;
        this.header = header;
        this.host = host;
    }

    /** Whether the plugin too has this one of the stock target's files. */
    boolean keeps(FileKind kind) {
        return kind.companion();
    }

    /** The hosts run only at whole rates. */
    @Override
    public HostProfile rules() {
        return without(header.rules(), HostProfile.Skill.FRACTIONAL_RATES);
    }

    static HostProfile without(HostProfile rules, HostProfile.Skill lost) {
        List<HostProfile.Skill> kept = Lists.filter(rules.skills(), skill -> skill != lost);
        return new HostProfile(rules.precision(), rules.forms(), rules.tapError(), Set.copyOf(kept));
    }

    @Override
    public double usualDecibels(boolean hard) {
        return rules().wires() == Precision.SINGLE ? header.usualDecibels(hard) : host.usualDecibels(hard);
    }

    @Override
    public List<FileKind> files() {
        List<FileKind> own =
                List.of(new FileKind("%s" + ending, "// %s", false), new FileKind("CMakeLists.txt", "# %s", true));
        return Lists.concat(Lists.concat(header.files(), own), Lists.filter(host.files(), this::keeps));
    }

    @Override
    public List<String> largeTemplates() {
        return header.largeTemplates();
    }

    @Override
    public boolean playsSoundFiles() {
        return host.playsSoundFiles();
    }

    @Override
    public Optional<String> meaningOf(String name) {
        return host.meaningOf(name).or(() -> header.meaningOf(name));
    }

    @Override
    public List<GeneratedFile> write(Design design, Program program, Performance performance, Options options) {
        Model model = new Model(
                Header.of(design, options, "-t " + word, 96, CFunctions::escape),
                CFunctions.of(design, program),
                design.saturates(),
                Seal.BLANK);
        List<GeneratedFile> files = new ArrayList<>(header.writeFor(word, design, program, performance, options));
        files.add(options.file(design.name() + ending, word + "/wrapper", model));
        files.add(options.file("CMakeLists.txt", word + "/cmake", model));
        files.addAll(host.writeFor(word, design, program.hollow(), performance, options));
        return files;
    }
}
