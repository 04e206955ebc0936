package dev.polesmith.design;

import dev.polesmith.spec.Setting;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A design's magnitude beside one that a test gives. */
final class Levels {
    private Levels() {}

    static double at(Design design, Setting setting, double hertz) {
        return Response.of(design, setting, hertz).magnitudeDb();
    }

    /** The worst difference in dB from 20 Hz to 20 kHz, wherever the wanted level is within 60 dB of its peak. */
    static double error(Design design, Setting setting, DoubleUnaryOperator wanted) {
        double[] grid = IntStream.rangeClosed(0, 80)
                .boxed()
                .flatMapToDouble(i -> DoubleStream.of(20 * Math.pow(1000, i / 80.0), 20_000 - 199.7 * i))
                .toArray();
        double floor = DoubleStream.of(grid).map(wanted).max().orElseThrow() - 60;
        List<Part> path = design.paths(setting).get(0);
        return DoubleStream.of(grid)
                .filter(hertz -> wanted.applyAsDouble(hertz) >= floor)
                .map(hertz ->
                        Math.abs(Response.of(path, setting.rate(), hertz).magnitudeDb() - wanted.applyAsDouble(hertz)))
                .max()
                .orElseThrow();
    }
}
