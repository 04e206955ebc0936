package dev.polesmith.cli;

import dev.polesmith.render.Tail;
import dev.polesmith.source.Messages;
import dev.polesmith.source.Node;
import dev.polesmith.spec.Quantities;
import dev.polesmith.spec.Unit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that lets a filter ring on after its input. */
final class TailOption {
    private static final String UNTIL_FADED = "auto";

    /** A bare number up to this would be a tail in seconds too. */
    private static final double MOST_SECONDS = 60;

    @Option(
            names = "--tail",
            arity = "0..1",
            paramLabel = "TIME",
            fallbackValue = UNTIL_FADED,
            preprocessor = OptionalNumber.class,
            description = "Let the filter ring on: until it has faded, or for a time such as 2s or 500ms.")
    private @Nullable String time;

    Tail tail(Messages messages) {
        if (time == null) {
            return Tail.NONE;
        }
        if (time.equalsIgnoreCase(UNTIL_FADED)) {
            return new Tail.UntilFaded();
        }
        Node node = SettingOptions.node("--tail", time);
        double milliseconds = Quantities.read(node, Unit.MILLISECONDS, messages).orElse(0.0);
        String number = time.strip();
        if (milliseconds > 0 && milliseconds <= MOST_SECONDS && !number.matches(".*\\p{L}")) {
            messages.error(
                    node.place(),
                    node.found() + " may mean seconds or milliseconds",
                    "write `--tail " + number + "s` or `--tail " + number + "ms`");
        }
        return new Tail.Timed(milliseconds / 1000);
    }
}
