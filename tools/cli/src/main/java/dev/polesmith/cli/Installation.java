package dev.polesmith.cli;

import dev.polesmith.engine.EngineSandbox;
import dev.polesmith.engine.Engines;
import dev.polesmith.engine.HostFolder;
import dev.polesmith.engine.HostKind;
import dev.polesmith.engine.PluginBuild;
import dev.polesmith.files.OutputUpdate;
import dev.polesmith.files.SpecOrigin;
import dev.polesmith.generate.Output;
import dev.polesmith.generate.Targets;
import dev.polesmith.source.Refusal;
import dev.polesmith.spec.TargetId;
import dev.polesmith.target.GeneratedFile;
import dev.polesmith.text.Lists;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Plans what {@code install} writes and removes. Nothing is touched until the update is published.
 *
 * @param into the folder that the user has named in place of the host's
 */
record Installation(Engines engines, Optional<Path> into, OutputUpdate update) {
    private static final int DEEPEST = 16;

    /** The folder that a target is installed in. */
    Path root(TargetId target) {
        return findRoot(target)
                .orElseThrow(() -> new Refusal(
                        "install",
                        target.title() + " has no folder of its own to install in",
                        "name one with `--into`"
                                + HostKind.rivalOf(target)
                                        .map(plugin -> ", set CS_UDO_DIR or INCDIR, or use `-t " + plugin.word() + "`")
                                        .orElse("")));
    }

    private Optional<Path> findRoot(TargetId target) {
        return into.or(() -> HostKind.of(target).folder().flatMap(folder -> folder.find(engines)));
    }

    private static boolean isNested(TargetId target) {
        return HostKind.of(target).folder().filter(HostFolder::isNested).isPresent();
    }

    private static Path place(TargetId target, Path root, String name) {
        return isNested(target) ? root.resolve(name) : root;
    }

    void add(GeneratedSpec job, Output output) throws IOException {
        String name = job.design().name();
        TargetId target = output.target();
        SpecOrigin origin = new SpecOrigin(job.file(), name);
        Path place = place(target, root(target), name);
        Optional<PluginBuild> build = HostKind.of(target).build();
        if (build.isPresent()) {
            compile(build.get(), output, place, origin);
        }
        for (GeneratedFile file : output.files()) {
            if (build.isEmpty() || !PluginBuild.isSource(file.name())) {
                update.put(place.resolve(file.name()), file.text(), origin);
            }
        }
        Optional<TargetId> rival = HostKind.rivalOf(target);
        rival.ifPresent(other -> findRoot(other).ifPresent(root -> evict(other, place(other, root, name), origin)));
        if (isNested(target) && rival.isPresent()) {
            List<String> names = Lists.concat(loaded(target, name), loaded(rival.get(), name));
            namesakes(root(target), place, names).forEach(path -> update.evict(path, false));
        }
    }

    private void compile(PluginBuild build, Output output, Path place, SpecOrigin origin) throws IOException {
        Receipt earlier = Receipt.at(place, origin.name());
        Map<String, byte[]> libraries = new LinkedHashMap<>();
        try (EngineSandbox sandbox = new EngineSandbox(engines)) {
            for (GeneratedFile file : output.files()) {
                sandbox.write("filter/" + file.name(), file.text());
            }
            for (String library : build.libraries(origin.name())) {
                libraries.put(library, build.build(origin.name(), library, sandbox));
            }
        }
        libraries.forEach(
                (library, content) -> update.putLibrary(place.resolve(library), content, earlier.lists(library)));
        update.put(earlier.path(), Receipt.text(libraries), origin);
    }

    /** The files that a host loads of a target: its libraries, and the filter itself where that is text. */
    private static List<String> loaded(TargetId target, String name) {
        List<String> texts =
                Lists.map(Lists.filter(Targets.of(target).files(), kind -> !kind.companion()), kind -> kind.path(name));
        return Lists.concat(
                Lists.filter(texts, file -> !PluginBuild.isSource(file)),
                HostKind.of(target).build().map(build -> build.libraries(name)).orElse(List.of()));
    }

    /** Takes away what was installed of the filter for the host's other target. */
    private void evict(TargetId rival, Path place, SpecOrigin origin) {
        Receipt receipt = Receipt.at(place, origin.name());
        for (String file : loaded(rival, origin.name())) {
            Path path = place.resolve(file);
            update.evict(path, receipt.lists(file) || update.isOwn(path, origin));
        }
        List<Path> rest = Lists.map(
                Lists.filter(Targets.filesOf(rival, origin.name()), file -> !PluginBuild.isSource(file)),
                place::resolve);
        Lists.filter(Lists.concat(rest, List.of(receipt.path())), path -> update.isOwn(path, origin))
                .forEach(path -> update.evict(path, true));
    }

    /** The files with these names anywhere under the root but in the filter's own place. What cannot be read is passed over. */
    private static List<Path> namesakes(Path root, Path place, List<String> names) throws IOException {
        List<Path> found = new ArrayList<>();
        Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), DEEPEST, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                String name = String.valueOf(file.getFileName());
                if (names.contains(name) && !OutputUpdate.isSameFile(file, place.resolve(name))) {
                    found.add(file);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException fault) {
                return FileVisitResult.CONTINUE;
            }
        });
        return found;
    }
}
