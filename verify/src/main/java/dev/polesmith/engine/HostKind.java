package dev.polesmith.engine;

import dev.polesmith.design.Design;
import dev.polesmith.spec.TargetId;
import java.io.IOException;
import java.util.List;
import java.util.Set;

/** The table of hosts: what running each target's files takes. */
public record HostKind(List<Engine> engines, Opener opener, Set<Trait> traits) {
    /** Makes a host for the files in a sandbox. */
    public interface Opener {
        Host open(Design design, EngineSandbox sandbox) throws IOException;
    }

    /** What sets a host apart. */
    public enum Trait {
        NEEDS_PLUGIN_HEADERS,
        /** Its LFOs are finer than the 32-bit wire that they are recorded through. */
        FINER_THAN_ITS_OUTPUT,
        /** A filter of one rate cannot be given another. */
        NO_RATE_OF_ITS_OWN
    }

    public static HostKind of(TargetId target) {
        return switch (target) {
            case JAVA -> new HostKind(List.of(), JavaHost::new, Set.of(Trait.NO_RATE_OF_ITS_OWN));
            case CSOUND -> new HostKind(List.of(Engine.CSOUND), CsoundHost::new, Set.of());
            case PD -> new HostKind(List.of(Engine.PD), PdHost::new, Set.of());
            case SUPERCOLLIDER ->
                new HostKind(
                        List.of(Engine.SCLANG, Engine.SCSYNTH),
                        (design, sandbox) -> new ScHost(design, sandbox, true),
                        Set.of());
            case SUPERCOLLIDER_PLUGIN ->
                new HostKind(
                        List.of(Engine.SCLANG, Engine.SCSYNTH, Engine.CXX),
                        PluginBuild::open,
                        Set.of(Trait.NEEDS_PLUGIN_HEADERS, Trait.FINER_THAN_ITS_OUTPUT));
        };
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }
}
