package dev.polesmith.spec;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The keys that say where a low-pass prototype goes: a cutoff, two edges, or a centre and a width. */
final class TuningKeys {
    private static final Key LOW = new Key("low", "300 Hz");
    private static final Key HIGH = new Key("high", "3 kHz");

    static final Key[] BAND = {LOW, HIGH, Key.CENTER, Key.Q, Key.BANDWIDTH, Key.OCTAVES, Key.DECAY};
    static final Row LOW_ROW = LOW.playable(Unit.HERTZ, "The lower edge of the band");
    static final Row HIGH_ROW = HIGH.playable(Unit.HERTZ, "The upper edge of the band");

    private TuningKeys() {}

    /** The starter with its two variants for a band. */
    static Starter withBands(Starter starter) {
        List<Key> tuning = List.of(Key.MODE, Key.CUTOFF);
        Starter.Line band = Key.MODE.line("bandpass");
        return starter.variant("a band between edges", tuning, band, LOW.line(), HIGH.line("freq"))
                .variant(
                        "a band around a centre",
                        tuning,
                        band,
                        Key.CENTER.line("freq"),
                        Key.Q.line(),
                        Starter.BANDWIDTH,
                        Starter.OCTAVES,
                        Starter.DECAY);
    }

    static Discretisation method(StageFields fields) {
        return fields.method(Key.CUTOFF, LOW, HIGH, Key.CENTER, Key.Q, Key.BANDWIDTH, Key.OCTAVES, Key.DECAY);
    }

    static Optional<Tuning> read(StageFields fields, Mode mode) {
        String reason = "does not apply to a " + mode.title();
        if (!mode.isBand()) {
            fields.refuse(reason, "remove it; this mode takes `cutoff` alone", BAND);
            return Optional.of(new Tuning.Cutoff(fields.value(Key.CUTOFF)));
        }
        String cure = "give `low` and `high`, or `center` with `q`, `bandwidth`, `octaves` or `decay`";
        fields.refuse(reason, cure, Key.CUTOFF);
        if (fields.mentions(LOW) || fields.mentions(HIGH)) {
            fields.refuse(
                    "conflicts with `low` and `high`", cure, Key.CENTER, Key.Q, Key.BANDWIDTH, Key.OCTAVES, Key.DECAY);
            return Optional.of(edges(fields));
        }
        if (!fields.mentions(Key.CENTER)) {
            return fields.has(Key.CUTOFF)
                    ? Optional.empty()
                    : fields.refuse(fields.place(), "this " + mode.title() + " has no frequencies", cure);
        }
        return Optional.of(new Tuning.Centred(fields.value(Key.CENTER), fields.width()));
    }

    /** Checks the frequencies of a stage whose mode is unknown. */
    static Optional<Tuning> asWritten(StageFields fields) {
        Stream.of(Key.CUTOFF, LOW, HIGH, Key.CENTER).filter(fields::has).forEach(fields::value);
        fields.width();
        return Optional.empty();
    }

    private static Tuning edges(StageFields fields) {
        Value low = fields.value(LOW);
        Value high = fields.value(HIGH);
        if (low instanceof Value.Fixed from && high instanceof Value.Fixed to && from.value() >= to.value()) {
            fields.fail(
                    fields.place(LOW),
                    "the band from " + from.show(Unit.HERTZ) + " to " + to.show(Unit.HERTZ) + " is empty",
                    "put `low` below `high`");
        }
        return new Tuning.Edges(low, high);
    }
}
