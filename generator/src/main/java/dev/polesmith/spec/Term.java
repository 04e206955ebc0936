package dev.polesmith.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** An expression whose names are bound, and whose constant parts are folded. Its numbers are in Hz, dB and ms. */
public sealed interface Term {
    /** The host's sample rate, with the range over which an expression's bounds are taken. */
    Control RATE = new Control("rate", Unit.HERTZ, Spec.DEFAULT_RATE, 8_000, 192_000, false, 0);

    static Term of(double value) {
        return new Constant(value + 0.0, Optional.empty());
    }

    static Term negated(Term term) {
        return term instanceof Applied applied && applied.operation() == Operation.NEGATE
                ? applied.operands().get(0)
                : Operation.NEGATE.of(term);
    }

    static Term sum(Term first, Term second) {
        return Operation.ADD.of(first, second);
    }

    /** Without a factor of 1, and with a sign in front. */
    static Term product(Term first, Term second) {
        if (first.equals(of(1)) || second.equals(of(0))) {
            return second;
        }
        boolean signed =
                first.equals(of(-1)) || (first instanceof Applied applied && applied.operation() == Operation.NEGATE);
        return signed ? negated(product(negated(first), second)) : Operation.MULTIPLY.of(first, second);
    }

    double at(Setting setting);

    /** A range that holds every value while the controls, and {@link #RATE}, stay in theirs. It may be too wide. */
    Range within(Function<Control, Range> ranges);

    default List<Term> operands() {
        return List.of();
    }

    /** The same over the controls' whole ranges. */
    default Range range() {
        return within(control -> new Range(control.min(), control.max()));
    }

    /** What it costs to work out, in operations. */
    default int size() {
        int size = this instanceof Table table ? table.values().size() : 1;
        for (Term operand : operands()) {
            size += operand.size();
        }
        return size;
    }

    /** The terms inside this one and then itself, so that each comes after those that it needs. */
    default List<Term> all() {
        List<Term> all = new ArrayList<>();
        collect(all);
        return all;
    }

    private void collect(List<Term> all) {
        for (Term operand : operands()) {
            operand.collect(all);
        }
        all.add(this);
    }

    /** The controls and LFOs that it follows. */
    default List<Control> movers() {
        return all().stream()
                .flatMap(term -> term instanceof Mover mover ? Stream.of(mover.control()) : Stream.empty())
                .distinct()
                .toList();
    }

    /** Whether a value of {@code each} has gone into it. */
    default boolean followsARow() {
        return all().stream()
                .anyMatch(term ->
                        term instanceof Constant constant && constant.origin().isPresent());
    }

    default boolean followsTheRate() {
        return all().stream().anyMatch(SampleRate.class::isInstance);
    }

    /** A number. If it comes from values of {@code each}, its origin says how, for code that is shared by the rows. */
    record Constant(double value, Optional<Term> origin) implements Term {
        /** A longer origin is forgotten. */
        private static final int MAX_ORIGIN = 40;

        /** The number that a term of constants comes to. */
        static Constant folding(double value, Term term) {
            boolean varies = term.followsARow();
            Term origin = spelledSize(term) > MAX_ORIGIN ? new Cell("value", value + 0.0) : term;
            return new Constant(value + 0.0, varies ? Optional.of(origin) : Optional.empty());
        }

        private static int spelledSize(Term term) {
            return term instanceof Constant constant
                    ? constant.origin.map(Constant::spelledSize).orElse(1)
                    : 1
                            + term.operands().stream()
                                    .mapToInt(Constant::spelledSize)
                                    .sum();
        }

        /** The same number, whose origin is worked out under a name. */
        Constant named(String name) {
            return folding(value, new Named(name, "", this));
        }

        /** The same number as one row's value in a column. */
        Constant inColumn(String name) {
            return new Constant(value, Optional.of(new Cell(name, value)));
        }

        @Override
        public double at(Setting setting) {
            return value;
        }

        @Override
        public Range within(Function<Control, Range> ranges) {
            return Range.of(value);
        }
    }

    /** One row's value in a column of {@code each}. It is found only in the origin of a constant. */
    record Cell(String name, double value) implements Term {
        @Override
        public double at(Setting setting) {
            return value;
        }

        @Override
        public Range within(Function<Control, Range> ranges) {
            return Range.of(value);
        }
    }

    record Mover(Control control) implements Term {
        @Override
        public double at(Setting setting) {
            return setting.of(control);
        }

        @Override
        public Range within(Function<Control, Range> ranges) {
            return ranges.apply(control);
        }
    }

    record SampleRate() implements Term {
        @Override
        public double at(Setting setting) {
            return setting.rate();
        }

        @Override
        public Range within(Function<Control, Range> ranges) {
            return ranges.apply(RATE);
        }
    }

    /** What {@code let} gives a name. The text says what it is, for a comment. */
    record Named(String name, String text, Term term) implements Term {
        @Override
        public double at(Setting setting) {
            return term.at(setting);
        }

        @Override
        public Range within(Function<Control, Range> ranges) {
            return term.within(ranges);
        }

        @Override
        public List<Term> operands() {
            return List.of(term);
        }
    }

    record Applied(Operation operation, List<Term> operands) implements Term {
        @Override
        public double at(Setting setting) {
            return operation.apply(
                    operands.get(0).at(setting),
                    operands.size() > 1 ? operands.get(1).at(setting) : 0);
        }

        @Override
        public Range within(Function<Control, Range> ranges) {
            return operation.apply(
                    operands.get(0).within(ranges),
                    operands.size() > 1 ? operands.get(1).within(ranges) : Range.of(0));
        }
    }

    /** 1 / Q of a band around a centre, as a shipped diagram needs it. */
    record Damping(Width width, Value centre) implements Term {
        @Override
        public double at(Setting setting) {
            return Warp.damping(width, Warp.g(centre.at(setting), setting.rate()), setting);
        }

        @Override
        public Range within(Function<Control, Range> ranges) {
            return new Range(0, Double.POSITIVE_INFINITY);
        }

        @Override
        public List<Term> operands() {
            return width.unit() == Unit.QUALITY
                    ? List.of(width.value().term())
                    : List.of(width.value().term(), centre.term(), new SampleRate());
        }
    }

    /** 1 for a frequency up to the top of the spectrum, and 0 above it. */
    record InRange(Value frequency) implements Term {
        @Override
        public double at(Setting setting) {
            return Warp.isPastTheTop(frequency.at(setting), setting.rate()) ? 0 : 1;
        }

        @Override
        public Range within(Function<Control, Range> ranges) {
            return new Range(0, 1);
        }

        @Override
        public List<Term> operands() {
            return List.of(frequency.term(), new SampleRate());
        }
    }

    /** Lines between values that stand at rising points. Beyond its ends it holds their values. */
    record Table(Term from, List<Double> points, List<Double> values, boolean logarithmic) implements Term {
        @Override
        public double at(Setting setting) {
            return lookUp(from.at(setting));
        }

        @Override
        public Range within(Function<Control, Range> ranges) {
            Range x = from.within(ranges);
            Range range = Range.of(lookUp(x.least())).with(lookUp(x.most()));
            for (int i = 0; i < points.size(); i++) {
                range = x.holds(points.get(i)) ? range.with(values.get(i)) : range;
            }
            return range;
        }

        @Override
        public List<Term> operands() {
            return List.of(from);
        }

        public double lookUp(double x) {
            for (int i = 1; i < points.size(); i++) {
                if (x < points.get(i)) {
                    double share = Math.max(0, (x - points.get(i - 1)) / (points.get(i) - points.get(i - 1)));
                    double before = values.get(i - 1);
                    return logarithmic
                            ? before * StrictMath.pow(values.get(i) / before, share)
                            : before + share * (values.get(i) - before);
                }
            }
            return values.get(values.size() - 1);
        }
    }
}
