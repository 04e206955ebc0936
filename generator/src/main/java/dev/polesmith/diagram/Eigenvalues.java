package dev.polesmith.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SchurTransformer;

/** The eigenvalues of a matrix of any scale. */
public final class Eigenvalues {
    private Eigenvalues() {}

    /** They are NaN if they cannot be found. */
    public static List<Complex> of(double[][] matrix) {
        double size = Stream.of(matrix)
                .flatMapToDouble(DoubleStream::of)
                .map(Math::abs)
                .max()
                .orElse(0);
        if (matrix.length < 2 || size == 0 || !Double.isFinite(size)) {
            return Stream.of(matrix)
                    .map(row -> new Complex(matrix.length == 1 ? row[0] : 0 * size))
                    .toList();
        }
        try {
            // The diagonal of Schur's form has a value for each real one, and a square for each pair.
            RealMatrix form = new SchurTransformer(new Array2DRowRealMatrix(matrix).scalarMultiply(1 / size))
                    .getT()
                    .scalarMultiply(size);
            List<Complex> values = new ArrayList<>();
            for (int i = 0; i < matrix.length; i = values.size()) {
                if (i + 1 == matrix.length
                        || Math.abs(form.getEntry(i + 1, i))
                                <= (i + 2 == matrix.length ? 0 : Math.abs(form.getEntry(i + 2, i + 1)))) {
                    values.add(new Complex(form.getEntry(i, i)));
                } else {
                    double half = (form.getEntry(i, i) - form.getEntry(i + 1, i + 1)) / 2;
                    Complex apart = new Complex(half * half + form.getEntry(i + 1, i) * form.getEntry(i, i + 1)).sqrt();
                    values.addAll(List.of(
                            apart.add(form.getEntry(i, i) - half),
                            apart.negate().add(form.getEntry(i, i) - half)));
                }
            }
            return values;
        } catch (MathRuntimeException noConvergence) {
            return Collections.nCopies(matrix.length, Complex.NaN);
        }
    }
}
