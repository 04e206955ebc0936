package dev.polesmith.cli;

import dev.polesmith.target.Seal;
import dev.polesmith.text.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;

/** The file beside a filter's installed libraries that holds their checksums, and so tells them from the user's. */
record Receipt(Path path) {
    static Receipt at(Path folder, String name) {
        return new Receipt(folder.resolve(name + ".receipt"));
    }

    static String text(Map<String, byte[]> libraries) {
        String lines =
                Lists.join("", libraries.entrySet(), library -> line(library.getKey(), library.getValue()) + "\n");
        return Seal.apply("# " + Seal.BLANK
                + ". `polesmith install` replaces only the libraries that are listed here.\n" + lines);
    }

    private static String line(String library, byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content)) + "  " + library;
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every JDK has SHA-256", impossible);
        }
    }

    /** Whether the library is there, and is as it was installed. */
    boolean lists(String library) {
        try {
            return Files.readAllLines(path).contains(line(library, Files.readAllBytes(path.resolveSibling(library))));
        } catch (IOException missing) {
            return false;
        }
    }
}
