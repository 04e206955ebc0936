package dev.polesmith.target.plugin;

import dev.polesmith.design.Design;
import dev.polesmith.plan.Program;
import dev.polesmith.source.Messages;
import dev.polesmith.target.FileKind;
import dev.polesmith.target.PluginBase;
import dev.polesmith.target.Sclang;
import dev.polesmith.target.ServerMemory;
import dev.polesmith.target.ServerWires;

/** A unit generator in C++, for scsynth and supernova. Each copy of the filter is a unit of its own. */
public final class ScPlugin extends PluginTarget {
    public ScPlugin(PluginBase header, PluginBase sclang) {
        super("supercollider-plugin", ".cpp", header, sclang);
    }

    /** The language needs a class for a plugin too. */
    @Override
    boolean keeps(FileKind kind) {
        return true;
    }

    @Override
    public boolean admits(Design design, Program program, boolean named, Messages messages) {
        if (design.name().length() > Sclang.LONGEST_NAME) {
            messages.unable(
                    named,
                    design.spec().name().place(),
                    "the SuperCollider server takes no plugin whose name has more than " + Sclang.LONGEST_NAME
                            + " letters",
                    "shorten `name`");
            return false;
        }
        ServerWires.warn(design, ServerWires.ofPlugin(design, program), messages);
        ServerMemory.of(design, Double.BYTES).warn(design, messages);
        return true;
    }
}
