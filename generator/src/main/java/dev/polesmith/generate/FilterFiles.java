package dev.polesmith.generate;

import dev.polesmith.spec.TargetId;
import java.util.List;

/** The files that belong to one filter, for when a target makes none and those of an earlier run must be found. */
public final class FilterFiles {
    private FilterFiles() {}

    /** Their paths within the target's folder. What all filters share, as the plugins' CMake file, is not among them. */
    public static List<String> of(TargetId target, String name) {
        return switch (target) {
            case JAVA -> List.of(name + ".java");
            case CSOUND -> List.of(name + ".udo", name + ".csd");
            case SUPERCOLLIDER -> List.of(name + ".sc", name + ".scd", "HelpSource/Classes/" + name + ".schelp");
            case PD -> List.of(name + "~.pd", name + "~-help.pd");
            case SUPERCOLLIDER_PLUGIN -> List.of(name + ".cpp", name + ".sc");
        };
    }
}
