package dev.polesmith.plan;

import dev.polesmith.design.Settings;
import dev.polesmith.kernel.Circuit;
import dev.polesmith.kernel.Dialect;
import dev.polesmith.kernel.DifferenceForm;
import dev.polesmith.kernel.Effect;
import dev.polesmith.kernel.Element;
import dev.polesmith.kernel.Expr;
import dev.polesmith.kernel.Kernel;
import dev.polesmith.kernel.LinearSection;
import dev.polesmith.kernel.Op;
import dev.polesmith.kernel.Rate;
import dev.polesmith.kernel.RawDifferences;
import dev.polesmith.kernel.Scope;
import dev.polesmith.kernel.SolvedDiagram;
import dev.polesmith.spec.Spec;
import dev.polesmith.spec.Structure;
import dev.polesmith.text.Lists;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;

/** The slower kernels that a 32-bit host falls back on where a structure's own is not accurate enough. */
final class FinerKernels {
    /** Up to so many samples, a host that reads by time can be made to read between two given samples. */
    private static final double LONGEST_READ = 0x1p19;

    private FinerKernels() {}

    /** With {@code keepsNative}, only Pd's raw filters are given up. */
    static List<Candidate> ofSection(Circuit.Step step, HostProfile rules, boolean keepsNative) {
        if (!(step.structure().orElse(null) instanceof LinearSection section)) {
            return List.of();
        }
        return Lists.map(kernels(section, keepsNative), form -> {
            StatementBuilder listing =
                    new StatementBuilder(section, step.tag(), rules.dialect().with(Dialect.Care.POLES));
            listing.loop(form.apply(section, listing.scope()));
            return new Candidate(listing.statements());
        });
    }

    private static List<BiFunction<LinearSection, Scope, Kernel>> kernels(LinearSection section, boolean keepsNative) {
        if (section.structure() == Structure.RAW) {
            return List.of(RawDifferences::kernel);
        }
        if (!keepsNative && section.structure().isTrapezoidal()) {
            return List.of(LinearSection::kernel);
        }
        if (keepsNative || !DifferenceForm.fits(section)) {
            return List.of();
        }
        return DifferenceForm.mayCross(section)
                ? List.of(DifferenceForm::kernel, DifferenceForm::crossing)
                : List.of(DifferenceForm::kernel);
    }

    static List<Candidate> ofOversampled(Circuit.Step step, HostProfile rules) {
        if (!(step.structure().orElse(null) instanceof SolvedDiagram solved
                && solved.factor() > 1
                && solved.outputs().size() == 1)) {
            return List.of();
        }
        StatementBuilder listing =
                new StatementBuilder(solved, step.tag(), rules.dialect().with(Dialect.Care.GUARDS));
        listing.loop(solved.kernel(listing.scope()));
        return List.of(new Candidate(listing.statements(), listing.statements(), Dialect.Care.GUARDS));
    }

    /** Each output of a diagram has forms of its own, so those of one with several could not change together. */
    private static boolean mayCountInPieces(Element structure) {
        return structure instanceof SolvedDiagram solved
                ? solved.outputs().size() == 1 && solved.hasDelays()
                : structure instanceof Effect;
    }

    static List<Candidate> inPieces(Circuit.Step step, HostProfile rules, Spec spec) {
        if (!(step.structure().orElse(null) instanceof Element.Recurrence structure && mayCountInPieces(structure))) {
            return List.of();
        }
        double highestRate = Collections.max(Settings.rates(spec));
        StatementBuilder listing =
                new StatementBuilder(structure, step.tag(), rules.dialect().with(Dialect.Care.DELAYS));
        Kernel kernel = structure.kernel(listing.scope());
        listing.loop(kernel);
        boolean fits = !kernel.lines().isEmpty()
                && (!(rules.has(HostProfile.Skill.READS_DELAYS)
                                && kernel.expressions().anyMatch(FinerKernels::readsBySignal))
                        || kernel.lines().stream()
                                .allMatch(line -> line.size().constant() * highestRate / 1000 <= LONGEST_READ));
        return fits
                ? List.of(new Candidate(listing.statements(), listing.statements(), Dialect.Care.DELAYS))
                : List.of();
    }

    private static boolean readsBySignal(Expr value) {
        return value instanceof Expr.Apply read
                && read.is(Op.READ)
                && !read.right().rate().atMost(Rate.CONTROL);
    }
}
