package dev.polesmith.cli;

import dev.polesmith.design.Design;
import dev.polesmith.design.Part;
import dev.polesmith.design.Port;
import dev.polesmith.source.Refusal;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Spec;
import dev.polesmith.text.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that pick the outputs and the channels whose responses are shown. */
final class PortOptions {
    @Mixin
    private OutputOption output = new OutputOption();

    @Option(names = "--channel", paramLabel = "N", description = "One of the spec's channels, from 1. Default: all.")
    private @Nullable String channel;

    /** The parts on the way to each wanted port. */
    Map<Port, List<Part>> paths(Design design, Setting setting) {
        List<Integer> outputs = output.indices(design.spec());
        OptionalInt wanted = channel(design.spec());
        List<Port> ports = design.ports();
        List<List<Part>> all = design.paths(setting);
        Map<Port, List<Part>> paths = new LinkedHashMap<>();
        for (int i = 0; i < all.size(); i++) {
            Port port = ports.get(i);
            if (outputs.contains(port.output())
                    && (wanted.isEmpty() || port.channel().isEmpty() || wanted.equals(port.channel()))) {
                paths.put(port, all.get(i));
            }
        }
        return paths;
    }

    private OptionalInt channel(Spec spec) {
        if (channel == null) {
            return OptionalInt.empty();
        }
        int number = channel.matches("\\d{1,3}") ? Integer.parseInt(channel) : 0;
        if (number < 1 || number > spec.channels()) {
            throw new Refusal(
                    "--channel",
                    spec.fileName() + " has no channel " + Words.quoted(channel),
                    spec.channels() == 1
                            ? "leave out `--channel`: it has only one"
                            : "use a number from 1 to " + spec.channels());
        }
        return OptionalInt.of(number - 1);
    }

    /** Whether the ports belong to more than one output. */
    static boolean spanOutputs(Set<Port> ports) {
        return ports.stream().map(Port::output).distinct().count() > 1;
    }

    static boolean spanChannels(Set<Port> ports) {
        return ports.stream().map(Port::channel).distinct().count() > 1;
    }
}
