package dev.polesmith.bench;

import dev.polesmith.engine.EngineSandbox;
import dev.polesmith.spec.TargetId;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;

/** A filter that is timed in an audio host beside the host's own. */
enum Race {
    /** The peer is the same filter, and has our guard against NaN and infinity. */
    FIXED("fixed, order 8", "`clfilt`", "four `SOS`", "four `biquad~`"),
    SVF("`svf`, cutoff and Q at control rate", "`zdf_2pole`", "`RLPF`", "`vcf~`"),
    SWEEP("order 4, cutoff at audio rate", "two `zdf_2pole`", "two `BLowPass`", "two `vcf~`"),
    LADDER("tanh ladder, cutoff at control rate", "`moogladder`", "`MoogFF`", "`bob~`");

    final String work;
    private final String csound;
    private final String supercollider;
    private final String pd;

    Race(String work, String csound, String supercollider, String pd) {
        this.work = work;
        this.csound = csound;
        this.supercollider = supercollider;
        this.pd = pd;
    }

    Path spec(EngineSandbox scratch) throws IOException {
        return switch (this) {
            case FIXED -> Specs.butterworth(scratch, 8, 1);
            case SVF -> Specs.resonant(scratch);
            case SWEEP -> Specs.swept(scratch, 4);
            case LADDER -> Specs.tunableLadder(scratch);
        };
    }

    String peer(TargetId target) {
        return switch (target) {
            case CSOUND, CSOUND_PLUGIN -> csound;
            case SUPERCOLLIDER, SUPERCOLLIDER_PLUGIN -> supercollider;
            case PD, PD_EXTERNAL -> pd;
            case JAVA, C -> throw new IllegalArgumentException(target.title() + " has no filters of its own");
        };
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
