package dev.polesmith.engine;

import dev.polesmith.design.Design;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Compiles a generated plugin into the folder where the server, with the sandbox for its home, looks for extensions. */
public final class PluginBuild {
    private static final Pattern COMPLAINT = Pattern.compile("\\berror\\b|filter/\\w+\\.cpp:\\d+:\\d+: warning");

    /** The time that the compiler is given for each byte of source, as the samples that could be filtered in it. */
    private static final long WORK_PER_BYTE = 100;

    private PluginBuild() {}

    static Host open(Design design, EngineSandbox sandbox) throws IOException {
        build(design.name(), sandbox);
        return new ScHost(design, sandbox, false);
    }

    public static void build(String name, EngineSandbox sandbox) throws IOException {
        boolean mac = System.getProperty("os.name", "").startsWith("Mac");
        Path folder = sandbox.makeFolder(
                (mac ? "Library/Application Support" : ".local/share") + "/SuperCollider/Extensions");

        Path headers = sandbox.engines().pluginHeaders().orElseThrow();
        List<String> arguments = new ArrayList<>(List.of("-std=c++17", "-O2", "-Wall", "-shared", "-fPIC"));
        for (String part : List.of("plugin_interface", "common")) {
            arguments.addAll(List.of("-isystem", headers.resolve(part).toString()));
        }
        Path plugin = folder.resolve(name + (mac ? ".scx" : ".so"));
        arguments.addAll(List.of("filter/" + name + ".cpp", "-o", plugin.toString()));
        sandbox.run(
                Engine.CXX, arguments, COMPLAINT, WORK_PER_BYTE * Files.size(sandbox.file("filter/" + name + ".cpp")));
    }
}
