package dev.polesmith.engine;

import dev.polesmith.spec.Source;
import dev.polesmith.spec.Spec;
import dev.polesmith.text.Lists;
import java.io.IOException;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;

/** What an instrument's live input or sound file gives while it is played offline: a sine at half of full scale. */
final class OfflineInput {
    static final double PITCH = 440;
    static final String INPUT = "stand-in-input.wav";
    static final String FILE = "stand-in-file.wav";

    /** No host's, so that a file which is played at the wrong speed has the wrong pitch. */
    private static final int FILE_RATE = 32_000;

    private OfflineInput() {}

    /** Writes the live input, with the next harmonic on each further channel, and the file beside the filter. */
    static void write(Spec spec, double seconds, EngineSandbox sandbox) throws IOException {
        int rate = (int) spec.nominal().rate();
        if (isLive(spec)) {
            List<IntToDoubleFunction> sines = Lists.generate(spec.inputCount(), i -> sine((i + 1) * PITCH / rate));
            sandbox.writeSound(INPUT, rate, (int) (seconds * rate) + 4 * TestSignals.BLOCK, sines);
        } else if (spec.instrument().source() instanceof Source.SoundFile) {
            int length = (int) (seconds * FILE_RATE) + 1;
            sandbox.writeSound("filter/" + FILE, FILE_RATE, length, List.of(sine(PITCH / FILE_RATE), n -> 0));
        }
    }

    static boolean isLive(Spec spec) {
        return spec.instrument().source().kind() == Source.Kind.INPUT;
    }

    /** A generated file's text, playing the stand-in. The second argument writes a path as that file does. */
    static String playedBy(String text, UnaryOperator<String> written, Spec spec) {
        return spec.instrument().source() instanceof Source.SoundFile file
                ? text.replace(written.apply(file.path()), written.apply(FILE))
                : text;
    }

    private static IntToDoubleFunction sine(double cycles) {
        return n -> 0.5 * Math.sin(2 * Math.PI * cycles * n);
    }
}
