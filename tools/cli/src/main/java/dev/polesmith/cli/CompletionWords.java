package dev.polesmith.cli;

import dev.polesmith.importer.ShelfReading;
import dev.polesmith.spec.Spelled;
import dev.polesmith.spec.StageTypes;
import dev.polesmith.spec.TargetId;
import dev.polesmith.table.Notation;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** The words that the shell offers for an argument. Picocli takes each list as a class. */
abstract class CompletionWords implements Iterable<String> {
    private final List<String> words;

    private CompletionWords(Spelled... words) {
        this.words = Stream.of(words).map(Spelled::word).toList();
    }

    @Override
    public Iterator<String> iterator() {
        return words.iterator();
    }

    static final class Types extends CompletionWords {
        Types() {
            super(StageTypes.ALL.toArray(Spelled[]::new));
        }
    }

    static final class Targets extends CompletionWords {
        Targets() {
            super(TargetId.values());
        }
    }

    static final class Formats extends CompletionWords {
        Formats() {
            super(DesignCommand.FORMATS.toArray(Spelled[]::new));
        }
    }

    static final class Samples extends CompletionWords {
        Samples() {
            super(SoundOptions.FORMATS.toArray(Spelled[]::new));
        }
    }

    static final class Marks extends CompletionWords {
        Marks() {
            super(Notation.values());
        }
    }

    static final class Shelves extends CompletionWords {
        Shelves() {
            super(ShelfReading.values());
        }
    }
}
