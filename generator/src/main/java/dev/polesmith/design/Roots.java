package dev.polesmith.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hipparchus.complex.Complex;

/** A section's poles and zeros in z, found in the analog plane, where they are well conditioned. */
public final class Roots {
    private Roots() {}

    public static List<Complex> poles(Section section) {
        return section.poles() == 1 ? inZ(section, 1, 1, 0) : inZ(section, 1, section.damping(), 1);
    }

    /** The poles in p. */
    static List<Complex> analogPoles(Section section) {
        List<Complex> poles = section.poles() == 1 ? quadratic(1, 1, 0) : quadratic(1, section.damping(), 1);
        return poles.stream().map(pole -> pole.multiply(section.g())).toList();
    }

    /** The finite zeros in p. */
    static List<Complex> analogZeros(Section section) {
        List<Complex> zeros = section.poles() == 1
                ? quadratic(section.low(), section.high(), 0)
                : quadratic(section.low(), section.band() * section.damping(), section.high());
        return zeros.stream().map(zero -> zero.multiply(section.g())).toList();
    }

    /** Zeros at infinity, which are pure delays, are left out. */
    public static List<Complex> zeros(Section section) {
        return section.poles() == 1
                ? inZ(section, section.low(), section.high(), 0)
                : inZ(section, section.low(), section.band() * section.damping(), section.high());
    }

    private static List<Complex> inZ(Section section, double c0, double c1, double c2) {
        List<Complex> analog = quadratic(c0, c1, c2);
        List<Complex> roots = new ArrayList<>();
        for (Complex s : analog) {
            Complex p = s.multiply(section.g());
            Complex below = Complex.ONE.subtract(p);
            if (below.norm() > 1e-14) {
                roots.add(p.add(1).divide(below));
            }
        }
        roots.addAll(Collections.nCopies(section.poles() - analog.size(), Complex.MINUS_ONE));
        return roots;
    }

    /** The finite roots of c0 + c1 s + c2 s^2. */
    static List<Complex> quadratic(double c0, double c1, double c2) {
        if (c2 == 0) {
            return c1 == 0 ? List.of() : List.of(new Complex(-c0 / c1));
        }
        double discriminant = c1 * c1 - 4 * c0 * c2;
        if (discriminant <= 0) {
            Complex root = new Complex(-c1 / (2 * c2), Math.sqrt(-discriminant) / Math.abs(2 * c2));
            return List.of(root, root.conjugate());
        }
        double large = -(c1 + Math.copySign(Math.sqrt(discriminant), c1)) / 2;
        return List.of(new Complex(large / c2), new Complex(c0 / large));
    }
}
