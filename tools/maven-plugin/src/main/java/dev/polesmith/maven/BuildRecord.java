package dev.polesmith.maven;

import dev.polesmith.files.SpecOrigin;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What the last build made of each spec, so that this one can skip what is unchanged and delete what is left over. */
record BuildRecord(Path file, Map<String, Entry> entries) {

    /**
     * One spec's output.
     *
     * @param input the digest of the spec and the recipe
     * @param files each file's digest, by its path
     * @param warnings what was said of it, to be said again
     */
    record Entry(String input, String name, Map<Path, String> files, String warnings) {
        boolean isIntact() throws IOException {
            for (Map.Entry<Path, String> made : files.entrySet()) {
                if (!holds(made.getKey(), made.getValue())) {
                    return false;
                }
            }
            return true;
        }
    }

    /** A line holds a spec, its input, its name, a file's digest, that file and the warnings, with tabs between them. */
    static BuildRecord read(Path file) throws IOException {
        BuildRecord ledger = new BuildRecord(file, new TreeMap<>());
        if (Files.isRegularFile(file)) {
            String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
            for (String line : text.lines().toList()) {
                String[] cells = line.split("\t", -1);
                if (cells.length >= 5) {
                    String warnings = String.join("\n", List.of(cells).subList(5, cells.length));
                    Entry fresh = new Entry(cells[1], cells[2], new LinkedHashMap<>(), warnings);
                    ledger.entries
                            .computeIfAbsent(cells[0], spec -> fresh)
                            .files()
                            .put(Path.of(cells[4]), cells[3]);
                }
            }
        }
        return ledger;
    }

    Optional<Entry> of(Path spec) {
        return Optional.ofNullable(entries.get(spec.toString()));
    }

    /** The last build's files that none of the current entries has, with what they were made from. */
    Map<Path, SpecOrigin> leftOver(Collection<Entry> current) {
        Map<Path, SpecOrigin> leftOver = new TreeMap<>();
        entries.forEach((spec, entry) -> entry.files()
                .keySet()
                .forEach(made -> leftOver.put(made, new SpecOrigin(Path.of(spec), entry.name()))));
        current.forEach(entry -> leftOver.keySet().removeAll(entry.files().keySet()));
        return leftOver;
    }

    /** What {@link #read} takes, for a whole build's entries. */
    static String text(Map<Path, Entry> current) {
        StringBuilder text = new StringBuilder();
        current.forEach((spec, entry) -> {
            String head = String.join("\t", spec.toString(), entry.input(), entry.name());
            String tail = entry.warnings().replace('\n', '\t') + "\n";
            entry.files()
                    .forEach((made, digest) -> text.append(String.join("\t", head, digest, made.toString(), tail)));
        });
        return text.toString();
    }

    static boolean holds(Path file, String digest) throws IOException {
        return Files.isRegularFile(file) && digest(Files.readAllBytes(file)).equals(digest);
    }

    static String digest(String text) {
        return digest(text.getBytes(StandardCharsets.UTF_8));
    }

    private static String digest(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every JVM has SHA-256", impossible);
        }
    }

    /** Of the names and contents of the files in a folder. */
    static String digestOfAll(Path folder) throws IOException {
        StringBuilder all = new StringBuilder(folder.toString());
        if (Files.isDirectory(folder)) {
            try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
                for (Path each : files.filter(Files::isRegularFile).sorted().toList()) {
                    all.append(each).append(digest(Files.readAllBytes(each)));
                }
            }
        }
        return digest(all.toString());
    }
}
