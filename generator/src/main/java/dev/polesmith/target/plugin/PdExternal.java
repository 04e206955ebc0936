package dev.polesmith.target.plugin;

import dev.polesmith.target.PluginBase;

/** An external in C, which is the same object as the abstraction. */
public final class PdExternal extends PluginTarget {
    public PdExternal(PluginBase header, PluginBase pd) {
        super("pd-external", ".c", header, pd);
    }
}
