package dev.polesmith.cli;

import dev.polesmith.render.Level;
import dev.polesmith.render.Overload;
import dev.polesmith.source.Messages;
import dev.polesmith.source.Node;
import dev.polesmith.spec.Quantities;
import dev.polesmith.spec.Unit;
import dev.polesmith.text.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that fit a filter's output into a file's samples. */
final class LevelOptions {
    private static final String USUAL_PEAK = "-0.1";

    @Option(names = "--gain", paramLabel = "DB", description = "A gain after the filter, as in -3.")
    private String gain = "0";

    @Option(
            names = "--normalize",
            arity = "0..1",
            paramLabel = "DB",
            fallbackValue = USUAL_PEAK,
            preprocessor = OptionalNumber.class,
            description = "Scale the sound so that its peak is at this level. Default: " + USUAL_PEAK + " dBFS.")
    private @Nullable String peak;

    @Option(names = "--clip", description = "Hold integers at full scale, and do not refuse sound that clips.")
    private boolean clip;

    @Option(names = "--no-dither", description = "Round to 8 or 16 bits without dither.")
    private boolean undithered;

    Level level(Messages messages) {
        double gainDb = Quantities.read(SettingOptions.node("--gain", gain), Unit.GAIN, messages)
                .orElse(0.0);
        return new Level(gainDb, overload(messages), !undithered);
    }

    private Overload overload(Messages messages) {
        if (peak == null) {
            return clip ? new Overload.Clip() : new Overload.Refuse();
        }
        Node node = SettingOptions.node("--normalize", peak.replaceFirst("(?i)(?<=db)fs$", ""));
        double peakDb = Quantities.read(node, Unit.GAIN, messages).orElse(0.0);
        if (peakDb > 0) {
            messages.error(
                    node.place(),
                    "a peak of " + Unit.GAIN.show(peakDb) + " is above full scale",
                    "write `--normalize " + Numbers.brief(-peakDb) + "` for a peak that far below it");
        }
        return new Overload.Normalize(peakDb);
    }
}
