package dev.polesmith.engine;

import dev.polesmith.spec.TargetId;
import dev.polesmith.text.Lists;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Looks for each engine by its setting, then on the PATH, then in its usual folders.
 *
 * @param root where the usual macOS folders start
 * @param patience how long an engine may take over a small job; larger jobs get more
 */
public record Engines(Map<String, String> environment, Path root, Duration patience) {
    public static Engines ofThisMachine() {
        return new Engines(System.getenv(), Path.of("/"), Duration.ofSeconds(60));
    }

    public Optional<Path> find(Engine engine) {
        Optional<String> set = variable(engine.setting());
        List<String> names = Lists.map(List.of(".com", ".exe", ""), ending -> engine.command() + ending);
        Function<Path, Stream<Path>> inside = folder -> names.stream().map(folder::resolve);
        Stream<Path> candidates =
                set.isPresent() ? path(set.get()) : folders(engine).flatMap(inside);
        return candidates
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .map(Path::toAbsolutePath)
                .findFirst();
    }

    /** What keeps a target from being verified here, with the cure. */
    public Optional<String> missing(TargetId target) {
        boolean lacksHeaders = HostKind.of(target).has(HostKind.Trait.NEEDS_PLUGIN_HEADERS)
                && pluginHeaders().isEmpty();
        return missingProgram(target)
                .or(() -> lacksHeaders
                        ? Optional.of(
                                "SuperCollider's headers were not found; install them (Debian: apt-get install supercollider-dev), or set POLESMITH_SC_HEADERS to the folder `include` of its source")
                        : Optional.empty());
    }

    /** The folder that holds {@code plugin_interface}. */
    Optional<Path> pluginHeaders() {
        return variable("POLESMITH_SC_HEADERS")
                .map(Engines::path)
                .orElse(Stream.of("usr", "usr/local", "opt/homebrew")
                        .map(prefix -> root.resolve(prefix + "/include/SuperCollider")))
                .filter(folder -> Files.isDirectory(folder.resolve("plugin_interface")))
                .map(Path::toAbsolutePath)
                .findFirst();
    }

    private Optional<String> missingProgram(TargetId target) {
        return Lists.find(HostKind.of(target).engines(), engine -> find(engine).isEmpty())
                .map(engine -> variable(engine.setting()).isPresent()
                        ? engine.setting() + " names no program; correct it, or unset it and " + engine.installation
                        : engine.command() + " was not found; " + engine.installation + ", or set " + engine.setting()
                                + " to its file");
    }

    private Stream<Path> folders(Engine engine) {
        Stream<Path> onPath = variable("PATH").stream()
                .flatMap(list -> Stream.of(list.split(File.pathSeparator, -1)))
                .filter(folder -> !folder.isEmpty())
                .flatMap(Engines::path);
        Stream<Path> mac = engine.macFolders().stream().flatMap(pattern -> matching(root, pattern.substring(1)));
        Stream<Path> windows = Stream.of("ProgramFiles", "ProgramFiles(x86)")
                .flatMap(name -> variable(name).stream())
                .flatMap(Engines::path)
                .flatMap(programs -> matching(programs, engine.windowsFolder));
        return Stream.of(onPath, mac, windows).flatMap(Function.identity());
    }

    /** Windows spells its variables in any letter case. */
    private Optional<String> variable(String name) {
        List<String> spellings = Lists.filter(environment.keySet(), name::equalsIgnoreCase);
        return Lists.find(Lists.map(spellings, environment::get), value -> !value.isBlank());
    }

    private static Stream<Path> path(String text) {
        try {
            return Stream.of(Path.of(text));
        } catch (InvalidPathException unusable) {
            return Stream.empty();
        }
    }

    /** The folders that match a pattern, with the highest version first. */
    private static Stream<Path> matching(Path folder, String pattern) {
        String[] parts = pattern.split("/", 2);
        List<Path> matches = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, parts[0])) {
            entries.forEach(matches::add);
        } catch (IOException absent) {
            return Stream.empty();
        }
        matches.sort(Comparator.reverseOrder());
        return parts.length == 1 ? matches.stream() : matches.stream().flatMap(match -> matching(match, parts[1]));
    }
}
