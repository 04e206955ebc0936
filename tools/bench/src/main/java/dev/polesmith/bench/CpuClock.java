package dev.polesmith.bench;

import dev.polesmith.engine.Engine;
import dev.polesmith.engine.EngineSandbox;
import dev.polesmith.engine.Engines;
import dev.polesmith.text.Templates;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Takes an engine's CPU time, by starting it from a shell script that notes what its child used. */
final class CpuClock {
    private static final String FILE = "cpu-time.txt";
    private static final Pattern TIME = Pattern.compile("(\\d+)m(\\d+)[.,](\\d+)s");

    /** The model of the script. */
    public record Script(String program, String file) {}

    private CpuClock() {}

    /** This machine's engines, with those that render sound behind the script. */
    static Engines engines(EngineSandbox scratch) throws IOException {
        Engines real = Engines.ofThisMachine();
        Map<String, String> environment = new HashMap<>(real.environment());
        for (Engine engine : List.of(Engine.CSOUND, Engine.SCSYNTH, Engine.PD)) {
            Optional<Path> program = real.find(engine);
            if (program.isPresent()) {
                environment.put(
                        engine.setting(),
                        script(scratch, program.get(), engine.command(), FILE).toString());
            }
        }
        return new Engines(environment, real.root(), real.patience());
    }

    /** A program behind the script, which leaves its time in this sandbox wherever it is run from. */
    static Path timed(EngineSandbox scratch, Path program) throws IOException {
        return script(
                scratch, program, "program", "'" + scratch.file(FILE).toString().replace("'", "'\\''") + "'");
    }

    private static Path script(EngineSandbox scratch, Path program, String name, String file) throws IOException {
        Path script =
                scratch.write("timed/" + name, Templates.fill("bench/timed", new Script(program.toString(), file)));
        return Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwx------"));
    }

    /** The user and system seconds of the last render in a sandbox, which can be taken once. */
    static double take(EngineSandbox sandbox) throws IOException {
        List<String> lines = Files.readAllLines(sandbox.file(FILE));
        Files.delete(sandbox.file(FILE));
        List<MatchResult> times =
                TIME.matcher(lines.get(lines.size() - 1)).results().toList();
        if (times.size() != 2) {
            throw new Failure("the shell's `times` printed " + lines);
        }
        return times.stream()
                .mapToDouble(time -> 60 * Double.parseDouble(time.group(1))
                        + Double.parseDouble(time.group(2) + "." + time.group(3)))
                .sum();
    }
}
