package dev.polesmith.spec;

import dev.polesmith.source.Messages;
import dev.polesmith.source.Node;
import dev.polesmith.text.Words;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Pitches as note names, MIDI note numbers and frequencies, in equal temperament with A4 at 440 Hz. */
public final class Pitches {
    private static final Pattern NAME = Pattern.compile("([A-G])([#\u266fb\u266d]?)(-1|\\d)");
    private static final List<String> NAMES = List.of("C", "C#", "D", "Eb", "E", "F", "F#", "G", "Ab", "A", "Bb", "B");
    static final double LOWEST = 8;
    static final double HIGHEST = 20_000;

    private Pitches() {}

    public static double hertz(double midi) {
        return 440 * StrictMath.pow(2, (midi - 69) / 12);
    }

    public static double midi(double hertz) {
        return 69 + 12 * StrictMath.log(hertz / 440) / StrictMath.log(2);
    }

    /** As in "Eb3", if the frequency is that of a note. */
    public static Optional<String> name(double hertz) {
        int key = (int) Math.round(midi(hertz));
        return Math.abs(midi(hertz) - key) < 1e-6
                ? Optional.of(NAMES.get(Math.floorMod(key, 12)) + (Math.floorDiv(key, 12) - 1))
                : Optional.empty();
    }

    /** The frequency of a note whose name starts with a capital. */
    static Optional<Double> note(String text) {
        Matcher name = NAME.matcher(text);
        if (!name.matches()) {
            return Optional.empty();
        }
        int accidental = name.group(2).isEmpty() ? 0 : "#\u266f".contains(name.group(2)) ? 1 : -1;
        return Optional.of(
                hertz(12 * (Integer.parseInt(name.group(3)) + 1) + NAMES.indexOf(name.group(1)) + accidental));
    }

    /** A note's name or a frequency, in Hz. */
    static Optional<Double> read(Node node, Names names) {
        Messages messages = names.messages();
        String text = node instanceof Node.Scalar scalar ? scalar.text().strip() : "";
        Optional<Double> note = note(Words.capitalised(text.toLowerCase(Locale.ROOT)));
        if (note.isPresent()
                && names.spelling(text).filter(name -> !names.isControl(node)).isEmpty()) {
            return note;
        }
        if (!text.matches("[-+.\\d].*") && !Quantities.isExpression(node, names)) {
            return messages.refuse(
                    node.place(),
                    "expected a pitch, but found " + node.found(),
                    "write a note with its octave, like `C4`, `F#2` or `Bb3`, or a frequency like `220 Hz`");
        }
        if (text.matches("\\d{1,2}|1[01]\\d|12[0-7]")) {
            return messages.refuse(
                    node.place(),
                    "a pitch of " + node.found() + " may be a MIDI note number or a frequency",
                    "write `" + name(hertz(Integer.parseInt(text))).orElseThrow() + "` for that note, or `" + text
                            + " Hz`");
        }
        return Quantities.within(node, Unit.HERTZ, LOWEST, HIGHEST, "a pitch", names);
    }
}
