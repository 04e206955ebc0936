package dev.polesmith.engine;

import dev.polesmith.design.Design;
import dev.polesmith.spec.TargetId;
import dev.polesmith.text.Lists;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The table of hosts: what running and installing each target's files takes.
 *
 * @param folder where the host looks for them, if there is a host
 * @param build how they are compiled, if they are a plugin
 */
public record HostKind(
        List<Engine> engines,
        Opener opener,
        Set<Trait> traits,
        Optional<HostFolder> folder,
        Optional<PluginBuild> build) {
    /** Makes a host for the files in a sandbox. */
    public interface Opener {
        Host open(Design design, EngineSandbox sandbox) throws IOException;
    }

    /** What sets a host apart. */
    public enum Trait {
        /** Its LFOs are finer than the 32-bit wire that they are recorded through. */
        FINER_THAN_ITS_OUTPUT,
        /** A filter of one rate cannot be given another. */
        NO_RATE_OF_ITS_OWN
    }

    public static HostKind of(TargetId target) {
        return switch (target) {
            case JAVA ->
                new HostKind(
                        List.of(), JavaHost::new, Set.of(Trait.NO_RATE_OF_ITS_OWN), Optional.empty(), Optional.empty());
            case C ->
                new HostKind(
                        List.of(Engine.CC),
                        CHost::new,
                        Set.of(Trait.NO_RATE_OF_ITS_OWN, Trait.FINER_THAN_ITS_OUTPUT),
                        Optional.empty(),
                        Optional.empty());
            case CSOUND -> stock(List.of(Engine.CSOUND), CsoundHost::new, HostFolder.CSOUND_INCLUDES);
            case PD -> stock(List.of(Engine.PD), PdHost::new, HostFolder.PD_EXTRAS);
            case SUPERCOLLIDER ->
                stock(List.of(Engine.SCLANG, Engine.SCSYNTH), ScHost::new, HostFolder.SUPERCOLLIDER_EXTENSIONS);
            case CSOUND_PLUGIN ->
                new HostKind(
                        List.of(Engine.CSOUND),
                        (design, sandbox) ->
                                new CsoundHost(design, sandbox, PluginBuild.CSOUND.load(design.name(), sandbox)),
                        Set.of(),
                        Optional.of(HostFolder.CSOUND_PLUGINS),
                        Optional.of(PluginBuild.CSOUND));
            case SUPERCOLLIDER_PLUGIN -> of(TargetId.SUPERCOLLIDER).with(PluginBuild.SUPERCOLLIDER);
            case PD_EXTERNAL -> of(TargetId.PD).with(PluginBuild.PD);
        };
    }

    private static HostKind stock(List<Engine> engines, Opener opener, HostFolder folder) {
        return new HostKind(engines, opener, Set.of(), Optional.of(folder), Optional.empty());
    }

    /** The same host of 32-bit wires, with a plugin that it finds by itself. */
    private HostKind with(PluginBuild plugin) {
        Opener building = (design, sandbox) -> {
            plugin.load(design.name(), sandbox);
            return opener.open(design, sandbox);
        };
        return new HostKind(engines, building, Set.of(Trait.FINER_THAN_ITS_OUTPUT), folder, Optional.of(plugin));
    }

    /** The target's plugin, or the stock code of a plugin. A host must not have both for one filter. */
    public static Optional<TargetId> rivalOf(TargetId target) {
        return Lists.find(
                List.of(TargetId.values()),
                other ->
                        other != target && of(other).engines().equals(of(target).engines()));
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }
}
