package dev.polesmith.guide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Does to a starter what its comments tell a reader to do, going by the text alone. */
final class Edits {
    private static final Pattern QUOTED = Pattern.compile("`([a-z-]+)`");
    private static final String RIVAL = "# In place of `";

    private Edits() {}

    /** Each optional line alone, each block whole, and each block with each line that replaces another. */
    static List<String> of(String starter) {
        List<String> blocks = List.of(starter.split("\n\n"));
        List<String> edits = new ArrayList<>();
        for (String block : blocks.subList(1, blocks.size())) {
            String heading = block.lines().findFirst().orElseThrow();
            String base = blocks.get(0) + "\n";
            for (String key :
                    QUOTED.matcher(heading).results().map(key -> key.group(1)).toList()) {
                base = key.equals("sample-rate") ? base.replace("# sample-rate", "sample-rate") : without(base, key);
            }
            List<String> lines = block.lines()
                    .filter(line -> line.matches(" {4}# [a-z-]+: .*"))
                    .map(line -> line.replaceFirst("# ", "") + "\n")
                    .toList();
            String whole = base;
            for (String line :
                    lines.stream().filter(line -> !line.contains(RIVAL)).toList()) {
                whole += line;
                if (heading.endsWith("Optional:")) {
                    edits.add(base + line);
                }
            }
            edits.add(whole);
            for (String line :
                    lines.stream().filter(line -> line.contains(RIVAL)).toList()) {
                edits.add(without(whole, line.split("`")[1]) + line);
            }
        }
        return edits.stream().distinct().toList();
    }

    private static String without(String spec, String key) {
        String rest = spec.replaceFirst(
                key.equals("controls") ? "(?s)controls:.*?\n(?=chain:)" : "(?m)^ {4}" + key + ":.*\n", "");
        assertThat(rest).as("the starter has the key " + key).isNotEqualTo(spec);
        return rest;
    }
}
