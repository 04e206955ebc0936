package dev.polesmith.bench;

import dev.polesmith.engine.EngineSandbox;
import dev.polesmith.text.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Has the Faust compiler write a peer, as {@code FaustFilter} in double precision. */
final class Faust {
    static final String COMMAND = "faust";

    private Faust() {}

    static String lowPass(int order) {
        return "process = fi.lowpass(" + order + ", " + Specs.CUTOFF + ");";
    }

    /** A Butterworth low-pass of even order, whose second input is the cutoff. */
    static String sweptLowPass(int order) {
        return IntStream.range(0, order / 2)
                .mapToDouble(section -> 0.5 / Math.cos(Math.PI * (2 * section + 1) / (2 * order)))
                .mapToObj(q -> "fi.svf.lp(cutoff, " + Numbers.exact(q) + ")")
                .collect(Collectors.joining(" : ", "process(x, cutoff) = x : ", ";"));
    }

    static void translate(EngineSandbox scratch, String process, Path folder) throws IOException {
        translate(scratch, process, folder, "java");
    }

    /** The language's word is also the file's ending. */
    static void translate(EngineSandbox scratch, String process, Path folder, String language) throws IOException {
        Path source = Files.writeString(folder.resolve("peer.dsp"), "import(\"stdfaust.lib\");\n" + process + "\n");
        String output = folder.resolve("FaustFilter." + language).toString();
        List<String> command =
                List.of(COMMAND, "-lang", language, "-double", "-cn", "FaustFilter", "-o", output, source.toString());
        Launch.run(scratch, command, Map.of()).succeeded(COMMAND);
    }
}
