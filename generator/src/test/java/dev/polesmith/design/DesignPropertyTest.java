package dev.polesmith.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.polesmith.spec.Mode;
import dev.polesmith.spec.Setting;
import dev.polesmith.text.Numbers;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded random designs, held to what their keys promise. */
class DesignPropertyTest {
    private static final double HALF_POWER = 10 * Math.log10(2);
    private static final double RATE = 48_000;

    private Random random;

    static LongStream seeds() {
        return LongStream.range(0, 150).map(seed -> new Random(seed * 104_729).nextLong());
    }

    private double between(double least, double most) {
        return Double.parseDouble(Numbers.rounded(least * Math.pow(most / least, random.nextDouble()), 6));
    }

    private static double level(Design design, double frequency) {
        return Response.of(design, Setting.defaults(RATE), frequency).magnitudeDb();
    }

    private static DoubleStream levels(Design design, double from, double to) {
        return IntStream.rangeClosed(0, 400).mapToDouble(i -> level(design, from + (to - from) * i / 400));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aDesignIsStableAndHasTheRightGainAtEachEdge(long seed) {
        random = new Random(seed);
        double ripple = between(0.01, 6);
        double attenuation = between(40, 150);
        String both = "elliptic, ripple: " + ripple + ", attenuation: " + attenuation;
        List<Map.Entry<String, Double>> families = List.of(
                Map.entry("butterworth", HALF_POWER),
                Map.entry("butterworth, ripple: " + ripple, ripple),
                Map.entry("chebyshev, ripple: " + ripple, ripple),
                Map.entry("chebyshev, edge: half-power, ripple: " + ripple, HALF_POWER),
                Map.entry("inverse-chebyshev, attenuation: " + attenuation, attenuation),
                Map.entry("inverse-chebyshev, edge: half-power, attenuation: " + attenuation, HALF_POWER),
                Map.entry(both, ripple),
                Map.entry(both + ", edge: half-power", HALF_POWER),
                Map.entry(both + ", edge: stopband", attenuation),
                Map.entry("bessel", HALF_POWER));
        Map.Entry<String, Double> family = families.get(random.nextInt(families.size()));
        Mode mode = Mode.values()[random.nextInt(4)];
        int order = 1 + random.nextInt(family.getKey().startsWith("elliptic") ? 10 : 64);
        double low = between(20, 10_000);
        double high = between(low * 1.2, 23_000);
        String stage = "{type: " + family.getKey() + ", mode: " + mode + ", order: " + order
                + (mode.isBand() ? ", low: " + low + ", high: " + high : ", cutoff: " + low) + "}";
        Design design = Specs.design("sample-rate: 48000\nchain: [" + stage + "]");

        List<Complex> poles = design.sections(Setting.defaults(RATE)).stream()
                .flatMap(section -> Roots.poles(section).stream())
                .toList();
        assertThat(poles).as(stage).hasSize(mode.isBand() ? 2 * order : order).allMatch(pole -> pole.norm() < 1);
        assertThat(level(design, low)).as(stage).isCloseTo(-family.getValue(), within(1e-6));
        assertThat(level(design, mode.isBand() ? high : low)).as(stage).isCloseTo(-family.getValue(), within(1e-6));
        assertThat(levels(design, 0, RATE / 2).max().orElseThrow()).as(stage).isLessThan(1e-7);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aMaskIsMet(long seed) {
        random = new Random(seed);
        String type = List.of("butterworth", "chebyshev", "inverse-chebyshev", "elliptic", "bessel")
                .get(random.nextInt(5));
        boolean gentle = type.equals("bessel");
        double ripple = gentle ? between(2, 4) : between(0.05, 3);
        double attenuation = gentle ? between(10, 25) : between(20, 100);
        double[] f = new double[4];
        f[0] = between(20, 200);
        for (int i = 1; i < 4; i++) {
            f[i] = f[i - 1] * (gentle ? 4.5 : between(1.3, 4));
        }
        Mode mode = Mode.values()[random.nextInt(4)];
        List<double[]> inner = List.of(mode.isBand() ? new double[] {f[1], f[2]} : new double[] {0, f[1]});
        List<double[]> outer = mode.isBand()
                ? List.of(new double[] {0, f[0]}, new double[] {f[3], RATE / 2})
                : List.of(new double[] {f[2], RATE / 2});
        String innerEdges = mode.isBand() ? "[" + f[1] + ", " + f[2] + "]" : "" + f[1];
        String outerEdges = mode.isBand() ? "[" + f[0] + ", " + f[3] + "]" : "" + f[2];
        String stage = "{type: %s, mode: %s, ripple: %s, attenuation: %s, %s: %s, %s: %s}"
                .formatted(
                        type,
                        mode,
                        ripple,
                        attenuation,
                        mode.isInverted() ? "stop" : "pass",
                        innerEdges,
                        mode.isInverted() ? "pass" : "stop",
                        outerEdges);
        Design design = Specs.design("sample-rate: 48000\nchain: [" + stage + "]");

        for (double[] band : mode.isInverted() ? outer : inner) {
            assertThat(levels(design, band[0], band[1])).as(stage).allMatch(db -> db > -ripple - 1e-7 && db < 1e-7);
        }
        for (double[] band : mode.isInverted() ? inner : outer) {
            assertThat(levels(design, band[0], band[1])).as(stage).allMatch(db -> db < -attenuation + 1e-7);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"butterworth", "chebyshev, ripple: 1", "inverse-chebyshev, attenuation: 80", "bessel"})
    void everyOrderDesignsWithItsSectionsInAQuietOrder(String family) {
        for (int order = 1; order <= 64; order++) {
            Design design =
                    Specs.design("chain: [{type: " + family + ", mode: lowpass, order: " + order + ", cutoff: 12000}]");
            List<Section> sections = design.sections(Setting.defaults(RATE));
            assertThat(noiseGain(sections)).as("order " + order).isLessThanOrEqualTo(order);
            if (order == 64 && family.matches("butterworth|chebyshev.*")) {
                assertThat(noiseGain(sections.stream()
                                .sorted(Comparator.comparingDouble(Section::q))
                                .toList()))
                        .isGreaterThan(1000);
            }
        }
    }

    /** The RMS of the noise at the output when the signal is rounded between sections, in units of one rounding. */
    private static double noiseGain(List<Section> sections) {
        int points = 2000;
        double[] before = new double[sections.size()];
        double[] after = new double[sections.size()];
        for (int point = 0; point < points; point++) {
            double w = Math.tan(Math.PI / 2 * (point + 0.5) / points);
            double[] power = sections.stream()
                    .mapToDouble(section -> Math.pow(section.response(w).norm(), 2))
                    .toArray();
            double head = 1;
            double tail = 1;
            for (int i = 1; i < power.length; i++) {
                head *= power[i - 1];
                tail *= power[power.length - i];
                before[i] += head / points;
                after[power.length - i] += tail / points;
            }
        }
        return Math.sqrt(IntStream.range(0, before.length)
                .mapToDouble(i -> before[i] * after[i])
                .sum());
    }

    @Test
    void theThreeWidthsMeanWhatTheySay() {
        String stage = "chain: [{type: butterworth, mode: bandpass, order: 3, center: 1000, %s}]";
        Setting setting = Setting.defaults(44_100);
        Design byBandwidth = Specs.design(stage.formatted("bandwidth: 800"));
        assertThat(Response.of(byBandwidth, setting, 676.5).magnitudeDb()).isCloseTo(-HALF_POWER, within(0.005));
        assertThat(Response.of(byBandwidth, setting, 1476.5).magnitudeDb()).isCloseTo(-HALF_POWER, within(0.005));
        assertThat(Response.of(Specs.design(stage.formatted("octaves: 2")), setting, 400)
                        .magnitudeDb())
                .isCloseTo(
                        Response.of(
                                        Specs.design(
                                                "chain: [{type: butterworth, mode: bandpass, order: 3, low: 500, high: 2000}]"),
                                        setting,
                                        400)
                                .magnitudeDb(),
                        within(1e-9));
    }

    @Test
    void theRootsOfASectionAreThoseOfItsBiquad() {
        Design design = Specs.design(
                "chain: [{type: elliptic, mode: bandpass, order: 3, ripple: 1, attenuation: 40, low: 30, high: 9000}]");
        for (Section section : design.sections(Setting.defaults(RATE))) {
            Biquad c = Biquad.of(section);
            assertThat(Roots.poles(section))
                    .hasSize(2)
                    .allMatch(z -> z.add(c.a1()).multiply(z).add(c.a2()).norm() < 1e-14);
            assertThat(Roots.zeros(section))
                    .hasSize(2)
                    .allMatch(z -> z.multiply(c.b0())
                                    .add(c.b1())
                                    .multiply(z)
                                    .add(c.b2())
                                    .norm()
                            < 1e-14);
        }
    }
}
