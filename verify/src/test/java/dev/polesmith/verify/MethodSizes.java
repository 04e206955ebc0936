package dev.polesmith.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Measures a generated class as javac compiles it. javac itself refuses a method of more than 64 KB. */
final class MethodSizes {
    private static final Pattern METHOD_OR_OFFSET = Pattern.compile("(?m)^  \\S.*?(\\w+|\\{})(?:\\(.*)?;$|^ +(\\d+): ");
    private static final Pattern RUN_ONCE = Pattern.compile(
            "\\{}|Subject|Channel|N\\w+|reset|settle\\w*|setUp\\w+|taps\\d+|loopTaps\\d+|gains\\w*|diagram\\w+");

    private MethodSizes() {}

    /** The offset of the last instruction of the longest method that runs while the filter processes. */
    static int longestHot(Fixture fixture, Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve(fixture.design().name() + ".java"), fixture.text(".java"));
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        int code = ToolProvider.getSystemJavaCompiler()
                .run(null, log, log, "-proc:none", "--add-modules", "jdk.incubator.vector", file.toString());
        assertThat(code).as(log.toString()).isZero();
        StringWriter listing = new StringWriter();
        try (Stream<Path> files = Files.list(folder)) {
            String[] arguments = Stream.concat(
                            Stream.of("-p", "-c"), files.map(Path::toString).filter(name -> name.endsWith(".class")))
                    .toArray(String[]::new);
            java.util.spi.ToolProvider.findFirst("javap")
                    .orElseThrow()
                    .run(new PrintWriter(listing), new PrintWriter(listing), arguments);
        }
        Map<String, Integer> sizes = new HashMap<>();
        String method = "";
        for (Matcher found = METHOD_OR_OFFSET.matcher(listing.toString()); found.find(); ) {
            if (found.group(1) != null) {
                method = found.group(1);
            } else if (!RUN_ONCE.matcher(method).matches()) {
                sizes.merge(method, Integer.parseInt(found.group(2)), Math::max);
            }
        }
        assertThat(sizes).containsKey("process");
        return sizes.values().stream().max(Integer::compare).orElseThrow();
    }
}
