package dev.polesmith.export;

import dev.polesmith.spec.Spelled;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Numbers;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;

/** The tools that a design can be written for, with what each can hold. */
public enum ExportFormat implements Spelled {
    MINIDSP("a miniDSP bank", 10, Trait.ADDS_FEEDBACK, Trait.FLOAT_COEFFICIENTS, Trait.PLAIN_DECIMALS),
    CAMILLADSP("CamillaDSP", Integer.MAX_VALUE, Trait.CHANNELS, Trait.DELAYS, Trait.CONVOLUTIONS, Trait.GAINS),
    APO("Equalizer APO", Integer.MAX_VALUE, Trait.CHANNELS, Trait.DELAYS, Trait.CONVOLUTIONS, Trait.GAINS),
    SOX("SoX", Integer.MAX_VALUE, Trait.DELAYS, Trait.INTEGER_SAMPLES, Trait.FRACTIONAL_RATES),
    CMSIS(
            "a CMSIS-DSP cascade",
            255,
            Trait.ADDS_FEEDBACK,
            Trait.FLOAT_COEFFICIENTS,
            Trait.FLOAT_LITERALS,
            Trait.FRACTIONAL_RATES);

    /** What sets a tool apart. */
    enum Trait {
        /** Each channel may have a chain of its own. */
        CHANNELS,
        DELAYS,
        CONVOLUTIONS,
        /** A gain is a step of its own, in dB. */
        GAINS,
        FRACTIONAL_RATES,
        /** Its a1 and a2 are SciPy's, negated. */
        ADDS_FEEDBACK,
        /** It keeps coefficients in 32 bits. */
        FLOAT_COEFFICIENTS,
        /** Between sections it rounds to 32-bit integers, and clips. */
        INTEGER_SAMPLES,
        /** Its numbers have no exponent. */
        PLAIN_DECIMALS,
        /** Its numbers are the floats of C. */
        FLOAT_LITERALS
    }

    private final String title;
    private final int mostSections;

    @SuppressWarnings("ImmutableEnumChecker") // Set.of cannot be changed.
    private final Set<Trait> traits;

    ExportFormat(String title, int mostSections, Trait... traits) {
        this.title = title;
        this.mostSections = mostSections;
        this.traits = Set.of(traits);
    }

    String title() {
        return title;
    }

    int mostSections() {
        return mostSections;
    }

    boolean has(Trait trait) {
        return traits.contains(trait);
    }

    /** Whether each channel may have a chain of its own. */
    public boolean holdsChannels() {
        return has(Trait.CHANNELS);
    }

    /** The cure for a filter that needs this trait. */
    static String useOneWith(Trait trait) {
        return "use the format " + Spelled.choices(Lists.filter(List.of(values()), format -> format.has(trait)));
    }

    /** A coefficient as the tool will hold it. */
    double held(double coefficient) {
        return has(Trait.FLOAT_COEFFICIENTS) ? (float) coefficient : coefficient;
    }

    String number(double value) {
        if (has(Trait.FLOAT_LITERALS)) {
            String text = Numbers.single(value);
            return text + (text.contains(".") ? "f" : ".0f");
        }
        String text = Numbers.exact(value);
        return has(Trait.PLAIN_DECIMALS)
                ? new BigDecimal(text).stripTrailingZeros().toPlainString()
                : text;
    }
}
