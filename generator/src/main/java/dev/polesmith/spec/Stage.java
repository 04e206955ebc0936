package dev.polesmith.spec;

import dev.polesmith.source.Place;
import java.util.List;

/** One item of a chain. */
public sealed interface Stage {
    Place place();

    /** A classical response of a given order. */
    record Classical(Place place, Family family, Mode mode, int order, Edge edge, Unity unity, Tuning tuning)
            implements Stage {}

    /** A classical response of the lowest order that meets a mask. The edges are in hertz, rising. */
    record Masked(Place place, Family family, Mode mode, List<Double> pass, List<Double> stop) implements Stage {}

    /** A classical type with its pass-band and stop-band losses in dB, each 0 where it is not given. */
    record Family(StageType type, double ripple, double attenuation) {}
}
