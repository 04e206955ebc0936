package dev.polesmith.kernel;

import dev.polesmith.text.Numbers;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An arithmetic expression. The methods that build one fold constants, zeros, ones, signs and what cancels outright. */
@SuppressWarnings("ClassInitializationDeadlock") // Only this interface makes a Num, so it is initialised first.
public sealed interface Expr permits Expr.Num, Expr.Apply, Var {
    Expr ZERO = new Num(0);
    Expr ONE = new Num(1);
    Expr PI = new Num(Math.PI);

    static Expr of(double value) {
        return new Num(value + 0.0);
    }

    Rate rate();

    /** The value of an expression whose rate is constant. */
    double constant();

    /** Every use of a variable, from left to right. */
    Stream<Var> variables();

    /** Whether it is sound on its way to an output. What only tunes the filter is not, even if it follows the sound. */
    default boolean isSound() {
        return variables().anyMatch(Var::isSound);
    }

    /** Every operation in it. */
    default Stream<Op> operations() {
        return this instanceof Apply apply
                ? Stream.concat(Stream.of(apply.op()), apply.operands().stream().flatMap(Expr::operations))
                : Stream.empty();
    }

    record Num(double constant) implements Expr {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Num that && Double.compare(constant, that.constant) == 0;
        }

        @Override
        public int hashCode() {
            return Double.hashCode(constant);
        }

        @Override
        public Rate rate() {
            return Rate.CONSTANT;
        }

        @Override
        public Stream<Var> variables() {
            return Stream.empty();
        }
    }

    record Apply(Op op, List<Expr> operands) implements Expr {
        @Override
        public Rate rate() {
            return Rate.fastest(operands);
        }

        @Override
        public double constant() {
            throw new IllegalStateException("not a constant: " + this);
        }

        @Override
        public Stream<Var> variables() {
            return operands.stream().flatMap(Expr::variables);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Apply that && op == that.op && operands.equals(that.operands);
        }

        @Override
        public int hashCode() {
            return 31 * op.name().hashCode() + operands.hashCode();
        }

        public Expr left() {
            return operands.get(0);
        }

        public Expr right() {
            return operands.get(1);
        }

        public Expr third() {
            return operands.get(2);
        }
    }

    default boolean is(double value) {
        return rate() == Rate.CONSTANT && constant() == value;
    }

    default boolean is(Op op) {
        return this instanceof Apply apply && apply.op() == op;
    }

    /** Whether this is written with a leading minus sign. */
    default boolean isNegative() {
        if (this instanceof Apply apply) {
            return apply.op() == Op.NEGATE
                    || ((is(Op.MULTIPLY) || is(Op.DIVIDE)) && apply.left().isNegative());
        }
        return this instanceof Num && constant() < 0;
    }

    default Expr plus(Expr other) {
        if (is(0) || other.is(0)) {
            return is(0) ? other : this;
        }
        return other.isNegative() ? Op.SUBTRACT.of(this, other.negated()) : Op.ADD.of(this, other);
    }

    default Expr minus(Expr other) {
        if (is(0) || other.is(0)) {
            return is(0) ? other.negated() : this;
        }
        if (equals(other)) {
            return ZERO;
        }
        return other.isNegative() ? Op.ADD.of(this, other.negated()) : Op.SUBTRACT.of(this, other);
    }

    default Expr times(Expr other) {
        if (is(0) || other.is(0)) {
            return ZERO;
        }
        if (is(1) || other.is(1)) {
            return is(1) ? other : this;
        }
        if (is(-1) || other.is(-1)) {
            return (is(-1) ? other : this).negated();
        }
        if (this instanceof Apply quotient && is(Op.DIVIDE) && quotient.right().equals(other)) {
            return quotient.left();
        }
        return Op.MULTIPLY.of(this, other);
    }

    default Expr over(Expr other) {
        if (is(0) || other.is(1)) {
            return this;
        }
        return equals(other) ? ONE : Op.DIVIDE.of(this, other);
    }

    /** One over this. What was made as one over something is spared the way there and back. */
    default Expr reciprocal() {
        return this instanceof Var named
                        && named.definition() instanceof Apply quotient
                        && quotient.is(Op.DIVIDE)
                        && quotient.left().is(1)
                ? quotient.right()
                : ONE.over(this);
    }

    default Expr negated() {
        if (this instanceof Apply apply && isNegative()) {
            if (apply.op() == Op.NEGATE) {
                return apply.left();
            }
            return apply.op().of(apply.left().negated(), apply.right());
        }
        return Op.NEGATE.of(this);
    }

    default Expr squared() {
        return times(this);
    }

    default Expr halved() {
        return of(0.5).times(this);
    }

    /** A constant without the rounding of its last digit; see {@link Numbers#tidied}. */
    default Expr tidied(double scale) {
        return rate() == Rate.CONSTANT ? of(Numbers.tidied(constant(), scale)) : this;
    }

    default Expr doubled() {
        return of(2).times(this);
    }
}
