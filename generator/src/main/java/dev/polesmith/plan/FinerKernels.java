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
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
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
                    new StatementBuilder(section, step.tag(), rules.dialect().with(Set.of(Dialect.Care.POLES)));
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
        return List.of(careful(solved, step, rules, Set.of(Dialect.Care.GUARDS)));
    }

    private static Candidate careful(
            Element.Recurrence structure, Circuit.Step step, HostProfile rules, Set<Dialect.Care> cares) {
        StatementBuilder listing =
                new StatementBuilder(structure, step.tag(), rules.dialect().with(cares));
        listing.loop(structure.kernel(listing.scope()));
        return new Candidate(listing.statements(), listing.statements(), cares);
    }

    /** Each output of a diagram has forms of its own, so those of one with several could not change together. */
    private static boolean mayCountInPieces(Element structure) {
        return structure instanceof SolvedDiagram solved
                ? solved.outputs().size() == 1 && solved.hasDelays()
                : structure instanceof Effect;
    }

    /** Each form of a structure with delay lines takes one more care than the last, as far as the remedies allow. */
    static List<Candidate> ofDelays(Circuit.Step step, HostProfile rules, Spec spec, Set<Remedy> remedies) {
        if (!(step.structure().orElse(null) instanceof Element.Recurrence structure && mayCountInPieces(structure))) {
            return List.of();
        }
        List<Candidate> forms = new ArrayList<>();
        Set<Dialect.Care> cares = EnumSet.noneOf(Dialect.Care.class);
        for (Remedy remedy : remedies) {
            for (Dialect.Care care : remedy.caresOfDelays()) {
                if ((structure instanceof Effect || care == Dialect.Care.DELAYS) && cares.add(care)) {
                    Candidate form = careful(structure, step, rules, Set.copyOf(cares));
                    if (fits(form, rules, spec)) {
                        forms.add(form);
                    } else {
                        cares.remove(care);
                    }
                }
            }
        }
        return forms;
    }

    private static boolean fits(Candidate form, HostProfile rules, Spec spec) {
        boolean timesPieces = form.takes(Dialect.Care.DELAYS) && rules.has(HostProfile.Skill.READS_DELAYS);
        return Lists.only(Statement.Loop.class, form.statements()).stream()
                .map(Statement.Loop::kernel)
                .filter(kernel -> !kernel.lines().isEmpty())
                .anyMatch(kernel -> !timesPieces || canBeReadByTime(kernel, spec));
    }

    private static boolean canBeReadByTime(Kernel kernel, Spec spec) {
        double highestRate = Collections.max(Settings.rates(spec));
        return kernel.expressions().noneMatch(FinerKernels::readsBySignal)
                || kernel.lines().stream()
                        .allMatch(line -> line.size().constant() * highestRate / 1000 <= LONGEST_READ);
    }

    private static boolean readsBySignal(Expr value) {
        return value instanceof Expr.Apply read
                && read.is(Op.READ)
                && !read.right().rate().atMost(Rate.CONTROL);
    }
}
