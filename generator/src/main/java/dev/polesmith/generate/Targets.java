package dev.polesmith.generate;

import dev.polesmith.design.Accuracy;
import dev.polesmith.design.Design;
import dev.polesmith.plan.HostProfile;
import dev.polesmith.source.Messages;
import dev.polesmith.source.Place;
import dev.polesmith.spec.TargetId;
import dev.polesmith.target.FileKind;
import dev.polesmith.target.Target;
import dev.polesmith.target.c.CTarget;
import dev.polesmith.target.csound.CsoundTarget;
import dev.polesmith.target.java.JavaTarget;
import dev.polesmith.target.pd.PdTarget;
import dev.polesmith.target.plugin.CsoundPlugin;
import dev.polesmith.target.plugin.PdExternal;
import dev.polesmith.target.plugin.ScPlugin;
import dev.polesmith.target.supercollider.ScTarget;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Numbers;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The one place that knows each target's class. */
public final class Targets {
    private static final Map<TargetId, Target> MADE = new ConcurrentHashMap<>();

    private Targets() {}

    public static Target of(TargetId id) {
        return MADE.computeIfAbsent(id, key -> switch (key) {
            case JAVA -> new JavaTarget();
            case CSOUND -> new CsoundTarget();
            case SUPERCOLLIDER -> new ScTarget();
            case PD -> new PdTarget();
            case C -> new CTarget();
            case CSOUND_PLUGIN -> new CsoundPlugin(new CTarget(), new CsoundTarget());
            case SUPERCOLLIDER_PLUGIN -> new ScPlugin(new CTarget(), new ScTarget());
            case PD_EXTERNAL -> new PdExternal(new CTarget(), new PdTarget());
        });
    }

    /** The target whose plan serves this one. A plugin with samples of 32 bits holds the C header just as it is. */
    static TargetId plannedAs(TargetId id) {
        return id == TargetId.SUPERCOLLIDER_PLUGIN || id == TargetId.PD_EXTERNAL ? TargetId.C : id;
    }

    public static Stream<Target> all() {
        return Stream.of(TargetId.values()).map(Targets::of);
    }

    /** Whether the target runs at this rate. If not, that is reported: as an error if the user named the target. */
    public static boolean admitsRate(TargetId id, double rate, boolean named, Place place, Messages messages) {
        Predicate<TargetId> able = target -> of(target).rules().has(HostProfile.Skill.FRACTIONAL_RATES);
        if (rate == Math.rint(rate) || able.test(id)) {
            return true;
        }
        messages.unable(
                named,
                place,
                "the code for " + id.title() + " runs only at whole sample rates, and not at " + Numbers.exact(rate)
                        + " Hz",
                AccuracyReport.useOneOf(Lists.filter(List.of(TargetId.values()), able))
                        + ", or give a whole rate, such as `" + Math.round(rate) + " Hz`");
        return false;
    }

    /** What a target keeps for all but extreme filters, and what its forms are chosen for. */
    public static double usualAccuracy(TargetId id, Design design) {
        return Accuracy.ratio(of(id).usualDecibels(Accuracy.isHard(design)));
    }

    /** The paths, within the target's folder, of the files that belong to one filter alone. */
    public static List<String> filesOf(TargetId id, String filter) {
        List<FileKind> own = Lists.filter(of(id).files(), kind -> !kind.isShared());
        return Lists.map(own, kind -> kind.path(filter));
    }

    /** Whether the path is that of a kind of file which passes the test. */
    public static boolean isKind(Path path, Predicate<FileKind> test) {
        return all().flatMap(target -> target.files().stream())
                .filter(test)
                .anyMatch(kind -> kind.matches(path.toString()));
    }
}
