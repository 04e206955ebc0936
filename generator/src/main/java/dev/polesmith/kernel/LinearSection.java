package dev.polesmith.kernel;

import dev.polesmith.design.Section;
import dev.polesmith.spec.Structure;
import dev.polesmith.text.Lists;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * A {@link Section} whose parameters are expressions. Unless the user chooses a structure, its kernel is
 * trapezoidal (Zavalishin's TPT), which stays true and bounded however fast the parameters move.
 *
 * @param figures its values at the nominal setting, where a structure has been chosen
 * @param swept those of its parameters that follow an audio-rate control or an LFO, which must be true on every sample
 */
public record LinearSection(
        Expr input,
        Var output,
        int poles,
        Expr g,
        Expr damping,
        Expr drive,
        Expr low,
        Expr band,
        Expr high,
        Structure structure,
        Section figures,
        Set<Expr> swept,
        StateLevels levels)
        implements Element.Recurrence {

    /** A section whose structure is left to the target. */
    public LinearSection(
            Expr input, Var output, int poles, Expr g, Expr damping, Expr drive, Expr low, Expr band, Expr high) {
        this(
                input,
                output,
                poles,
                g,
                damping,
                drive,
                low,
                band,
                high,
                Structure.AUTO,
                Section.onePole(1, 1, 0),
                Set.of(),
                StateLevels.NONE);
    }

    /** A section whose parameters are constants. */
    static LinearSection of(Section section, Expr input, Var output) {
        return new LinearSection(
                input,
                output,
                section.poles(),
                Expr.of(section.g()),
                Expr.of(section.damping()),
                Expr.of(section.drive()),
                Expr.of(section.low()),
                Expr.of(section.band()),
                Expr.of(section.high()));
    }

    LinearSection builtAs(Structure chosen, Section nominal, Predicate<Expr> isSwept) {
        Set<Expr> following = Set.copyOf(Lists.filter(parameters(), isSwept));
        return new LinearSection(
                input, output, poles, g, damping, drive, low, band, high, chosen, nominal, following, levels);
    }

    LinearSection fed(Expr other) {
        return new LinearSection(
                other, output, poles, g, damping, drive, low, band, high, structure, figures, swept, levels);
    }

    LinearSection with(StateLevels kept) {
        return new LinearSection(
                input, output, poles, g, damping, drive, low, band, high, structure, figures, swept, kept);
    }

    /** The same with a name for each weight. */
    LinearSection named(Scope scope) {
        return mixed(drive, scope.let("lowGain", low), scope.let("midGain", band), scope.let("highGain", high));
    }

    /** The same response, with the states at a level that is so many times lower. */
    public LinearSection lowered(Expr factor, Scope scope) {
        return factor.is(1)
                ? this
                : mixed(
                                scope.let("shrink", drive.over(factor)),
                                low.times(factor),
                                band.times(factor),
                                high.times(factor))
                        .named(scope);
    }

    private LinearSection mixed(Expr before, Expr lows, Expr bands, Expr highs) {
        return new LinearSection(
                input, output, poles, g, damping, before, lows, bands, highs, structure, figures, swept, levels);
    }

    public List<Expr> parameters() {
        return List.of(g, damping, drive, low, band, high);
    }

    /** Whether nothing moves once the sample rate is known. */
    public boolean isFixed() {
        return Rate.fastest(parameters()).atMost(Rate.SETUP);
    }

    /** The same response with the drive moved into the mix, which is all one while nothing moves. */
    public LinearSection undriven() {
        return mixed(Expr.ONE, drive.times(low), drive.times(band), drive.times(high));
    }

    /** The section is its input times {@link #high}, plus the low-pass times this. */
    public Expr wetLow() {
        return low.minus(high);
    }

    /** The same for the raw band-pass, whose gain is Q. */
    public Expr wetBand() {
        return band.minus(high).times(damping);
    }

    /** The numbers that the parameters come to. */
    public Section at(ToDoubleFunction<Expr> evaluate) {
        double[] values = parameters().stream().mapToDouble(evaluate).toArray();
        return new Section(poles, values[0], values[1], values[2], values[3], values[4], values[5]);
    }

    @Override
    public Expr settled() {
        return drive.times(low).times(input);
    }

    @Override
    public Kernel kernel(Scope scope) {
        return kernel(structure, scope);
    }

    public Kernel kernel(Structure built, Scope scope) {
        Expr result =
                switch (built) {
                    case AUTO, SVF ->
                        levels.isParted()
                                ? PartedSection.output(this, scope)
                                : mix(scope, Taps.of(scope, poles, driven(scope), g, damping));
                    case DIRECT_FORM_1 -> DirectForm.of(this, scope).formOne(scope, input);
                    case DIRECT_FORM_2 -> DirectForm.of(this, scope).formTwo(scope, input);
                    case TRANSPOSED -> DirectForm.of(this, scope).transposed(scope, input, input, settled());
                    case ALLPASS -> AllpassForm.output(this, scope);
                    case RAW ->
                        RawChain.of(this, scope).output(this, scope, (link, x, rest) -> link.apply(scope, x, rest));
                };
        return scope.kernel(output, result);
    }

    /** What a trapezoidal filter is fed. */
    public Expr driven(Scope scope) {
        return scope.let("shrink", drive.over(levels.top())).times(input);
    }

    /** The section's output, from the taps of that filter. */
    public Expr mix(Scope scope, Taps taps) {
        return levels.top()
                .times(low.times(taps.lowpass())
                        .plus(scope.let("bandGain", band.times(damping)).times(taps.bandpass()))
                        .plus(high.times(taps.highpass())));
    }
}
