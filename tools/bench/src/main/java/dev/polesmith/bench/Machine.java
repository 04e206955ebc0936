package dev.polesmith.bench;

import dev.polesmith.engine.Engine;
import dev.polesmith.engine.EngineSandbox;
import dev.polesmith.engine.Engines;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Words;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.openjdk.jmh.util.Version;

/** The hardware and the versions that a run's figures belong to. */
final class Machine {
    private static final Pattern VERSION = Pattern.compile("\\d+(\\.\\d+)+");
    private static final String IIRJ = "/META-INF/maven/uk.me.berndporr/iirj/pom.properties";

    private Machine() {}

    static String describe(EngineSandbox scratch) throws IOException {
        List<String> parts = new ArrayList<>(List.of(
                processor() + ", " + Words.count(Runtime.getRuntime().availableProcessors(), "core"),
                System.getProperty("os.name") + " " + System.getProperty("os.arch"),
                System.getProperty("java.vm.name") + " " + System.getProperty("java.version"),
                "JMH " + Version.getPlainVersion(),
                "iirj " + iirj()));
        version(scratch, Faust.COMMAND, "--version").ifPresent(found -> parts.add("Faust " + found));
        for (Engine engine : List.of(Engine.CSOUND, Engine.SCSYNTH, Engine.PD, Engine.CXX)) {
            Optional<Path> program = Engines.ofThisMachine().find(engine);
            String flag = Map.of(Engine.SCSYNTH, "-v", Engine.PD, "-version").getOrDefault(engine, "--version");
            if (program.isPresent()) {
                version(scratch, program.get().toString(), flag)
                        .ifPresent(found -> parts.add(engine.command() + " " + found));
            }
        }
        return String.join("; ", parts) + ".";
    }

    private static String processor() throws IOException {
        Path table = Path.of("/proc/cpuinfo");
        List<String> lines = Files.isReadable(table) ? Files.readAllLines(table) : List.of();
        Optional<String> model = Lists.find(lines, line -> line.startsWith("model name"));
        return model.map(line -> line.substring(line.indexOf(':') + 1).strip()).orElse("An unnamed processor");
    }

    private static String iirj() throws IOException {
        Properties properties = new Properties();
        try (InputStream stream = Machine.class.getResourceAsStream(IIRJ)) {
            if (stream != null) {
                properties.load(stream);
            }
        }
        return properties.getProperty("version", "of unknown version");
    }

    private static Optional<String> version(EngineSandbox scratch, String program, String flag) throws IOException {
        try {
            String log = Launch.run(scratch, List.of(program, flag), Map.of()).log();
            return VERSION.matcher(log).results().map(MatchResult::group).findFirst();
        } catch (Unavailable absent) {
            return Optional.empty();
        }
    }
}
