package dev.polesmith.cli;

import dev.polesmith.render.Tail;
import dev.polesmith.source.Messages;
import dev.polesmith.source.Node;
import dev.polesmith.spec.Quantities;
import dev.polesmith.spec.Unit;
import dev.polesmith.text.Numbers;
import java.util.Map;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The option that lets a filter ring on after its input. */
final class TailOption {
    private static final String UNTIL_FADED = "auto";

    /** A bare number below this was more likely meant as seconds. */
    private static final double SUSPECT_MILLISECONDS = 100;

    @Option(
            names = "--tail",
            arity = "0..1",
            paramLabel = "TIME",
            fallbackValue = UNTIL_FADED,
            preprocessor = OnlyATime.class,
            description = "Let the filter ring on: until it has faded, or for a time such as 2s or 500ms.")
    private @Nullable String time;

    /** Keeps a bare {@code --tail} from taking the file name after it as its time. */
    static final class OnlyATime implements IParameterPreprocessor {
        @Override
        @SuppressWarnings("JdkObsolete") // picocli passes a Stack.
        public boolean preprocess(Stack<String> rest, CommandSpec command, ArgSpec option, Map<String, Object> info) {
            boolean attached = "=".equals(info.get("separator"));
            if (!attached
                    && !rest.isEmpty()
                    && !rest.peek().matches("(?i)" + UNTIL_FADED + "|[-+]?[\\d.,]*\\d *\\p{L}*")) {
                rest.push(UNTIL_FADED);
            }
            return false;
        }
    }

    Tail tail(Messages messages) {
        if (time == null) {
            return Tail.NONE;
        }
        if (time.equalsIgnoreCase(UNTIL_FADED)) {
            return new Tail.UntilFaded();
        }
        Node node = SettingOptions.node("--tail", time);

        double milliseconds = Quantities.read(node, Unit.MILLISECONDS, messages).orElse(0.0);
        if (milliseconds > 0 && milliseconds < SUSPECT_MILLISECONDS && time.matches("[\\d.]+")) {
            messages.warning(
                    node.place(),
                    "a bare number is in milliseconds, so the tail is " + Unit.MILLISECONDS.show(milliseconds),
                    "write `--tail " + Numbers.brief(milliseconds) + "s` for seconds");
        }
        return new Tail.Timed(milliseconds / 1000);
    }
}
