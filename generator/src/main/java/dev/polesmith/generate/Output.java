package dev.polesmith.generate;

import dev.polesmith.plan.Plan;
import dev.polesmith.spec.TargetId;
import dev.polesmith.target.GeneratedFile;
import java.util.List;

/** What one target makes of a design. */
public record Output(TargetId target, List<GeneratedFile> files, Plan plan) {}
