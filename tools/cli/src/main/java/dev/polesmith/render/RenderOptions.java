package dev.polesmith.render;

import dev.polesmith.audio.SampleFormat;
import java.util.List;
import java.util.Optional;

/**
 * The choices for one render.
 *
 * @param sweeps the controls that do not stay at their defaults
 * @param outputs the wanted outputs of the spec, counted from 0; a spec that names none has output 0
 * @param samples empty to keep the input's
 * @param force whether a file that Polesmith did not write may be replaced
 */
public record RenderOptions(
        List<Sweep> sweeps,
        List<Integer> outputs,
        Optional<SampleFormat> samples,
        Tail tail,
        Level level,
        Course course,
        boolean force) {}
