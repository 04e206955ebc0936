package dev.polesmith.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.polesmith.design.Design;
import dev.polesmith.design.Response;
import dev.polesmith.design.Specs;
import dev.polesmith.source.Messages;
import dev.polesmith.source.SourceText;
import dev.polesmith.spec.Setting;
import java.util.Optional;

/** Imports text, and compares the result with biquads that are evaluated directly. */
final class Imports {
    static final double RATE = 48_000;
    static final ImportOptions PLAIN = new ImportOptions(Optional.empty(), Optional.empty(), Optional.empty(), false);
    static final ImportOptions RATED = new ImportOptions(Optional.of(RATE), Optional.empty(), Optional.empty(), false);

    private Imports() {}

    static String spec(String text, ImportOptions options) {
        return spec(new SourceText("eq.txt", text), options);
    }

    static String spec(SourceText source, ImportOptions options) {
        Messages messages = new Messages();
        Optional<Importer.Result> spec = Importer.spec(source, "Subject", options, messages);
        assertThat(spec).as(messages.text()).isPresent();
        return spec.orElseThrow().text();
    }

    static Messages messages(String text, ImportOptions options) {
        Messages messages = new Messages();
        Optional<Importer.Result> spec = Importer.spec(new SourceText("eq.txt", text), "Subject", options, messages);
        assertThat(spec.isEmpty()).isEqualTo(messages.hasErrors());
        return messages;
    }

    /** Each filter is all of b and then all of a. */
    static void assertResponse(String spec, double[]... filters) {
        Design design = Specs.design(spec);
        for (double frequency : new double[] {11, 47, 130, 610, 1013, 2900, 7700, 15_100, 22_000}) {
            double decibels = 0;
            double radians = 0;
            for (double[] filter : filters) {
                for (int half = 0; half < 2; half++) {
                    double real = 0;
                    double imaginary = 0;
                    for (int n = 0; n < filter.length / 2; n++) {
                        double coefficient = filter[half * filter.length / 2 + n];
                        real += coefficient * Math.cos(2 * Math.PI * frequency / RATE * n);
                        imaginary -= coefficient * Math.sin(2 * Math.PI * frequency / RATE * n);
                    }
                    decibels += (1 - 2 * half) * 20 * Math.log10(Math.hypot(real, imaginary));
                    radians += (1 - 2 * half) * Math.atan2(imaginary, real);
                }
            }
            Response response = Response.of(design, Setting.defaults(RATE), frequency);
            assertThat(response.magnitudeDb())
                    .as("%s Hz of %s", frequency, spec)
                    .isCloseTo(decibels, within(1e-6));
            assertThat(Math.IEEEremainder(response.phaseDegrees() - Math.toDegrees(radians), 360))
                    .as("phase at %s Hz of %s", frequency, spec)
                    .isCloseTo(0, within(1e-5));
        }
    }
}
