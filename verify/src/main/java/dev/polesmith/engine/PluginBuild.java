package dev.polesmith.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** How each host's plugin is compiled, from its source in a sandbox's folder {@code filter}. The options are those of its CMake file. */
public enum PluginBuild {
    CSOUND(Engine.CC, HostHeaders.CSOUND, Platform.current().choose(".so", ".dylib", ".dll")),
    SUPERCOLLIDER(Engine.CXX, HostHeaders.SUPERCOLLIDER, Platform.current().choose(".so", ".scx", ".scx")),
    PD(Engine.CC, HostHeaders.PD, Platform.current().choose("~.pd_linux", "~.pd_darwin", "~.dll"));

    /** Any error, and a warning about a generated file. */
    static final Pattern COMPLAINT = Pattern.compile("\\berror:|filter/\\w+\\.(h|c|cpp):\\d+:\\d+: warning");

    /** The time that the compiler is given for each byte of source, as the samples that could be filtered in it. */
    static final long WORK_PER_BYTE = 100;

    private static final String SUPERNOVA = "_supernova";

    final Engine compiler;
    final HostHeaders headers;
    private final String ending;

    PluginBuild(Engine compiler, HostHeaders headers, String ending) {
        this.compiler = compiler;
        this.headers = headers;
        this.ending = ending;
    }

    /** Whether a generated file is only there to build the plugin from. */
    public static boolean isSource(String file) {
        return file.matches(".*\\.(h|c|cpp)|CMakeLists\\.txt");
    }

    /** The names of a filter's libraries. SuperCollider's second server has one of its own. */
    public List<String> libraries(String name) {
        return this == SUPERCOLLIDER ? List.of(name + ending, name + SUPERNOVA + ending) : List.of(name + ending);
    }

    /** Builds the first library where the host finds it, with the sandbox for its home, and returns its path from there. */
    public String load(String name, EngineSandbox sandbox) throws IOException {
        String folder = this == SUPERCOLLIDER ? HostFolder.extensions() : "filter";
        sandbox.makeFolder(folder);
        String library = folder + "/" + name + ending;
        compile(name, library, sandbox, COMPLAINT);
        return library;
    }

    /** Builds one of the libraries, and returns its bytes. A newer compiler's warnings do not stop this. */
    public byte[] build(String name, String library, EngineSandbox sandbox) throws IOException {
        compile(name, library, sandbox, Pattern.compile("\\berror:"));
        return Files.readAllBytes(sandbox.file(library));
    }

    private void compile(String name, String library, EngineSandbox sandbox, Pattern complaint) throws IOException {
        Path folder = sandbox.engines().headers(this).orElseThrow();
        List<String> arguments =
                new ArrayList<>(List.of("-O3", "-fno-trapping-math", "-fno-math-errno", "-Wall", "-Wextra", "-shared"));
        for (String part : this == SUPERCOLLIDER ? List.of("plugin_interface", "common") : List.of("")) {
            arguments.addAll(List.of("-isystem", folder.resolve(part).toString()));
        }
        if (library.endsWith(SUPERNOVA + ending)) {
            arguments.add("-DSUPERNOVA");
        }
        String source = "filter/" + name;
        arguments.addAll(
                this == SUPERCOLLIDER ? List.of("-std=c++17", source + ".cpp") : List.of("-std=gnu99", source + ".c"));
        arguments.addAll(List.of("-o", library));
        arguments.addAll(Platform.current()
                .choose(
                        List.of("-fPIC", "-lm"),
                        List.of("-undefined", "dynamic_lookup"),
                        this == PD ? List.of(folder.resolveSibling("bin/pd.dll").toString()) : List.of()));
        sandbox.run(compiler, arguments, complaint, WORK_PER_BYTE * Files.size(sandbox.file(source + ".h")));
    }
}
