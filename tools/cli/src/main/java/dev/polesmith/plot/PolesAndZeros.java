package dev.polesmith.plot;

import dev.polesmith.design.Biquad;
import dev.polesmith.design.Branches;
import dev.polesmith.design.DelayPart;
import dev.polesmith.design.DiagramPart;
import dev.polesmith.design.Fir;
import dev.polesmith.design.Part;
import dev.polesmith.design.RootFinder;
import dev.polesmith.design.Roots;
import dev.polesmith.design.Section;
import dev.polesmith.text.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;

/** The poles and zeros in z of parts in series. Oversampled parts are left out, since their z is another. */
public final class PolesAndZeros {
    /** The most taps whose roots are sought. */
    public static final int MOST_TAPS = 256;

    private static final double COINCIDENT = 1e-8;

    /** Rounding scatters a multiple root of a convolution. Roots closer than this are put back together. */
    private static final double SCATTER = 2e-3;

    /** A place in the z-plane, and how many poles or zeros share it. */
    public record Root(Point place, int count) {}

    /** Why some roots are missing. */
    public enum Omission {
        ZEROS_OF_A_SUM,
        TOO_MANY,
        NESTED_LOOP,
        ON_THE_THRESHOLD
    }

    private final List<Complex> poles = new ArrayList<>();
    private final List<Complex> zeros = new ArrayList<>();
    private final Set<Omission> omissions = EnumSet.noneOf(Omission.class);

    public PolesAndZeros(List<Part> path) {
        path.forEach(this::add);
    }

    public List<Root> poles() {
        return counted(poles);
    }

    public List<Root> zeros() {
        return counted(zeros);
    }

    public Set<Omission> omissions() {
        return Collections.unmodifiableSet(omissions);
    }

    private void add(Part part) {
        if (part instanceof Section section) {
            poles.addAll(Roots.poles(section));
            zeros.addAll(Roots.zeros(section));
        } else if (part instanceof Fir fir) {
            zeros.addAll(roots(fir.taps()));
        } else if (part instanceof Branches branches) {
            int before = zeros.size();
            branches.chains().forEach(chain -> chain.forEach(this::add));
            if (branches.chains().size() > 1) {
                zeros.subList(before, zeros.size()).clear();
                omissions.add(Omission.ZEROS_OF_A_SUM);
            }
        } else if (part instanceof DelayPart delay) {
            add(delay);
        } else if (part instanceof DiagramPart drawn && !drawn.delays().isEmpty()) {
            List<List<Double>> taps = drawn.taps(MOST_TAPS);
            if (taps.isEmpty()) {
                omissions.add(Omission.TOO_MANY);
            } else {
                zeros.addAll(roots(taps.get(0)));
                poles.addAll(roots(taps.get(1)));
            }
        } else if (part instanceof DiagramPart drawn) {
            List<Part> factors = drawn.factored();
            factors.forEach(this::add);
            if (factors.isEmpty()) {
                drawn.poles(MOST_TAPS).ifPresent(poles::addAll);
                omissions.add(Omission.ON_THE_THRESHOLD);
            }
        }
    }

    /** The zeros are the line's and the loop's poles. The poles are those at which a pass round the loop changes nothing. */
    private void add(DelayPart delay) {
        List<Double> line = Stream.concat(
                        Collections.nCopies(Math.min(delay.first(), MOST_TAPS), 0.0).stream(),
                        DoubleStream.of(delay.taps()).boxed())
                .toList();
        zeros.addAll(roots(line.subList(line.size() - delay.taps().length, line.size())));
        if (delay.feedback() == 0) {
            delay.fraction().forEach(this::add);
            return;
        }
        List<Double> around = product(line, List.of(delay.feedback()));
        List<Double> below = List.of(1.0);
        for (Part part :
                Stream.concat(delay.fraction().stream(), delay.loop().stream()).toList()) {
            if (part instanceof Section section) {
                List<Double> row = Biquad.of(section).row();
                around = product(around, row.subList(0, 3));
                below = product(below, row.subList(3, 6));
            } else if (part instanceof Fir fir) {
                around = product(around, fir.taps());
            } else {
                omissions.add(Omission.NESTED_LOOP);
                return;
            }
        }
        delay.fraction().forEach(allpass -> zeros.addAll(Roots.zeros(allpass)));
        delay.loop().forEach(part -> zeros.addAll(part instanceof Section section ? Roots.poles(section) : List.of()));
        List<Double> closed = new ArrayList<>();
        for (int n = 0; n < around.size(); n++) {
            closed.add((n < below.size() ? below.get(n) : 0) - around.get(n));
        }
        poles.addAll(roots(closed));
    }

    private static List<Double> product(List<Double> first, List<Double> second) {
        double[] product = new double[first.size() + second.size() - 1];
        for (int i = 0; i < first.size(); i++) {
            for (int j = 0; j < second.size(); j++) {
                product[i + j] += first.get(i) * second.get(j);
            }
        }
        return DoubleStream.of(product).boxed().toList();
    }

    private List<Complex> roots(List<Double> taps) {
        if (taps.size() > MOST_TAPS) {
            omissions.add(Omission.TOO_MANY);
            return List.of();
        }
        List<Complex> roots = RootFinder.roughRoots(RootFinder.trimmed(taps));
        return roots.stream().map(root -> gathered(root, roots)).toList();
    }

    private static Complex gathered(Complex root, List<Complex> roots) {
        List<Complex> near = Lists.filter(roots, other -> other.subtract(root).norm() < SCATTER);
        return near.stream().reduce(Complex.ZERO, Complex::add).divide(near.size());
    }

    private static List<Root> counted(List<Complex> roots) {
        List<Complex> left = new ArrayList<>(Lists.filter(roots, Complex::isFinite));
        List<Root> counted = new ArrayList<>();
        while (!left.isEmpty()) {
            Complex root = left.get(0);
            int before = left.size();
            left.removeIf(other -> other.subtract(root).norm() < COINCIDENT);
            counted.add(new Root(new Point(root.getReal(), root.getImaginary()), before - left.size()));
        }
        return counted;
    }
}
