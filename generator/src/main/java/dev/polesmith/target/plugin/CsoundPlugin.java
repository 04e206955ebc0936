package dev.polesmith.target.plugin;

import dev.polesmith.plan.HostProfile;
import dev.polesmith.target.PluginBase;
import dev.polesmith.target.TakenNames;
import java.util.Optional;
import java.util.Set;

/** An opcode in C. Csound's samples are doubles, so it keeps Csound's accuracy. */
public final class CsoundPlugin extends PluginTarget {
    private final Set<String> taken = TakenNames.of(CsoundPlugin.class);

    public CsoundPlugin(PluginBase header, PluginBase csound) {
        super("csound-plugin", ".c", header, csound);
    }

    @Override
    public HostProfile rules() {
        return without(super.rules(), HostProfile.Skill.SINGLE_WIRES);
    }

    @Override
    public Optional<String> meaningOf(String name) {
        return taken.contains(name) ? Optional.of("a macro or type of Csound's C headers") : super.meaningOf(name);
    }
}
