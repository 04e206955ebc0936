package dev.polesmith.importer;

import dev.polesmith.source.Messages;
import dev.polesmith.spec.Spelled;
import java.util.List;
import java.util.Optional;

/** The filter types of Equalizer APO and REW, each with the stage that it becomes. */
enum FilterType implements Spelled {
    PEAK("PK PEQ PA Modal", "peak", ""),
    LOWPASS("LP LPQ Lowpass", "svf", "lowpass"),
    HIGHPASS("HP HPQ Highpass", "svf", "highpass"),
    BANDPASS("BP Bandpass", "svf", "bandpass"),
    NOTCH("NO Notch NotchQ", "svf", "notch"),
    ALLPASS("AP AP2 Allpass", "svf", "allpass"),
    LOW_SHELF("LS", "shelf", "low"),
    HIGH_SHELF("HS", "shelf", "high"),
    CENTRED_LOW_SHELF("LSC LSQ", "shelf", "low"),
    CENTRED_HIGH_SHELF("HSC HSQ", "shelf", "high"),
    FIRST_ORDER_LOWPASS("LP1", "one-pole", "lowpass"),
    FIRST_ORDER_HIGHPASS("HP1", "one-pole", "highpass"),
    FIRST_ORDER_ALLPASS("AP1", "one-pole", "allpass");

    private final String spellings;
    final String stage;

    /** Empty for a stage that has no mode. */
    final String mode;

    FilterType(String spellings, String stage, String mode) {
        this.spellings = spellings;
        this.stage = stage;
        this.mode = mode;
    }

    static Optional<FilterType> find(Token word, Messages messages) {
        List<FilterType> types = List.of(values());
        return Spelled.find(word.text(), types)
                .or(() -> messages.refuse(
                        word.place(),
                        "the filter type " + word.quoted() + " cannot be imported",
                        "use " + Spelled.choices(types) + ", or switch the filter off"));
    }

    @Override
    public String spellings() {
        return spellings;
    }

    boolean isShelf() {
        return stage.equals("shelf");
    }

    boolean hasGain() {
        return this == PEAK || isShelf();
    }

    boolean hasWidth() {
        return !stage.equals("one-pole");
    }
}
