package dev.polesmith.spec;

import java.util.List;
import java.util.stream.Stream;

/** The modes of one-pole and state-variable filters, each with its weights on low-pass, band-pass and high-pass. */
public enum Shape implements Spelled {
    LOWPASS(Mode.LOWPASS.spellings(), "low-pass", 1, 0, 0),
    HIGHPASS(Mode.HIGHPASS.spellings(), "high-pass", 0, 0, 1),
    BANDPASS(Mode.BANDPASS.spellings(), "band-pass", 0, 1, 0),
    /** Its band-pass weight is further divided by the damping. */
    RESONATOR("resonator", "resonator", 0, 1, 0),
    NOTCH("notch bandstop bandreject", "notch", 1, 0, 1),
    ALLPASS("allpass ap apf", "all-pass", 1, -1, 1),
    PEAKING("peaking", "peaking filter", 1, 0, -1);

    private final String spellings;
    private final String title;
    private final int low;
    private final int band;
    private final int high;

    Shape(String spellings, String title, int low, int band, int high) {
        this.spellings = spellings;
        this.title = title;
        this.low = low;
        this.band = band;
        this.high = high;
    }

    @Override
    public String spellings() {
        return spellings;
    }

    public String title() {
        return title;
    }

    List<Value> mix() {
        return Stream.of(low, band, high).<Value>map(Value.Fixed::new).toList();
    }
}
