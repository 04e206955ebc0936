package dev.polesmith.generate;

import dev.polesmith.spec.Spec;
import dev.polesmith.spec.TargetId;
import dev.polesmith.target.Options;
import java.util.List;

/**
 * What a command asks for.
 *
 * @param targets empty to use the spec's, or else the default ones
 */
public record Request(List<TargetId> targets, Options options) {
    public List<TargetId> targetsFor(Spec spec) {
        if (!targets.isEmpty()) {
            return targets.stream().distinct().toList();
        }
        return spec.targets().isEmpty() ? TargetId.defaults() : spec.targets();
    }

    /** Whether the user named the targets, on the command line or in the spec. */
    public boolean namesTargets(Spec spec) {
        return !targets.isEmpty() || !spec.targets().isEmpty();
    }
}
