package dev.polesmith.importer;

import dev.polesmith.source.Messages;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Refuses coefficients that were printed with too few digits to fix the response. */
final class Rounding {
    /** 1 dB, as a share of the magnitude. */
    private static final double LIMIT = 0.122;
    /** 60 dB, as a natural logarithm. */
    private static final double RANGE = 3 * StrictMath.log(10);
    /** Beyond what a spec can hold, which is refused for its size. */
    private static final int MAX_NUMBERS = 8192;
    /** A longer polynomial is an FIR, whose dips are too many to visit, and wide enough for the grid. */
    private static final int MAX_SEARCHED = 65;
    /** To a root, in radians. */
    private static final double CLOSEST = 1e-8;

    private static final double[] GRID = DoubleStream.concat(
                    IntStream.rangeClosed(0, 1021).mapToDouble(i -> Math.PI * i / 1021),
                    DoubleStream.iterate(1e-6, angle -> angle < 0.05, angle -> angle * 1.07)
                            .flatMap(angle -> DoubleStream.of(angle, Math.PI - angle)))
            .sorted()
            .toArray();

    /** A numerator, whose power is 1, or a denominator, whose power is -1. */
    private static final class Polynomial {
        private final List<Token> numbers;
        private final int power;
        private final double[] values;
        private final double[] doubts;
        private final double doubt;
        private final double squaredDoubt;

        Polynomial(List<Token> numbers, int power, Map<Token, Double> doubted) {
            this.numbers = numbers;
            this.power = power;
            values = numbers.stream().mapToDouble(Token::parsed).toArray();
            doubts = numbers.stream()
                    .mapToDouble(number -> doubted.getOrDefault(number, 0.0))
                    .toArray();
            doubt = Arrays.stream(doubts).sum();
            squaredDoubt = Arrays.stream(doubts).map(half -> half * half).sum();
        }

        double magnitude(double angle) {
            return magnitude(StrictMath.cos(angle), StrictMath.sin(angle));
        }

        double magnitude(double cos, double sin) {
            double real = 0;
            double imaginary = 0;
            for (double value : values) {
                double turned = real * cos - imaginary * sin + value;
                imaginary = real * sin + imaginary * cos;
                real = turned;
            }
            return Math.max(Math.sqrt(real * real + imaginary * imaginary), Double.MIN_NORMAL);
        }

        /** Angles that close in on each root near the circle, since its peak or notch may be narrower than the grid. */
        DoubleStream nearRoots() {
            if (values.length > MAX_SEARCHED) {
                return DoubleStream.empty();
            }
            double[] sizes = Arrays.stream(GRID).map(this::magnitude).toArray();
            return IntStream.range(1, GRID.length - 1)
                    .filter(i -> sizes[i] < sizes[i - 1] && sizes[i] < sizes[i + 1])
                    .limit(values.length)
                    .mapToDouble(i -> lowest(GRID[i - 1], GRID[i + 1]))
                    .flatMap(root -> DoubleStream.iterate(CLOSEST, step -> step < 0.01, step -> step * 2)
                            .flatMap(step -> DoubleStream.of(root - step, root + step)))
                    .filter(angle -> angle > 0 && angle < Math.PI);
        }

        private double lowest(double from, double to) {
            double third = (to - from) / 3;
            if (third < CLOSEST) {
                return from;
            }
            return magnitude(from + third) < magnitude(to - third)
                    ? lowest(from, to - third)
                    : lowest(from + third, to);
        }

        Token mostDoubted() {
            List<Integer> indices = Lists.generate(doubts.length, i -> i);
            return numbers.get(Collections.max(indices, Comparator.comparingDouble(i -> doubts[i])));
        }
    }

    /** The logarithm of the magnitude at an angle, and the share of the magnitude that rounding may have changed. */
    private record Point(double angle, double level, double doubt) {}

    private Rounding() {}

    /** Whether the filters, in series, may be taken as written. */
    static boolean accepts(List<Printout> filters, double rate, Messages messages) {
        List<Polynomial> polynomials = new ArrayList<>();
        for (Printout filter : filters) {
            Map<Token, Double> doubts = filter.doubts();
            filter.numerators().forEach(numbers -> polynomials.add(new Polynomial(numbers, 1, doubts)));
            filter.denominators().forEach(numbers -> polynomials.add(new Polynomial(numbers, -1, doubts)));
        }
        if (polynomials.stream().allMatch(polynomial -> polynomial.doubt == 0)
                || polynomials.stream().mapToInt(each -> each.values.length).sum() > MAX_NUMBERS) {
            return true;
        }
        DoubleStream nearRoots = polynomials.stream().flatMapToDouble(Polynomial::nearRoots);
        DoubleStream angles = DoubleStream.concat(Arrays.stream(GRID), nearRoots);
        List<Point> points = angles.mapToObj(angle -> point(polynomials, angle)).toList();
        double floor = points.stream().mapToDouble(Point::level).max().orElseThrow() - RANGE;
        return points.stream()
                .filter(point -> point.level() >= floor && point.doubt() > LIMIT)
                .max(Comparator.comparingDouble(Point::level))
                .map(point -> refuse(polynomials, point.angle(), rate, messages))
                .orElse(true);
    }

    /** A few errors may all pull one way. Many stay within twice the root of their squares, or 3.5 deviations. */
    private static Point point(List<Polynomial> polynomials, double angle) {
        double cos = StrictMath.cos(angle);
        double sin = StrictMath.sin(angle);
        double level = 0;
        double sum = 0;
        double squares = 0;
        for (Polynomial polynomial : polynomials) {
            double size = polynomial.magnitude(cos, sin);
            level += polynomial.power * StrictMath.log(size);
            sum += polynomial.doubt / size;
            squares += polynomial.squaredDoubt / size / size;
        }
        return new Point(angle, level, Math.min(sum, 2 * Math.sqrt(squares)));
    }

    private static boolean refuse(List<Polynomial> polynomials, double angle, double rate, Messages messages) {
        Comparator<Polynomial> byDoubt = Comparator.comparingDouble(each -> each.doubt / each.magnitude(angle));
        Token number = Collections.max(polynomials, byDoubt).mostDoubted();
        messages.error(
                number.place(),
                "the coefficients are rounded: half a unit in their last digit moves the response by more than 1 dB"
                        + " near " + Numbers.rounded(angle / (2 * Math.PI) * rate, 3) + " Hz",
                "print all digits, with `print(x.tolist())` or `numpy.savetxt` in Python or `format long e` in MATLAB,"
                        + " and prefer sections (`sos`) to `b` and `a`; `--exact` takes the numbers as written");
        return false;
    }
}
