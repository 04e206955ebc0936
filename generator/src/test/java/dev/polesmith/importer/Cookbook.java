package dev.polesmith.importer;

/** The Audio EQ Cookbook's biquads, as b0 b1 b2 a0 a1 a2. */
final class Cookbook {
    private Cookbook() {}

    /** The width is a Q, a slope S or a bandwidth in octaves, as {@code kind} says. */
    static double[] biquad(String type, double frequency, double gain, String kind, double width) {
        double a = Math.pow(10, gain / 40);
        double w = 2 * Math.PI * frequency / Imports.RATE;
        double c = Math.cos(w);
        double alpha =
                switch (kind) {
                    case "Q" -> Math.sin(w) / (2 * width);
                    case "S" -> Math.sin(w) / 2 * Math.sqrt((a + 1 / a) * (1 / width - 1) + 2);
                    default -> Math.sin(w) * Math.sinh(Math.log(2) / 2 * width * w / Math.sin(w));
                };
        return switch (type) {
            case "peak" -> new double[] {1 + alpha * a, -2 * c, 1 - alpha * a, 1 + alpha / a, -2 * c, 1 - alpha / a};
            case "lowpass" -> new double[] {(1 - c) / 2, 1 - c, (1 - c) / 2, 1 + alpha, -2 * c, 1 - alpha};
            case "highpass" -> new double[] {(1 + c) / 2, -1 - c, (1 + c) / 2, 1 + alpha, -2 * c, 1 - alpha};
            case "bandpass" -> new double[] {alpha, 0, -alpha, 1 + alpha, -2 * c, 1 - alpha};
            case "notch" -> new double[] {1, -2 * c, 1, 1 + alpha, -2 * c, 1 - alpha};
            case "allpass" -> new double[] {1 - alpha, -2 * c, 1 + alpha, 1 + alpha, -2 * c, 1 - alpha};
            case "low" -> shelf(a, c, alpha, 1);
            default -> shelf(a, -c, alpha, -1);
        };
    }

    private static double[] shelf(double a, double c, double alpha, int sign) {
        double beta = 2 * Math.sqrt(a) * alpha;
        return new double[] {
            a * (a + 1 - (a - 1) * c + beta),
            sign * 2 * a * (a - 1 - (a + 1) * c),
            a * (a + 1 - (a - 1) * c - beta),
            a + 1 + (a - 1) * c + beta,
            sign * -2 * (a - 1 + (a + 1) * c),
            a + 1 + (a - 1) * c - beta
        };
    }

    static double[] gain(double decibels) {
        return new double[] {Math.pow(10, decibels / 20), 1};
    }
}
