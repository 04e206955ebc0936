package dev.polesmith.kernel;

/** A complex number as two expressions. */
public record ComplexExpr(Expr re, Expr im) {
    public static final ComplexExpr ONE = real(Expr.ONE);

    public static ComplexExpr real(Expr value) {
        return new ComplexExpr(value, Expr.ZERO);
    }

    public ComplexExpr plus(ComplexExpr other) {
        return new ComplexExpr(re.plus(other.re), im.plus(other.im));
    }

    public ComplexExpr minus(ComplexExpr other) {
        return new ComplexExpr(re.minus(other.re), im.minus(other.im));
    }

    public ComplexExpr times(ComplexExpr other) {
        return new ComplexExpr(
                re.times(other.re).minus(im.times(other.im)), re.times(other.im).plus(im.times(other.re)));
    }

    public ComplexExpr times(Expr factor) {
        return times(real(factor));
    }

    public ComplexExpr over(ComplexExpr other) {
        if (other.im.is(0)) {
            return new ComplexExpr(re.over(other.re), im.over(other.re));
        }
        Expr size = other.re.squared().plus(other.im.squared());
        ComplexExpr product = times(other.conjugate());
        return new ComplexExpr(product.re.over(size), product.im.over(size));
    }

    public ComplexExpr conjugate() {
        return new ComplexExpr(re, im.negated());
    }

    public ComplexExpr named(Scope scope, String name) {
        return new ComplexExpr(scope.let(im.is(0) ? name : name + "Re", re), scope.let(name + "Im", im));
    }
}
