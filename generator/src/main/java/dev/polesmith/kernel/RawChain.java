package dev.polesmith.kernel;

import dev.polesmith.design.Section;
import dev.polesmith.text.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A section as a gain, then its zeros, then its poles, each a first-order filter on a complex signal.
 *
 * @param analog by a link's name, the p whose root is (1 + p) / (1 - p). A zero at -1 has none.
 */
public record RawChain(Expr gain, List<Link> zeros, List<Link> poles, Map<String, ComplexExpr> analog) {
    /** The first-order filters, with the root r. */
    public enum Kind {
        /** y = x - r x[n-1]. */
        ZERO,
        /** y = x[n-1] - conj(r) x: a zero at 1 / conj(r), which may be at infinity. */
        REVERSED_ZERO,
        /** y = x + r y[n-1]. */
        POLE
    }

    /** One of them. Its name is as in "zeroA". */
    public record Link(String name, Kind kind, ComplexExpr root) {
        /** The equation. Its state is called {@code last}, and settles on the given value. */
        public ComplexExpr apply(Scope scope, ComplexExpr x, ComplexExpr settled) {
            boolean real = x.im().is(0) && (kind != Kind.POLE || root.im().is(0));
            Var re = scope.state(name + (real ? "Last" : "LastRe"));
            Var im = scope.state(name + "LastIm");
            ComplexExpr last = new ComplexExpr(re, real ? Expr.ZERO : im);
            ComplexExpr y =
                    switch (kind) {
                        case ZERO -> x.minus(root.times(last));
                        case REVERSED_ZERO -> last.minus(root.conjugate().times(x));
                        case POLE -> x.plus(root.times(last));
                    };
            y = y.named(scope, name + "Out");
            ComplexExpr kept = kind == Kind.POLE ? y : x;
            scope.next(re, kept.re(), settled.re());
            if (!real) {
                scope.next(im, kept.im(), settled.im());
            }
            return y;
        }

        /** The gain at DC of a zero, and its reciprocal for a pole. */
        private ComplexExpr atDc() {
            return ComplexExpr.ONE.minus(kind == Kind.REVERSED_ZERO ? root.conjugate() : root);
        }
    }

    /** The roots are found in s, where they keep their precision, and then mapped to z. */
    public static RawChain of(LinearSection driven, Scope scope) {
        LinearSection section = driven.undriven();
        Expr g = section.g();
        List<Expr> numerator =
                numerator(section.poles(), section.low(), section.band().times(section.damping()), section.high());
        Section figures = section.figures();
        double[] usual = {
            figures.low(), section.poles() == 1 ? figures.high() : figures.band() * figures.damping(), figures.high()
        };
        List<ComplexExpr> zeros = roots(numerator, scope, "zero");
        List<Expr> usualTerms = Lists.generate(numerator.size(), i -> Expr.of(usual[i]));
        List<ComplexExpr> usualZeros = roots(usualTerms, new Scope("", equation -> {}), "");
        ComplexExpr gain = ComplexExpr.real(numerator.get(numerator.size() - 1));
        List<Link> zeroLinks = new ArrayList<>();
        List<Link> poleLinks = new ArrayList<>();
        Map<String, ComplexExpr> analog = new HashMap<>();
        List<ComplexExpr> poles =
                roots(numerator(section.poles(), Expr.ONE, section.damping(), Expr.ONE), scope, "pole");
        for (int i = 0; i < section.poles(); i++) {
            String letter = section.poles() == 1 ? "" : i == 0 ? "A" : "B";
            ComplexExpr pole = inS(poles.get(i).times(g), scope, "pole" + letter);
            poleLinks.add(new Link("pole" + letter, Kind.POLE, inZ(pole, scope, "pole" + letter)));
            // With much damping the first pole is what is left of a difference, and the reciprocal of the second is
            // finer.
            analog.put(
                    "pole" + letter, i + 1 < poles.size() ? ComplexExpr.real(g).over(poles.get(1)) : pole);
            if (i >= zeros.size()) {
                zeroLinks.add(new Link("zero" + letter, Kind.ZERO, ComplexExpr.real(Expr.of(-1))));
                gain = gain.times(g);
            } else {
                boolean outside = mayBeInfinite(zeros.get(i), usualZeros.get(i), g);
                ComplexExpr zero = inS(zeros.get(i).times(outside ? g.negated() : g), scope, "zero" + letter);
                Kind kind = outside ? Kind.REVERSED_ZERO : Kind.ZERO;
                zeroLinks.add(new Link("zero" + letter, kind, inZ(zero, scope, "zero" + letter)));
                analog.put("zero" + letter, zero);
                gain = gain.times(outside ? zero.minus(ComplexExpr.ONE) : ComplexExpr.ONE.minus(zero));
            }
        }
        Expr a0 = Expr.ONE.plus(section.poles() == 1 ? g : g.times(g.plus(section.damping())));
        return new RawChain(scope.let("gain", gain.re().over(a0)), zeroLinks, poleLinks, analog);
    }

    /** A real zero in the right half-plane is at infinity in z where g times it is 1. Such a zero is mirrored. */
    private static boolean mayBeInfinite(ComplexExpr zero, ComplexExpr usual, Expr g) {
        boolean staysComplex = !usual.im().is(0) && zero.im().rate().atMost(Rate.SETUP);
        Expr scaled = zero.re().times(g);
        boolean staysClear = scaled.rate() == Rate.CONSTANT && Math.abs(scaled.constant() - 1) > 0.01;
        return usual.re().constant() > 0 && !staysComplex && !staysClear;
    }

    /** In rising powers of s, without the powers that are absent at the top. */
    private static List<Expr> numerator(int poles, Expr low, Expr middle, Expr high) {
        List<Expr> terms = new ArrayList<>(poles == 1 ? List.of(low, high) : List.of(low, middle, high));
        while (terms.size() > 1 && terms.get(terms.size() - 1).is(0)) {
            terms.remove(terms.size() - 1);
        }
        return terms;
    }

    /** With no branch, so that two roots may turn from real to complex while the filter runs. */
    private static List<ComplexExpr> roots(List<Expr> terms, Scope scope, String name) {
        if (terms.size() < 3) {
            return terms.size() == 1
                    ? List.of()
                    : List.of(ComplexExpr.real(terms.get(0).over(terms.get(1)).negated()));
        }
        if (terms.get(0).is(0)) {
            Expr other = terms.get(1).over(terms.get(2)).negated();
            return List.of(ComplexExpr.real(Expr.ZERO), ComplexExpr.real(other));
        }
        Expr middle = scope.let(
                name + "Middle", terms.get(1).over(terms.get(2)).halved().negated());
        Expr product = terms.get(0).over(terms.get(2));
        Expr apart = middle.squared().minus(product);
        boolean repeated =
                apart.rate() == Rate.CONSTANT && Math.abs(apart.constant()) < 4e-16 * Math.abs(product.constant());
        apart = scope.let(name + "Discriminant", repeated ? Expr.ZERO : apart);
        ComplexExpr offset = new ComplexExpr(
                        Op.SQRT.of(Op.MAX.of(apart, Expr.ZERO)), Op.SQRT.of(Op.MAX.of(apart.negated(), Expr.ZERO)))
                .named(scope, name + "Offset");
        return List.of(
                ComplexExpr.real(middle).plus(offset), ComplexExpr.real(middle).minus(offset));
    }

    /** A root that the host works out is read many times, so it gets a name. */
    private static ComplexExpr inS(ComplexExpr p, Scope scope, String name) {
        return Rate.fastest(List.of(p.re(), p.im())) == Rate.CONSTANT ? p : p.named(scope, name + "Analog");
    }

    /** (1 + p) / (1 - p). */
    private static ComplexExpr inZ(ComplexExpr p, Scope scope, String name) {
        Expr above = Expr.ONE.plus(p.re());
        Expr below = Expr.ONE.minus(p.re());
        ComplexExpr z = ComplexExpr.real(above.over(below));
        if (!p.im().is(0)) {
            Expr size = below.squared().plus(p.im().squared());
            size = size.rate() == Rate.CONSTANT ? size : scope.let(name + "Divisor", size);
            z = new ComplexExpr(
                    above.times(below).minus(p.im().squared()).over(size),
                    p.im().doubled().over(size));
        }
        return new ComplexExpr(z.re().tidied(1), z.im().tidied(1)).named(scope, name);
    }

    /** Runs the chain, with each link made by {@code link} from its input and its state's settled value. */
    public Expr output(LinearSection section, Scope scope, Linker link) {
        ComplexExpr signal = ComplexExpr.real(scope.let("scaled", gain.times(section.input())));
        ComplexExpr settled = ComplexExpr.real(gain.times(section.input()));
        for (Link zero : zeros) {
            signal = link.apply(zero, signal, settled);
            settled = settled.times(zero.atDc());
        }
        signal = ComplexExpr.real(signal.re());
        for (int i = 0; i < poles.size(); i++) {
            ComplexExpr last = ComplexExpr.real(section.settled());
            ComplexExpr kept =
                    i + 1 < poles.size() ? last.times(poles.get(i + 1).atDc()) : last;
            signal = link.apply(poles.get(i), signal, kept);
        }
        return signal.re();
    }

    /** Makes one link, as equations or as a host's object. */
    public interface Linker {
        ComplexExpr apply(Link link, ComplexExpr input, ComplexExpr settled);
    }
}
