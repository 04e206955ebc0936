package dev.polesmith.bench;

import dev.polesmith.design.Design;
import dev.polesmith.engine.EngineSandbox;
import dev.polesmith.engine.Engines;
import dev.polesmith.spec.TargetId;
import dev.polesmith.text.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The cost of the tunable and saturating samples in every target. */
record Voices(EngineSandbox scratch, JavaTimer javaTimer, HostTimer hostTimer) {
    static final List<TargetId> TARGETS =
            List.of(TargetId.JAVA, TargetId.CSOUND, TargetId.SUPERCOLLIDER, TargetId.SUPERCOLLIDER_PLUGIN, TargetId.PD);

    private static final String ENDING = ".yaml";

    /** One sample's figures, in the order of the targets. */
    record Costs(String name, List<Figure> figures) {}

    /** The samples that have a control, an LFO or saturation, and one input for each channel. */
    static List<Path> samples(Path root) throws IOException {
        try (Stream<Path> files = Files.list(root.resolve("samples"))) {
            return files.filter(file -> file.toString().endsWith(ENDING))
                    .filter(file -> isAVoice(Polesmith.design(file)))
                    .sorted()
                    .toList();
        }
    }

    private static boolean isAVoice(Design design) {
        return (design.saturates() || !design.spec().movers().isEmpty())
                && design.spec().inputsPerChannel() == 1;
    }

    static String word(Path sample) {
        return String.valueOf(sample.getFileName()).replace(ENDING, "");
    }

    Costs measure(Path sample) throws IOException {
        Design design = Polesmith.design(sample);
        Path folder = scratch.file("voices/" + word(sample));
        Map<TargetId, Figure> figures = new EnumMap<>(TargetId.class);
        for (TargetId target : TARGETS) {
            prepare(sample, design, target, folder)
                    .ifPresent(reason -> figures.put(target, new Figure.Missing(reason)));
        }
        List<TargetId> targets = Lists.filter(TARGETS, target -> !figures.containsKey(target));
        if (!targets.isEmpty()) {
            Polesmith.verify(sample, targets, folder);
        }
        for (TargetId target : targets) {
            try {
                Figure figure = target == TargetId.JAVA
                        ? javaTimer.perVoice(JavaEntry.ours(scratch, sample, List.of()))
                        : hostTimer.perVoice(target, design, folder.resolve(target.word()));
                figures.put(target, figure);
            } catch (Unavailable absent) {
                figures.put(target, absent.figure());
            }
        }
        List<Figure> ordered = TARGETS.stream().map(figures::get).toList();
        System.err.println("bench: " + word(sample) + ": " + Lists.map(ordered, Tables::time));
        return new Costs(word(sample), ordered);
    }

    /** Generates the target's files, or says what keeps the sample from being timed there. */
    private static Optional<String> prepare(Path sample, Design design, TargetId target, Path folder) {
        if (design.spec().nominal().rate() != Signals.RATE) {
            return Optional.of("the spec has another rate");
        }
        return Engines.ofThisMachine().missing(target).or(() -> Polesmith.tryToGenerate(sample, target, folder));
    }
}
