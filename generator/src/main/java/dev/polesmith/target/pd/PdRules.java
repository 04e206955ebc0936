package dev.polesmith.target.pd;

import dev.polesmith.kernel.ComplexExpr;
import dev.polesmith.kernel.DirectForm;
import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.LinearSection;
import dev.polesmith.kernel.RawChain;
import dev.polesmith.kernel.RawDifferences;
import dev.polesmith.kernel.Scope;
import dev.polesmith.kernel.Var;
import dev.polesmith.plan.HostOpcode;
import dev.polesmith.plan.NativeRule;
import dev.polesmith.plan.Precision;
import dev.polesmith.plan.StatementBuilder;
import dev.polesmith.spec.Structure;
import dev.polesmith.target.ModalForm;
import dev.polesmith.text.Lists;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;

/** Pd's native rules. */
final class PdRules {
    /** The input, then a1 and a2 negated, then b0 b1 b2. The coefficients arrive as one list. */
    static final HostOpcode BIQUAD = object("biquad~", 6, (scope, x) -> {
        DirectForm form = DirectForm.addingFeedback(x.get(3), x.get(4), x.get(5), x.get(1), x.get(2));
        return List.of(form.formTwo(scope, x.get(0)));
    });

    private static final Map<RawChain.Kind, HostOpcode> REAL = new EnumMap<>(RawChain.Kind.class);
    private static final Map<RawChain.Kind, HostOpcode> COMPLEX = new EnumMap<>(RawChain.Kind.class);

    static {
        addRaw(RawChain.Kind.ZERO, "zero~");
        addRaw(RawChain.Kind.REVERSED_ZERO, "zero_rev~");
        addRaw(RawChain.Kind.POLE, "pole~");
    }

    static final List<NativeRule> ALL = Lists.concat(
            List.of(
                    new NativeRule(Structure.RAW, false, section -> true, PdRules::raw),
                    new NativeRule(Structure.RAW, false, section -> true, PdRules::correctedRaw),
                    new NativeRule(Structure.DIRECT_FORM_2, LinearSection::isFixed, PdRules::biquad)),
            RawPoles.rules());

    /** Raw filters whose roots keep their distance from 1 or -1. A second pole makes up for the rounding of each. */
    private record CorrectedRoots(StatementBuilder listing) implements RawDifferences.Host {
        @Override
        public Expr last(String name, Expr signal) {
            return delayed(listing, name, signal);
        }

        @Override
        public ComplexExpr pole(RawDifferences.Root root, ComplexExpr input) {
            Scope scope = listing.scope();
            ComplexExpr side = ComplexExpr.real(root.side());
            ComplexExpr pole = rounded(side.plus(root.distance())).named(scope, root.name());
            ComplexExpr state = PdRules.pole(listing, input, pole, root.name());
            // Where the remainder matters the pole is near the circle, and its conjugate does for a sample of delay.
            ComplexExpr lost = root.distance().minus(pole.minus(side)).named(scope, root.name() + "Lost");
            ComplexExpr remainder = lost.times(pole.conjugate()).named(scope, root.name() + "Remainder");
            return state.plus(PdRules.pole(listing, remainder.times(state), pole, root.name() + "Correction"))
                    .named(scope, root.name() + "Sum");
        }
    }

    private PdRules() {}

    private static HostOpcode object(String name, int arguments, BiFunction<Scope, List<Var>, List<Expr>> model) {
        return HostOpcode.of(name, Precision.SINGLE, arguments, model).withCorrelation(PdRules::correlation);
    }

    /**
     * A pole near 1 rounds a very smooth signal the same way sample after sample. The figures fit a simulation of two
     * sections at 10 to 160 Hz and 192 kHz, with Qs up to 20.
     */
    private static double correlation(double g, double damping) {
        return 1
                + StrictMath.pow(1.15e-3 / Math.max(g, 1e-9), 2.3)
                        * StrictMath.pow(2 / Math.max(0.01, Math.min(2, damping)), 0.4);
    }

    private static void addRaw(RawChain.Kind kind, String name) {
        REAL.put(kind, object("r" + name, 2, (scope, x) -> {
            RawChain.Link link = new RawChain.Link("", kind, ComplexExpr.real(x.get(1)));
            return List.of(link.apply(scope, ComplexExpr.real(x.get(0)), ComplexExpr.ONE)
                    .re());
        }));
        COMPLEX.put(kind, object("c" + name, 4, (scope, x) -> {
            RawChain.Link link = new RawChain.Link("", kind, new ComplexExpr(x.get(2), x.get(3)));
            ComplexExpr y = link.apply(scope, new ComplexExpr(x.get(0), x.get(1)), ComplexExpr.ONE);
            return List.of(y.re(), y.im());
        }));
    }

    private static void biquad(LinearSection section, StatementBuilder listing) {
        DirectForm c = DirectForm.of(section, listing.scope());
        listing.result(listing.call(
                BIQUAD, "signal", section.input(), c.a1().negated(), c.a2().negated(), c.b0(), c.b1(), c.b2()));
    }

    static ComplexExpr rounded(ComplexExpr exact) {
        return new ComplexExpr(ModalForm.rounded(exact.re()), ModalForm.rounded(exact.im()));
    }

    private static void correctedRaw(LinearSection section, StatementBuilder listing) {
        listing.result(new RawDifferences(listing.scope(), new CorrectedRoots(listing)).output(section));
    }

    private static Expr delayed(StatementBuilder listing, String name, Expr signal) {
        RawChain.Link delay = new RawChain.Link(name, RawChain.Kind.REVERSED_ZERO, ComplexExpr.real(Expr.ZERO));
        return signal.is(0)
                ? signal
                : link(listing, delay, ComplexExpr.real(signal)).re();
    }

    private static void raw(LinearSection section, StatementBuilder listing) {
        listing.result(RawChain.of(section, listing.scope())
                .output(section, listing.scope(), (link, input, settled) -> link(listing, link, input)));
    }

    static ComplexExpr pole(StatementBuilder listing, ComplexExpr input, ComplexExpr pole, String name) {
        return link(listing, new RawChain.Link(name, RawChain.Kind.POLE, pole), input);
    }

    /** One of Pd's raw filters: the real one, where it will do. */
    static ComplexExpr link(StatementBuilder listing, RawChain.Link link, ComplexExpr input) {
        ComplexExpr root = link.root();
        String name = link.name() + "Out";
        if (root.im().is(0) && input.im().is(0)) {
            return ComplexExpr.real(
                    listing.call(Objects.requireNonNull(REAL.get(link.kind())), name, input.re(), root.re()));
        }
        if (link.kind() == RawChain.Kind.REVERSED_ZERO) {
            // Pd 0.53's czero_rev~ has the wrong sign in its imaginary output, so it is built from delays.
            String delay = link.name() + "Delay";
            return new ComplexExpr(delayed(listing, delay, input.re()), delayed(listing, delay, input.im()))
                    .minus(root.conjugate().times(input))
                    .named(listing.scope(), name);
        }
        HostOpcode complex = Objects.requireNonNull(COMPLEX.get(link.kind()));
        List<String> names = List.of(name + "Re", name + "Im");
        List<Var> parts = listing.call(complex, names, input.re(), input.im(), root.re(), root.im());
        return new ComplexExpr(parts.get(0), parts.get(1));
    }
}
