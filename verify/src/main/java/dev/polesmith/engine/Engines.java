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
        return missingProgram(HostKind.of(target).engines()).or(() -> missingToBuild(target));
    }

    /** What keeps a target's plugin from being compiled here, with the cure. */
    public Optional<String> missingToBuild(TargetId target) {
        return HostKind.of(target)
                .build()
                .flatMap(build -> missingProgram(List.of(build.compiler))
                        .or(() -> headers(build).isPresent()
                                ? Optional.empty()
                                : Optional.of(build.headers.complaint())));
    }

    /** The folder of a host's headers: by its setting, or else in the usual places. */
    Optional<Path> headers(PluginBuild build) {
        HostHeaders headers = build.headers;
        Stream<Path> usual = Stream.concat(
                headers.folders().stream().flatMap(pattern -> matching(root, pattern)),
                inProgramFiles(headers.windowsFolder));
        return variable(headers.setting)
                .map(Engines::path)
                .orElse(usual)
                .filter(folder -> Files.isRegularFile(folder.resolve(headers.file)))
                .map(Path::toAbsolutePath)
                .findFirst();
    }

    private Optional<String> missingProgram(List<Engine> needed) {
        return Lists.find(needed, engine -> find(engine).isEmpty())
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
        return Stream.of(onPath, mac, inProgramFiles(engine.windowsFolder)).flatMap(Function.identity());
    }

    private Stream<Path> inProgramFiles(String pattern) {
        return Stream.of("ProgramFiles", "ProgramFiles(x86)")
                .flatMap(name -> variable(name).stream())
                .flatMap(Engines::path)
                .flatMap(programs -> matching(programs, pattern));
    }

    /** The folder that a variable names. */
    Optional<Path> folder(String name) {
        return variable(name).flatMap(value -> path(value).findFirst());
    }

    /** Windows spells its variables in any letter case. */
    Optional<String> variable(String name) {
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
