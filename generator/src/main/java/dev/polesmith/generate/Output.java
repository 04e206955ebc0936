package dev.polesmith.generate;

import dev.polesmith.plan.Plan;
import dev.polesmith.spec.TargetId;
import dev.polesmith.target.GeneratedFile;
import java.nio.file.Path;
import java.util.List;

/** What one target makes of a design. */
public record Output(TargetId target, List<GeneratedFile> files, Plan plan) {
    /** Where one of its files lies in a folder of generated code. */
    public Path path(Path folder, GeneratedFile file) {
        return folder.resolve(target.word()).resolve(file.name());
    }
}
