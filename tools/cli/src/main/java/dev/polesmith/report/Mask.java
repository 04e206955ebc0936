package dev.polesmith.report;

import dev.polesmith.plot.Frame;
import dev.polesmith.plot.Point;
import dev.polesmith.spec.Filter;
import dev.polesmith.spec.Mode;
import dev.polesmith.spec.Unit;
import dev.polesmith.text.Words;
import java.util.List;

/** The regions that a stage's `pass`, `stop`, `ripple` and `attenuation` forbid. */
record Mask(Filter.Masked filter) {
    private static final double FAR = Double.POSITIVE_INFINITY;

    private record Band(double low, double high) {}

    double ripple() {
        return filter.family().ripple();
    }

    double attenuation() {
        return filter.family().attenuation();
    }

    /** The ceiling over the pass band is for close-ups: from afar it would close the gap that the curve runs in. */
    String path(Frame frame, boolean ceiling) {
        StringBuilder path = new StringBuilder();
        for (Band band : passBands()) {
            path.append(frame.box(new Point(band.low(), -FAR), new Point(band.high(), -ripple())));
            path.append(ceiling ? frame.box(new Point(band.low(), 0), new Point(band.high(), FAR)) : "");
        }
        for (Band band : stopBands()) {
            path.append(frame.box(new Point(band.low(), -attenuation()), new Point(band.high(), FAR)));
        }
        return path.toString();
    }

    String describe() {
        return "The curve stays out of the shaded mask: it loses at most " + Unit.LOSS.show(ripple()) + " "
                + describe(passBands()) + ", and at least " + Unit.LOSS.show(attenuation()) + " "
                + describe(stopBands()) + ".";
    }

    private List<Band> passBands() {
        return bands(filter.pass(), filter.mode() == Mode.LOWPASS || filter.mode() == Mode.BANDSTOP);
    }

    private List<Band> stopBands() {
        return bands(filter.stop(), filter.mode() == Mode.HIGHPASS || filter.mode() == Mode.BANDPASS);
    }

    private static List<Band> bands(List<Double> edges, boolean fromZero) {
        Band below = new Band(0, edges.get(0));
        Band above = new Band(edges.get(edges.size() - 1), FAR);
        if (edges.size() == 1) {
            return List.of(fromZero ? below : above);
        }
        return fromZero ? List.of(below, above) : List.of(new Band(edges.get(0), edges.get(1)));
    }

    private static String describe(List<Band> bands) {
        return Words.series(bands.stream().map(Mask::describe).toList(), "and");
    }

    private static String describe(Band band) {
        if (band.low() == 0) {
            return "below " + Unit.HERTZ.show(band.high());
        }
        return band.high() == FAR
                ? "above " + Unit.HERTZ.show(band.low())
                : "from " + Unit.HERTZ.show(band.low()) + " to " + Unit.HERTZ.show(band.high());
    }
}
