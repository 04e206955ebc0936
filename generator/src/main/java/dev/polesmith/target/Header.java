package dev.polesmith.target;

import dev.polesmith.design.Design;
import dev.polesmith.design.ParallelDesign;
import dev.polesmith.design.StageDesign;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Spec;
import dev.polesmith.spec.Stage;
import dev.polesmith.spec.Unit;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The text that opens every generated file, as paragraphs of lines that are safe inside the target's comments.
 * {@code lead} is the start of {@code about}: the user's banner, and the filter's name and description.
 */
public record Header(List<String> lead, List<String> about, List<String> controls, List<String> origin) {
    private static final String INDENT = "  ";

    /** What the user's banner may say. */
    public record Banner(String name, String spec) {}

    /** The escape keeps the user's text from meaning anything in the target. The flags remake the file. */
    public static Header of(Design design, Options options, String flags, int width, UnaryOperator<String> escape) {
        Spec spec = design.spec();
        Function<List<String>, List<String>> lines = paragraphs -> paragraphs.stream()
                .flatMap(text -> text.isEmpty() ? Stream.of("") : wrapped(text, width))
                .map(escape)
                .toList();
        String description = Words.oneLine(spec.description());
        List<String> lead = new ArrayList<>(banner(design, options));
        lead.add(design.name() + (description.isEmpty() ? "" : ": " + description));
        Optional<String> templates = options.templates().map(folder -> " --templates " + word(folder.name()));
        String command = "polesmith generate " + word(spec.fileName()) + " " + flags + templates.orElse("");
        List<String> origin = List.of(Seal.BLANK + ". Your edits are safe from:", command);
        return new Header(
                lines.apply(lead),
                lines.apply(Stream.concat(lead.stream(), about(design).stream()).toList()),
                lines.apply(spec.controls().stream().map(Header::describe).toList()),
                lines.apply(origin));
    }

    /** An indented paragraph stays so, and its further lines stand deeper. */
    private static Stream<String> wrapped(String text, int width) {
        if (!text.startsWith(INDENT)) {
            return Words.wrap(text, width).stream();
        }
        List<String> lines = Words.wrap(text, width - 3 * INDENT.length());
        return IntStream.range(0, lines.size()).mapToObj(i -> INDENT.repeat(i == 0 ? 1 : 3) + lines.get(i));
    }

    /** A name as one word of a command. */
    private static String word(String name) {
        return name.matches("[\\w.+-]+") ? name : "'" + name + "'";
    }

    private static List<String> banner(Design design, Options options) {
        Banner banner = new Banner(design.name(), design.spec().fileName());
        Optional<String> filled = options.templates().map(folder -> folder.fill("banner", banner));
        String text = filled.orElse("").strip();
        return text.isEmpty() ? List.of() : Lists.map((text + "\n\n").lines().toList(), String::strip);
    }

    private static List<String> about(Design design) {
        Spec spec = design.spec();
        List<String> about = new ArrayList<>(List.of(""));
        about.addAll(outline(design));
        if (spec.inputCount() > 1 || !spec.outputs().isEmpty()) {
            String taken = spec.inputs().isEmpty()
                    ? Words.count(spec.channels(), "channel")
                    : Words.series(Ports.inputs(spec, "input", " "), "and");
            about.add("Takes " + taken + ", and gives " + Words.series(Ports.outputs(spec, "output", " "), "and")
                    + ", in that order.");
        }
        spec.lfos().forEach(lfo -> about.add("LFO '" + Words.lowerCamel(lfo.name()) + "': " + lfo.describe() + "."));
        spec.followers()
                .forEach(follower -> about.add("Follower '"
                        + Words.lowerCamel(follower.control().name()) + "': " + follower.describe() + "."));
        String rate = Unit.HERTZ.show(spec.nominal().rate());
        String defaults = spec.controls().isEmpty() ? "" : "the controls' defaults";
        if (spec.sampleRate().isPresent()) {
            about.add("Hard-coded for a sample rate of " + rate + "."
                    + (defaults.isEmpty() ? "" : " Figures in comments are for " + defaults + "."));
        } else {
            about.add("Follows the sample rate. Figures in comments are for " + rate
                    + (defaults.isEmpty() ? "" : " and " + defaults) + ".");
        }
        return about;
    }

    /** The first of many rows stands for the others. */
    private static List<String> outline(Design design) {
        List<Design.Listed> stages = design.stages();
        List<String> all = design.outline();
        Set<StageDesign> omitted = Collections.newSetFromMap(new IdentityHashMap<>());
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < stages.size(); i++) {
            StageDesign stage = stages.get(i).design();
            Optional<Stage.Copy> copy = stage.stage().copy().filter(Stage.Copy::isOfMany);
            if (!omitted.contains(stage) && copy.map(Stage.Copy::row).orElse(0) == 0) {
                lines.add(all.get(i)
                        + copy.map(first -> " (the first of " + first.rows() + " rows)")
                                .orElse("")
                        + (stage.equations().isEmpty() ? "." : ":"));
                stage.equations().forEach(equation -> lines.add(INDENT + equation));
            } else if (stage instanceof ParallelDesign parallel) {
                parallel.branches().forEach(omitted::addAll);
            }
        }
        return lines;
    }

    private static String describe(Control control) {
        return Words.lowerCamel(control.name()) + ": " + range(control);
    }

    /** As in "20 Hz to 18000 Hz, default 1200 Hz, control rate". */
    public static String range(Control control) {
        Unit unit = control.unit();
        String smoothing = control.smoothSeconds() == 0
                ? ""
                : ", smoothed over " + Unit.MILLISECONDS.show(1000 * control.smoothSeconds());
        return unit.show(control.min()) + " to " + unit.show(control.max()) + ", default "
                + unit.show(control.initial()) + (control.audioRate() ? ", audio rate" : ", control rate") + smoothing;
    }
}
