package dev.polesmith.spec;

import dev.polesmith.source.CurlyQuotes;
import dev.polesmith.source.Messages;
import dev.polesmith.source.Node;
import dev.polesmith.source.Place;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Words;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads numbers with units, as people type them. */
public final class Quantities {
    private static final Pattern NUMBER =
            Pattern.compile("([-+]?(?:\\d{1,400}(?:\\.\\d{0,400})?|\\.\\d{1,400})(?:[eE][-+]?\\d{1,4})?) *(\\p{L}*)");
    private static final Pattern SIGN = Pattern.compile("[-+*/^()%\u00d7]");
    private static final Pattern GROUPED = Pattern.compile("[-+]?\\d[\\d.]*[, '\\u2019_]\\d.*");
    /** Too low for a tone, as in 1.200, or for a rate, as in 48.000, and with a zero that decimals do not need. */
    private static final Pattern THOUSANDS =
            Pattern.compile("(?:1?[1-9]|[12]0)\\.\\d\\d0|(?:24|32|48|96|192)\\.000|22\\.050|44\\.100");
    /** What people call the rates of audio, in kHz. */
    private static final Set<Double> AUDIO_RATES = Set.of(
            8.0, 11.0, 11.025, 12.0, 16.0, 22.0, 22.05, 24.0, 32.0, 44.0, 44.1, 48.0, 88.0, 88.2, 96.0, 176.0, 176.4,
            192.0, 352.8, 384.0, 18.9, 37.8, 705.6);

    /** A rarer rate in kHz, or with its thousands marked, as in 44.056. */
    private static final Pattern KILOHERTZ = Pattern.compile("[1-9]\\d{0,2}\\.\\d{3}");

    private Quantities() {}

    /** The value in the unit's bare scale, checked against the unit's range. */
    public static Optional<Double> read(Node node, Unit unit, Messages messages) {
        return read(node, unit, Names.builtIn(messages));
    }

    /** The same in a spec, whose names an expression may use. */
    static Optional<Double> read(Node node, Unit unit, Names names) {
        Messages messages = names.messages();
        return number(node, unit, names)
                .flatMap(value -> value < unit.least() || value > unit.most()
                        ? outOfRange(node, value, unit, messages)
                        : Optional.of(value));
    }

    /** The same within narrower limits, which are those of the subject. */
    static Optional<Double> within(Node node, Unit unit, double least, double most, String subject, Names names) {
        Messages messages = names.messages();
        return number(node, unit, names)
                .flatMap(value -> value >= least && value <= most
                        ? Optional.of(value)
                        : messages.refuse(
                                node.place(),
                                node.found() + " is out of range for " + subject,
                                "use a value from " + unit.show(least) + " to " + unit.show(most)));
    }

    /** A frequency from 0 to half the rate. */
    public static Optional<Double> inSpectrum(Node node, double rate, Messages messages) {
        return number(node, Unit.HERTZ, messages)
                .flatMap(frequency -> frequency >= 0 && frequency <= rate / 2
                        ? Optional.of(frequency)
                        : messages.refuse(
                                node.place(),
                                node.found() + " is outside the spectrum at a rate of " + Unit.HERTZ.show(rate),
                                "use a frequency from 0 to " + Unit.HERTZ.show(rate / 2)));
    }

    /** The value in the unit's bare scale, whatever its size. */
    public static Optional<Double> number(Node node, Unit unit, Messages messages) {
        return number(node, unit, Names.builtIn(messages));
    }

    static Optional<Double> number(Node node, Unit unit, Names names) {
        return isExpression(node, names)
                ? names.fixed(node, Optional.of(unit))
                        .filter(bound -> suits(bound, node.place(), unit, names.messages()))
                        .map(bound -> ((Term.Constant) bound.term()).value())
                : literal(node, unit, names.messages());
    }

    /** Whether the text is meant as more than a number with a unit. */
    static boolean isExpression(Node node, Names names) {
        String text = node instanceof Node.Scalar scalar ? tidy(scalar.text()) : "";
        Matcher number = NUMBER.matcher(text);
        if (number.matches()) {
            return !number.group(2).isEmpty() && unitOf(node).isEmpty() && names.knows(number.group(2));
        }
        return !GROUPED.matcher(text).matches() && (SIGN.matcher(text).find() || names.knows(text));
    }

    /** Whether an expression has the unit that is wanted. If not, that is reported. */
    static boolean suits(Measured bound, Place place, Unit unit, Messages messages) {
        if (!bound.suits(unit)) {
            messages.error(
                    place,
                    "expected " + unit.noun() + ", but this is " + bound.noun(),
                    bound.hasSymbol()
                            ? bound.unitCure()
                            : unit == Unit.GAIN
                                    ? "write it in dB, or turn a factor into dB with `db(...)`"
                                    : "write it like " + unit.examples());
        }
        return bound.suits(unit);
    }

    /** Whether the text is a number with no unit. */
    static boolean isBare(Node node) {
        Matcher number = NUMBER.matcher(node instanceof Node.Scalar scalar ? tidy(scalar.text()) : "");
        return number.matches() && number.group(2).isEmpty();
    }

    /** One number, with or without a unit. */
    static Optional<Double> literal(Node node, Unit unit, Messages messages) {
        String text = node instanceof Node.Scalar scalar ? tidy(scalar.text()) : "";
        Matcher number = NUMBER.matcher(text);
        if (!number.matches()) {
            return notANumber(node, text, unit, messages);
        }
        OptionalInt power = unit.power(number.group(2));
        if (power.isEmpty()) {
            return messages.refuse(
                    node.place(),
                    Words.quoted(number.group(2)) + " is the wrong unit for " + unit.noun(),
                    "write it like " + unit.examples());
        }
        if (unit == Unit.HERTZ
                && power.getAsInt() == 0
                && THOUSANDS.matcher(number.group(1)).matches()) {
            String small = unit.show(Double.parseDouble(number.group(1)));
            return messages.refuse(
                    node.place(),
                    node.found() + " is ambiguous: its point may mark decimals or thousands",
                    "write `" + number.group(1).replace(".", "") + "` if it marks thousands, or `" + small + "`");
        }
        return Optional.of(Double.parseDouble(new BigDecimal(number.group(1))
                .scaleByPowerOfTen(power.getAsInt())
                .toString()));
    }

    /** The first unit that takes the text's suffix, for a value whose use is unknown. */
    static Optional<Unit> unitOf(Node node) {
        Matcher number = NUMBER.matcher(node instanceof Node.Scalar scalar ? tidy(scalar.text()) : "");
        if (!number.matches() || number.group(2).isEmpty()) {
            return Optional.empty();
        }
        return Stream.of(Unit.values())
                .filter(unit -> unit.power(number.group(2)).isPresent())
                .findFirst();
    }

    /** A sample rate, from 1 Hz. It need not be whole. */
    public static Optional<Double> sampleRate(Node node, Messages messages) {
        return sampleRate(node, Names.builtIn(messages));
    }

    static Optional<Double> sampleRate(Node node, Names names) {
        Messages messages = names.messages();
        return read(node, Unit.HERTZ, names).flatMap(rate -> {
            if (unitOf(node).isEmpty()
                    && (AUDIO_RATES.contains(rate)
                            || (isBare(node)
                                    && KILOHERTZ.matcher(Numbers.exact(rate)).matches()))) {
                return messages.refuse(
                        node.place(),
                        "a sample rate of " + node.found() + " may be in kHz or in Hz",
                        "write `" + Numbers.brief(rate) + " kHz` for audio, or `" + Unit.HERTZ.show(rate) + "`");
            }
            // An expression for a whole rate may miss it in the last digit.
            double meant = Math.abs(rate - Math.rint(rate)) < 1e-14 * rate ? Math.rint(rate) : rate;
            return meant >= 1
                    ? Optional.of(meant)
                    : messages.refuse(
                            node.place(),
                            "a sample rate of " + Unit.HERTZ.show(rate) + " is below 1 Hz",
                            "give the samples in a second; for slower ones count in minutes or hours, in the rate and in every frequency");
        });
    }

    private static String tidy(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replace('\u2212', '-')
                .replace('\u2013', '-')
                .strip();
    }

    private static Optional<Double> notANumber(Node node, String text, Unit unit, Messages messages) {
        if (GROUPED.matcher(text).matches()) {
            return messages.refuse(
                    node.place(),
                    node.found() + " is ambiguous: its separator may mark decimals or thousands",
                    "write decimals with a point (`0.5`) and thousands with no separator (`1200`)");
        }
        return messages.refuse(
                node.place(),
                "expected " + unit.noun() + ", but found " + node.found(),
                CurlyQuotes.cure(text).orElse("write it like " + unit.examples()));
    }

    private static Optional<Double> outOfRange(Node node, double value, Unit unit, Messages messages) {
        if (unit == Unit.LOSS && value < 0) {
            return messages.refuse(
                    node.place(),
                    "a loss is given in positive dB, but this is " + node.found(),
                    "write `" + unit.show(-value) + "`");
        }
        return messages.refuse(
                node.place(),
                node.found() + " is out of range for " + unit.noun(),
                "use a value from " + unit.show(unit.least()) + " to " + unit.show(unit.most()));
    }
}
