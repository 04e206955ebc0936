package dev.polesmith.target.pd;

import dev.polesmith.design.Design;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Unit;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Words;
import java.util.List;
import java.util.stream.IntStream;

/** Draws a help patch that plays the filter on a sawtooth and noise, with a slider for each control. */
final class HelpPatch {
    private static final int ROW = 32;
    private static final int COLUMN = 190;

    private final Canvas canvas = new Canvas("");

    Canvas draw(Design design, List<String> header) {
        List<Control> controls = design.spec().controls();
        int top = canvas.write(header, Canvas.MARGIN) + Canvas.TEXT_LINE;
        int left = Canvas.MARGIN;
        Box saw = canvas.object("-~ 0.5", canvas.object("phasor~ 110").at(left, top))
                .at(left, top + ROW);
        Box noise = canvas.object("*~ 0.3", canvas.object("noise~").at(left + 95, top))
                .at(left + 95, top + ROW);
        Box source = canvas.object("+~", saw)
                .ports(2, 1)
                .captioned("sawtooth and noise")
                .at(left, top + 2 * ROW + 8);
        canvas.connect(noise, 0, source, 1);
        int channels = design.spec().channels();
        List<String> outputs = design.spec().outputs().isEmpty()
                ? List.of("volume")
                : design.spec().outputs().stream()
                        .map(route -> Words.lowerCamel(route.name()) + "-volume")
                        .toList();
        Box filter = canvas.object(design.name() + "~")
                .ports(channels + controls.size(), channels * outputs.size())
                .at(left, top + 6 * ROW);
        IntStream.range(0, channels).forEach(inlet -> canvas.connect(source, 0, filter, inlet));
        for (int i = 0; i < controls.size(); i++) {
            Control control = controls.get(i);
            Box slider = slider(Words.lowerCamel(control.name()), control, left + (i + 1) * COLUMN, top);
            canvas.connect(slider, 0, filter, channels + i);
        }
        Box speakers = canvas.object("dac~").ports(2, 0).at(left, top + 10 * ROW);
        for (int i = 0; i < outputs.size(); i++) {
            // Each output's first channel goes to both speakers.
            int x = left + (controls.size() + i + 1) * COLUMN;
            Box level = canvas.object("*~ 0").ports(2, 1).at(left + 70 * i, top + 8 * ROW);
            Control volume = new Control(outputs.get(i), Unit.WEIGHT, i == 0 ? 0.1 : 0, 0, 1, false, 0);
            canvas.connect(filter, i * channels, level, 0);
            canvas.connect(slider(volume.name(), volume, x, top), 0, level, 1);
            canvas.connect(level, 0, speakers, 0);
            canvas.connect(level, 0, speakers, 1);
        }
        canvas.message("; pd dsp 1").captioned("click to listen").at(left + 80, top + 10 * ROW);
        canvas.message("; pd dsp 0").captioned("click to stop").at(left + 100 + COLUMN, top + 10 * ROW);
        return canvas;
    }

    /** A slider that starts at the default, and a number under it, which is returned. */
    private Box slider(String label, Control control, int x, int y) {
        Box start = canvas.object(
                        "expr " + PdPrinter.literal(control.initial()),
                        canvas.object("loadbang").at(x, y))
                .at(x, y + ROW);
        String range =
                Numbers.brief(control.min()) + " " + Numbers.brief(control.max()) + (control.min() > 0 ? " 1" : " 0");
        Box slider = canvas.object(
                        "hsl 160 18 " + range + " 0 empty empty " + label + " 12 -9 0 12 #fcfcfc #000000 #000000 0 1",
                        start)
                .at(x + 3, y + 2 * ROW + 14);
        return canvas.add(new Box("floatatom", "8 0 0 0 - - -", null), slider).at(x, y + 3 * ROW + 14);
    }
}
