package dev.polesmith.spec;

import dev.polesmith.source.Place;
import java.util.List;

/** What an instrument sends into the filter. The sources that are synthesised peak at about 1. */
public sealed interface Source {
    Kind kind();

    /** The words that {@code source} takes. */
    enum Kind implements Spelled {
        SAW("saw sawtooth", "a sawtooth"),
        PULSE("pulse square", "a pulse wave"),
        SINE("sine sin", "a sine"),
        PARTIALS("partials additive", "a sum of partials"),
        NOISE("noise white-noise", "white noise"),
        IMPULSE("impulse click", "an impulse"),
        BURST("burst noise-burst", "a burst of noise"),
        FILE("file sound-file sample", "a sound file"),
        INPUT("input live live-input adc", "the live input");

        private final String spellings;
        private final String title;

        Kind(String spellings, String title) {
            this.spellings = spellings;
            this.title = title;
        }

        @Override
        public String spellings() {
            return spellings;
        }

        public String title() {
            return title;
        }

        /** Whether it only sets the filter ringing. */
        public boolean isStruck() {
            return this == IMPULSE || this == BURST;
        }

        public boolean isPitched() {
            return this == SAW || this == PULSE || this == SINE || this == PARTIALS;
        }
    }

    /** A source with no keys of its own. */
    record Plain(Kind kind) implements Source {}

    /** The width is the share of a cycle for which the wave is high. */
    record Pulse(double width) implements Source {
        @Override
        public Kind kind() {
            return Kind.PULSE;
        }
    }

    /** White noise for so many ms at the start of a note. */
    record Burst(Term length) implements Source {
        @Override
        public Kind kind() {
            return Kind.BURST;
        }
    }

    /** A sine at a multiple of the pitch. */
    record Partial(double ratio, double amplitude) {}

    /** The sizes of the amplitudes sum to 1. */
    record Partials(List<Partial> partials) implements Source {
        @Override
        public Kind kind() {
            return Kind.PARTIALS;
        }
    }

    /** The path has forward slashes, and no character that a target's strings give a meaning to. */
    record SoundFile(String path, Place place) implements Source {
        @Override
        public Kind kind() {
            return Kind.FILE;
        }

        /** Whether the hosts look for the file beside the generated one. */
        public boolean isRelative() {
            return !path.matches("(/|[A-Za-z]:/).*");
        }
    }
}
