package dev.polesmith.design;

import dev.polesmith.spec.Operation;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Spec;
import dev.polesmith.spec.Term;
import dev.polesmith.spec.Value;
import java.util.IdentityHashMap;
import java.util.function.ToDoubleFunction;

/**
 * A section's parameter as a formula of the rate and the stage's values. The design works it out and the kernel writes it
 * out, so it is given once. Unlike a {@link Term} it shares its named parts, and so is compared by identity.
 */
public final class Coefficient {
    static final Coefficient ZERO = of(0);
    static final Coefficient ONE = of(1);

    /** What a coefficient is made of. */
    public sealed interface Source {}

    public record Literal(double value) implements Source {}

    public record Given(Value value) implements Source {}

    /** The sample rate, or what follows from it and the stage's values. */
    public record Derived(Term term) implements Source {}

    /** An operation on one number has it twice. */
    public record Applied(Operation operation, Coefficient first, Coefficient second) implements Source {}

    /** A part that is worked out once, into a variable of this name. */
    public record Named(String name, Coefficient value) implements Source {}

    private final Source source;

    private Coefficient(Source source) {
        this.source = source;
    }

    static Coefficient of(double value) {
        return new Coefficient(new Literal(value + 0.0));
    }

    /** A row's value stays a value, so that all rows of an {@code each} have the same formulas. */
    static Coefficient of(Value value) {
        return value instanceof Value.Fixed fixed && !fixed.term().followsARow()
                ? of(fixed.value())
                : new Coefficient(new Given(value));
    }

    static Coefficient of(Term term) {
        return new Coefficient(new Derived(term));
    }

    static Coefficient rate(Spec spec) {
        return spec.sampleRate().isPresent() ? of(spec.sampleRate().getAsDouble()) : of(new Term.SampleRate());
    }

    public Source source() {
        return source;
    }

    boolean is(double value) {
        return source instanceof Literal literal && literal.value() == value;
    }

    /** What works out coefficients at a setting, each named part once. */
    static ToDoubleFunction<Coefficient> at(Setting setting) {
        IdentityHashMap<Coefficient, Double> known = new IdentityHashMap<>();
        return coefficient -> coefficient.value(setting, known);
    }

    private double value(Setting setting, IdentityHashMap<Coefficient, Double> known) {
        if (source instanceof Literal literal) {
            return literal.value();
        }
        if (source instanceof Applied applied) {
            double x = applied.first().value(setting, known);
            return applied.operation()
                    .apply(
                            x,
                            applied.second().equals(applied.first())
                                    ? x
                                    : applied.second().value(setting, known));
        }
        if (source instanceof Named named) {
            Double value = known.get(this);
            if (value == null) {
                value = named.value().value(setting, known);
                known.put(this, value);
            }
            return value;
        }
        return source instanceof Given given
                ? given.value().at(setting)
                : ((Derived) source).term().at(setting);
    }

    Coefficient named(String name) {
        return source instanceof Applied ? new Coefficient(new Named(name, this)) : this;
    }

    private Coefficient apply(Operation operation, Coefficient other) {
        return source instanceof Literal x && other.source instanceof Literal y
                ? of(operation.apply(x.value(), y.value()))
                : new Coefficient(new Applied(operation, this, other));
    }

    Coefficient plus(Coefficient other) {
        return is(0) ? other : other.is(0) ? this : apply(Operation.ADD, other);
    }

    Coefficient minus(Coefficient other) {
        return other.is(0) ? this : apply(Operation.SUBTRACT, other);
    }

    Coefficient times(Coefficient other) {
        if (is(0) || other.is(0)) {
            return ZERO;
        }
        return is(1) ? other : other.is(1) ? this : apply(Operation.MULTIPLY, other);
    }

    Coefficient times(double factor) {
        return of(factor).times(this);
    }

    Coefficient over(Coefficient other) {
        return is(0) || other.is(1) ? this : apply(Operation.DIVIDE, other);
    }

    Coefficient min(Coefficient other) {
        return apply(Operation.MIN, other);
    }

    Coefficient max(Coefficient other) {
        return apply(Operation.MAX, other);
    }

    Coefficient squared() {
        return times(this);
    }

    Coefficient inverse() {
        return ONE.over(this);
    }

    Coefficient abs() {
        return apply(Operation.ABS, this);
    }

    Coefficient sqrt() {
        return apply(Operation.SQRT, this);
    }

    Coefficient exp() {
        return apply(Operation.EXP, this);
    }

    Coefficient tan() {
        return apply(Operation.TAN, this);
    }
}
