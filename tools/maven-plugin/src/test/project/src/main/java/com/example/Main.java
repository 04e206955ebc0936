package com.example;

import com.example.audio.WarmLow;
import java.util.Locale;

/** Prints the filter's gain at its cutoff. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        WarmLow filter = new WarmLow(48000);
        filter.setFreq(500);
        double power = 0;
        for (int n = 0; n < 96000; n++) {
            double output = filter.process(Math.sin(2 * Math.PI * 500 * n / 48000));
            power += n < 48000 ? 0 : output * output / 24000;
        }
        System.out.printf(Locale.ROOT, "%.2f dB%n", 10 * Math.log10(power));
    }
}
