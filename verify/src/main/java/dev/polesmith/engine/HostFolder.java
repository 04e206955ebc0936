package dev.polesmith.engine;

import dev.polesmith.text.Lists;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The folders in which hosts look for what their user has installed. */
public enum HostFolder {
    /** Csound has one for opcodes in its own language only if the user has named it. */
    CSOUND_INCLUDES,
    CSOUND_PLUGINS,
    /** The language compiles every class in it, at any depth. */
    SUPERCOLLIDER_EXTENSIONS,
    PD_EXTRAS;

    private static final String EXTENSIONS = "SuperCollider/Extensions";

    public Optional<Path> find(Engines engines) {
        Path home = engines.folder("HOME").orElse(Path.of(System.getProperty("user.home")));
        Path local = engines.folder("LOCALAPPDATA").orElse(home.resolve("AppData/Local"));
        Path roaming = engines.folder("APPDATA").orElse(home.resolve("AppData/Roaming"));
        Platform platform = Platform.current();
        return switch (this) {
            case CSOUND_INCLUDES -> firstOf(engines, "CS_UDO_DIR").or(() -> firstOf(engines, "INCDIR"));
            case CSOUND_PLUGINS ->
                engines.folder("CS_USER_PLUGINDIR")
                        .or(() ->
                                Optional.of(platform.choose(home.resolve(".local/lib"), home.resolve("Library"), local)
                                        .resolve("csound/" + csoundVersion(engines) + ".0/plugins64")));
            case SUPERCOLLIDER_EXTENSIONS ->
                engines.folder("XDG_DATA_HOME")
                        .map(data -> data.resolve(EXTENSIONS))
                        .or(() -> Optional.of(
                                platform == Platform.WINDOWS ? local.resolve(EXTENSIONS) : home.resolve(extensions())));
            case PD_EXTRAS ->
                Optional.of(platform.choose(
                        home.resolve(".local/lib/pd/extra"), home.resolve("Library/Pd"), roaming.resolve("Pd")));
        };
    }

    /** Whether the host looks into its subfolders, so that each filter may have one. */
    public boolean isNested() {
        return this == SUPERCOLLIDER_EXTENSIONS;
    }

    /** SuperCollider's folder, from the home. */
    static String extensions() {
        return (Platform.current() == Platform.MAC ? "Library/Application Support/" : ".local/share/") + EXTENSIONS;
    }

    /** Csound also takes a semicolon between the folders of a list, on every system. */
    private static Optional<Path> firstOf(Engines engines, String variable) {
        return engines.variable(variable)
                .flatMap(list ->
                        Lists.find(List.of(list.split("[;" + File.pathSeparator + "]", -1)), part -> !part.isBlank()))
                .map(Path::of);
    }

    /** That of the headers, which a plugin is built for. */
    private static int csoundVersion(Engines engines) {
        Optional<Path> file = engines.headers(PluginBuild.CSOUND).map(folder -> folder.resolve("version.h"));
        try {
            Matcher version = Pattern.compile("define CS_VERSION\\s+\\(?(\\d)")
                    .matcher(file.isPresent() ? Files.readString(file.get()) : "");
            return version.find() ? Integer.parseInt(version.group(1)) : 6;
        } catch (IOException unreadable) {
            return 6;
        }
    }
}
