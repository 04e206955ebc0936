package dev.polesmith.target;

import dev.polesmith.design.Design;
import dev.polesmith.plan.Program;
import java.util.List;

/** A target that has files to give to a plugin: the filter in C, or what calls it and plays it in the plugin's host. */
public interface PluginBase extends Target {
    /** Those of its files, as they are for the target with this word. */
    List<GeneratedFile> writeFor(
            String plugin, Design design, Program program, Performance performance, Options options);
}
