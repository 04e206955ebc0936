package dev.polesmith.design;

import static dev.polesmith.design.Coefficient.ONE;
import static dev.polesmith.design.Coefficient.ZERO;

import dev.polesmith.text.Lists;
import dev.polesmith.text.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hipparchus.complex.Complex;

/** The low-pass to band-pass transform as formulas, for a prototype with any poles and zeros. The band is centred on 1. */
final class BandFormulas {
    private BandFormulas() {}

    /** The factor ratio^2 + damping ratio p + p^2. */
    private record Resonance(Coefficient ratio, Coefficient damping) {
        List<Coefficient> polynomial() {
            return List.of(ratio.squared(), damping.times(ratio), ONE);
        }
    }

    /** A section for each of the prototype's poles. Under a width that moves, the states are kept at the output's level. */
    static List<SectionFormula> apply(Section prototype, Coefficient width, boolean moves) {
        Section unit = prototype.shifted(1 / prototype.g());
        Coefficient spread = width.times(prototype.g()).named("spread");
        List<Resonance> poles = images(Roots.analogPoles(unit), spread, "");
        List<List<Coefficient>> zeros =
                new ArrayList<>(Lists.map(images(Roots.analogZeros(unit), spread, "Zero"), Resonance::polynomial));
        if (zeros.isEmpty()
                && poles.size() == 2
                && Roots.analogPoles(unit).get(0).getImaginary() != 0) {
            // A low-pass at the upper edge and a high-pass at the lower keep their gains near 1, however wide the band.
            Coefficient ratio = poles.get(0).ratio();
            zeros.addAll(List.of(List.of(spread.times(ratio), ZERO, ZERO), List.of(ZERO, ZERO, spread.over(ratio))));
        }
        zeros.addAll(Collections.nCopies(poles.size() - zeros.size(), List.of(ZERO, spread, ZERO)));
        double lead = unit.high() != 0 ? unit.high() : unit.band() != 0 ? unit.band() * unit.damping() : unit.low();
        double share = poles.size() == 1 ? Math.abs(lead) : Math.sqrt(Math.abs(lead));
        Coefficient drive = moves ? spread.over(ONE.plus(spread)).named("drive") : ONE;
        return Lists.generate(poles.size(), i -> {
            Resonance pole = poles.get(i);
            List<Coefficient> above = zeros.get(i);
            List<Coefficient> below = pole.polynomial();
            return SectionFormula.twoPole(
                            pole.ratio(),
                            pole.damping(),
                            above.get(0).over(below.get(0)),
                            above.get(1).over(below.get(1)),
                            above.get(2))
                    .amplified(i == 0 ? Math.copySign(share, lead) : share)
                    .driven(drive);
        });
    }

    /**
     * A real root gives a factor at the centre, and a pair with damping d gives two with damping k at ratio and 1 / ratio.
     * With sum = ratio + 1 / ratio, k sum = d spread and sum^2 + k^2 = 4 + spread^2.
     */
    private static List<Resonance> images(List<Complex> roots, Coefficient width, String name) {
        if (roots.stream().allMatch(root -> root.getImaginary() == 0)) {
            return Lists.map(
                    roots,
                    root -> new Resonance(ONE, width.times(-root.getReal()).named("bandDamping" + name)));
        }
        double size = roots.get(0).norm();
        double d = -2 * roots.get(0).getReal() / size;
        Coefficient four = Coefficient.of(4);
        Coefficient spread = width.times(Numbers.tidied(size, 1)).named("spread" + name);
        Coefficient square = spread.squared().named("spreadSquared" + name);
        Coefficient root = four.minus(square)
                .named("offset" + name)
                .squared()
                .plus(square.times(4 * (2 - d) * (2 + d)))
                .sqrt();
        Coefficient sum = four.plus(square).plus(root).times(0.5).sqrt().named("ratioSum" + name);
        Coefficient share = Coefficient.of(d).over(sum).named("dampingShare" + name);
        Coefficient ratio = sum.plus(
                        spread.times(ONE.minus(share.squared()).max(ZERO).sqrt()))
                .times(0.5)
                .named("ratio" + name);
        Coefficient damping = share.times(spread).named("bandDamping" + name);
        return List.of(
                new Resonance(ratio, damping), new Resonance(ratio.inverse().named("lowerRatio" + name), damping));
    }
}
