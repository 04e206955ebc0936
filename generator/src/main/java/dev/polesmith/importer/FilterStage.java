package dev.polesmith.importer;

import dev.polesmith.source.Messages;
import dev.polesmith.spec.Unit;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Turns a filter into the stage with the same Audio EQ Cookbook section, by Equalizer APO's meanings. */
final class FilterStage {
    /** Enough for a derived number to leave the response as it is, and still be read. */
    private static final int DIGITS = 10;

    private static final double DEFAULT_SLOPE = 0.9;
    private static final double STEEPEST_PLAIN_SLOPE_DB = 12;
    private static final double NOTCH_Q = 30;

    private final Command.Filter filter;
    private final FilterType type;
    private final Equaliser equaliser;
    private final ImportOptions options;
    private final Messages messages;
    private final Map<Field, Double> values = new EnumMap<>(Field.class);
    private final List<String> remarks = new ArrayList<>();

    private FilterStage(Command.Filter filter, Equaliser equaliser, ImportOptions options, Messages messages) {
        this.equaliser = equaliser;
        this.filter = filter;
        this.type = filter.type();
        this.options = options;
        this.messages = messages;
    }

    static Optional<ImportedStage> of(
            Command.Filter filter, Equaliser equaliser, DecimalMark mark, ImportOptions options, Messages messages) {
        int errors = messages.errorCount();
        FilterStage stage = new FilterStage(filter, equaliser, options, messages);
        filter.fields().forEach((field, token) -> stage.read(field, token, mark));
        stage.checkFields();
        if (messages.errorCount() > errors) {
            return Optional.empty();
        }
        return filter.type().isShelf() ? stage.shelf() : stage.plain();
    }

    /** Whether {@link ShelfReading} decides the filter's response. */
    static boolean hasTwoReadings(Command.Filter filter) {
        Token gain = filter.fields().get(Field.GAIN);
        return (filter.type() == FilterType.LOW_SHELF || filter.type() == FilterType.HIGH_SHELF)
                && (filter.fields().containsKey(Field.Q) || filter.fields().containsKey(Field.SLOPE))
                && gain != null
                && !gain.isZero();
    }

    private void read(Field field, Token token, DecimalMark mark) {
        if (field == Field.DECAY) {
            remarks.add("T60 adds nothing to the gain and Q");
            return;
        }
        Optional<Double> value = field == Field.HERTZ ? mark.hertz(token, messages) : token.number(messages);
        if (field != Field.GAIN && value.orElse(1.0) <= 0) {
            messages.error(
                    token.place(),
                    field.noun + " must be above zero, but this is " + token.quoted(),
                    "correct it, or switch the filter off");
        }
        value.ifPresent(number -> values.put(field, number));
    }

    private void checkFields() {
        List<Field> widths = Stream.of(Field.SLOPE, Field.Q, Field.OCTAVES, Field.SIXTIETHS)
                .filter(this::has)
                .toList();
        if (!has(Field.HERTZ) && !has(Field.KILOHERTZ)) {
            refuse("needs a frequency", "add one, as in `Fc 1000 Hz`");
        }
        if (type.hasGain() && !has(Field.GAIN)) {
            refuse("needs a gain", "add one, as in `Gain -3 dB`");
        }
        if (widths.isEmpty() && (type == FilterType.PEAK || type == FilterType.ALLPASS)) {
            refuse("needs a width", "add one, as in `Q 1.4` or `BW Oct 1`");
        }
        if (widths.size() > 1) {
            refuse("has " + Words.series(Lists.map(widths, width -> width.noun), "and"), "keep one of them");
        }
        Field foreign = type.isShelf() ? Field.OCTAVES : Field.SLOPE;
        widths.stream()
                .filter(width ->
                        width == foreign || !type.hasWidth() || (width == Field.SIXTIETHS && type != FilterType.PEAK))
                .forEach(width -> refuse("cannot take " + width.noun, "delete it, or choose another type"));
        if (!type.hasGain() && value(Field.GAIN) != 0) {
            refuse("cannot take a gain", "delete it, as Equalizer APO ignores it, or put it on a `Preamp` line");
        }
    }

    private Optional<ImportedStage> plain() {
        if (has(Field.OCTAVES)) {
            double rate = options.workingRate();
            if (frequency() >= rate / 2) {
                return refuse(
                        "lies at or above half the rate of " + Unit.HERTZ.show(rate) + ", where `BW Oct` has no Q",
                        "lower the frequency, or give a higher `--rate`");
            }
            double omega = 2 * Math.PI * frequency() / rate;
            double exponent = StrictMath.log(2) / 2 * value(Field.OCTAVES) * omega / StrictMath.sin(omega);
            remarks.add("BW Oct " + Numbers.exact(value(Field.OCTAVES)) + " at a rate of " + Unit.HERTZ.show(rate));
            return stage(frequency(), Optional.of(1 / (2 * StrictMath.sinh(exponent))));
        }
        if (has(Field.SIXTIETHS)) {
            remarks.add("BW/60 " + Numbers.exact(value(Field.SIXTIETHS)));
            return stage(frequency(), Optional.of(60 / (Math.sqrt(2) * value(Field.SIXTIETHS))));
        }
        double q = equaliser.cookbookQ(value(Field.Q), value(Field.GAIN));
        if (q != value(Field.Q)) {
            remarks.add("the equaliser's own Q is " + Numbers.exact(value(Field.Q)));
        }
        Optional<Double> usual = type == FilterType.NOTCH ? Optional.of(NOTCH_Q) : Optional.empty();
        return stage(frequency(), has(Field.Q) ? Optional.of(q) : usual);
    }

    private Optional<ImportedStage> shelf() {
        double a = StrictMath.pow(10, value(Field.GAIN) / 40);
        double q = value(Field.Q);
        double slope = has(Field.SLOPE) ? value(Field.SLOPE) / STEEPEST_PLAIN_SLOPE_DB : DEFAULT_SLOPE;
        if (has(Field.Q)) {
            slope = 1 / ((1 / (q * q) - 2) / (a + 1 / a) + 1);
        } else {
            double square = (a + 1 / a) * (1 / slope - 1) + 2;
            if (square <= 0) {
                return refuse("has a slope too steep for its gain", "use a slope of 12 dB or less, or give a Q");
            }
            q = 1 / Math.sqrt(square);
            remarks.add("slope S = " + Numbers.brief(slope));
        }
        if (!hasTwoReadings(filter)) {
            return stage(frequency(), Optional.of(q));
        }
        if (options.shelves().orElse(ShelfReading.CORNER) == ShelfReading.CENTER) {
            remarks.add("Fc read as the centre");
            return stage(frequency(), Optional.of(q));
        }
        remarks.add("Fc " + Unit.HERTZ.show(frequency()) + " read as the corner");
        double factor = StrictMath.pow(10, Math.abs(value(Field.GAIN)) / (80 * slope));
        return stage(type == FilterType.LOW_SHELF ? frequency() * factor : frequency() / factor, Optional.of(q));
    }

    private Optional<ImportedStage> stage(double frequency, Optional<Double> q) {
        if (!Double.isFinite(frequency) || !Double.isFinite(q.orElse(1.0))) {
            return refuse("has a gain or width too extreme to compute", "check its numbers");
        }
        List<String> keys = new ArrayList<>(List.of("type: " + type.stage));
        if (!type.mode.isEmpty()) {
            keys.add("mode: " + type.mode);
        }
        keys.add((type == FilterType.PEAK ? "center: " : "cutoff: ") + Numbers.rounded(frequency, DIGITS) + " Hz");
        if (type.hasGain()) {
            keys.add("gain: " + Numbers.exact(value(Field.GAIN)) + " dB");
        }
        q.ifPresent(width -> keys.add("q: " + Numbers.rounded(width, DIGITS)));
        remarks.add(0, filter.word().text());
        return Optional.of(new ImportedStage.Parametric(filter.place(), keys, String.join(", ", remarks)));
    }

    private boolean has(Field field) {
        return filter.fields().containsKey(field);
    }

    private double value(Field field) {
        return values.getOrDefault(field, 0.0);
    }

    private double frequency() {
        return has(Field.KILOHERTZ) ? 1000 * value(Field.KILOHERTZ) : value(Field.HERTZ);
    }

    private Optional<ImportedStage> refuse(String fault, String cure) {
        return messages.refuse(filter.word().place(), "this " + filter.word().quoted() + " filter " + fault, cure);
    }
}
