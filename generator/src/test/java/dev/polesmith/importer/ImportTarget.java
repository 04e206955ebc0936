package dev.polesmith.importer;

import dev.polesmith.fuzz.Outcome;
import dev.polesmith.source.Messages;
import dev.polesmith.source.SourceText;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Jazzer's way into the importers. The first byte chooses the options, and the rest is a file in the working folder. */
public final class ImportTarget {
    private static final List<Optional<Double>> RATES =
            List.of(Optional.of(48_000.0), Optional.empty(), Optional.of(1.0), Optional.of(1e7));
    private static final List<Optional<ShelfReading>> SHELVES =
            List.of(Optional.empty(), Optional.of(ShelfReading.CORNER), Optional.of(ShelfReading.CENTER));
    private static final List<String> CHANNELS = List.of("", "L", "R", "9");

    private ImportTarget() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        if (bytes.length == 0) {
            return;
        }
        int choice = bytes[0] & 0xff;
        ImportOptions options = new ImportOptions(
                RATES.get(choice % 4),
                SHELVES.get(choice / 16 % 3),
                Channel.find(CHANNELS.get(choice / 4 % 4)),
                choice >= 192);
        SourceText source = new SourceText("eq.txt", SourceText.decode(Arrays.copyOfRange(bytes, 1, bytes.length)));
        if (staysInItsFolder(source)) {
            Messages messages = new Messages();
            Optional<Importer.Result> spec = Importer.spec(source, "Subject", options, messages);
            Outcome.check(source, spec.isPresent(), messages);
            Outcome.require(spec.isEmpty() || !messages.hasErrors(), "a spec comes with an error", messages.text());
        }
    }

    /** Whether no {@code Include} line starts from a root or climbs to a parent. */
    public static boolean staysInItsFolder(SourceText source) {
        return CommandParser.parse(source, new Messages()).stream()
                .filter(Command.Include.class::isInstance)
                .flatMap(command -> EqualiserReader.paths(source, (Command.Include) command))
                .noneMatch(
                        (Path path) -> path.getRoot() != null || path.toString().contains(".."));
    }
}
