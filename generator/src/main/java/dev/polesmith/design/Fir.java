package dev.polesmith.design;

import dev.polesmith.text.Numbers;
import java.util.List;
import org.hipparchus.complex.Complex;

/** A convolution. With one tap it is a gain. */
public record Fir(List<Double> taps) implements Part {
    static Fir gain(double gain) {
        return new Fir(List.of(gain));
    }

    @Override
    public Complex response(double w) {
        return sum(w, false);
    }

    @Override
    public double groupDelay(double w) {
        Complex response = response(w);
        return response.norm() < 1e-13 * taps.stream().mapToDouble(Math::abs).sum()
                ? (taps.size() - 1) / 2.0
                : sum(w, true).divide(response).getReal();
    }

    private Complex sum(double w, boolean weighted) {
        Complex delay = new Complex(1, -w).divide(new Complex(1, w));
        Complex sum = Complex.ZERO;
        for (int n = taps.size() - 1; n >= 0; n--) {
            sum = sum.multiply(delay).add(taps.get(n) * (weighted ? n : 1));
        }
        return sum;
    }

    public String describe() {
        if (taps.size() > 1) {
            return "convolution with " + taps.size() + " taps";
        }
        double gain = taps.get(0);
        return "gain of " + Numbers.rounded(20 * StrictMath.log10(Math.abs(gain)), 5) + " dB"
                + (gain < 0 ? ", inverted" : "");
    }
}
