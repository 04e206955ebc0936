package dev.polesmith.cli;

import dev.polesmith.design.Design;
import dev.polesmith.design.Part;
import dev.polesmith.design.Port;
import dev.polesmith.design.Response;
import dev.polesmith.source.ListCommas;
import dev.polesmith.source.Messages;
import dev.polesmith.source.Place;
import dev.polesmith.spec.Quantities;
import dev.polesmith.spec.Setting;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

@Command(name = "response", description = "Prints magnitude, phase and group delay as CSV.")
final class ResponseCommand extends AnalysisCommand {

    @Mixin
    private PortOptions ports = new PortOptions();

    @Option(
            names = "--at",
            required = true,
            split = ",",
            preprocessor = SpacedList.class,
            paramLabel = "F",
            description = "Frequencies, as in 100,1k,10kHz.")
    private List<String> frequencies = new ArrayList<>();

    @Override
    void show(Design design, Setting setting) {

        Messages messages = new Messages();
        if (frequencies.isEmpty()) {
            messages.error(Place.whole("--at"), "no frequency is given", "write them like `--at 100,1k`");
        }
        checkCommas(messages);
        List<Double> points = frequencies.stream()
                .flatMap(text ->
                        Quantities.inSpectrum(SettingOptions.node("--at", text), setting.rate(), messages).stream())
                .toList();
        console().report(messages);
        Map<Port, List<Part>> paths = ports.paths(design, setting);
        boolean outputs = PortOptions.spanOutputs(paths.keySet());
        boolean channels = PortOptions.spanChannels(paths.keySet());
        console()
                .println("frequency,magnitude_db,phase_degrees,group_delay_samples" + (outputs ? ",output" : "")
                        + (channels ? ",channel" : ""));
        paths.forEach((port, path) -> points.forEach(frequency -> {
            Response response = Response.of(path, setting.rate(), frequency);
            List<Double> values =
                    List.of(response.magnitudeDb(), response.phaseDegrees(), response.groupDelaySamples());
            String figures = Lists.join(",", values, value -> Numbers.rounded(value, 12));
            String labels = (outputs ? "," + port.name() : "")
                    + (channels ? "," + (port.channel().orElseThrow() + 1) : "");
            console().println(Numbers.exact(frequency) + "," + figures + labels);
        }));
    }

    /** One digit before a comma is doubted in {@code 1,200} and {@code 100,1,5k}, but not in {@code 1,10,100}. */
    private void checkCommas(Messages messages) {
        for (int i = 1; i < frequencies.size(); i++) {
            String head = frequencies.get(i - 1);
            String tail = frequencies.get(i);
            boolean falls = i > 1 && frequencies.get(i - 2).strip().length() > 1;
            boolean alone = frequencies.size() == 2 && (!head.equals("0") || tail.length() == 1);
            if (ListCommas.isSplit(head.stripLeading(), tail, head.strip().length() == 1 && (falls || alone))) {
                ListCommas.refuse(Place.whole("--at"), head.strip(), tail, messages);
            }
        }
    }

    /** Joins a list of numbers again that the shell has split at the spaces after its commas. */
    static final class SpacedList implements IParameterPreprocessor {
        @Override
        public boolean preprocess(Stack<String> words, CommandSpec command, ArgSpec option, Map<String, Object> info) {
            while (words.size() > 1
                    && words.peek().endsWith(",")
                    && words.get(words.size() - 2).matches("(?i)[\\d.][\\d.,khz]*")) {
                words.push(words.pop() + " " + words.pop());
            }
            return false;
        }
    }
}
