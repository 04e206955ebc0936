package dev.polesmith.target.pd;

import dev.polesmith.design.Design;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Instrument;
import dev.polesmith.spec.Pitches;
import dev.polesmith.spec.Spec;
import dev.polesmith.spec.Unit;
import dev.polesmith.target.Performance;
import dev.polesmith.target.Ports;
import dev.polesmith.target.Voice;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws a help patch that plays the filter as an instrument with one voice, with a slider for each control. */
final class HelpPatch {
    /** Receives the index of the output to hear. */
    static final String OUTPUT = "$0-output";

    private static final int ROW = 34;
    private static final int COLUMN = 200;
    private static final int CELL = 18;
    private static final int KEYS = 25;
    private static final int LEFT = Canvas.MARGIN;
    private static final String LABEL_AND_COLOURS = " 0 -10 0 12 #fcfcfc #000000 #000000";
    private static final Control VOLUME = new Control("volume", Unit.WEIGHT, 0.25, 0, 1, false, 0);

    private final Canvas canvas = new Canvas("");
    private final Canvas defaults = new Canvas("defaults");
    private final Design design;
    private final Spec spec;
    private final Performance performance;
    private final NotePatch note;
    private int top;

    HelpPatch(Design design, Performance performance) {
        this.design = design;
        this.spec = design.spec();
        this.performance = performance;
        this.note = new NotePatch(spec, performance.formulas());
    }

    /** The brief lines stand at the top, and the rest of the header in a subpatch. */
    Canvas draw(List<String> brief, List<String> header) {
        top = canvas.write(brief, Canvas.MARGIN) + ROW;
        player();
        Canvas about = new Canvas("about");
        about.write(header, Canvas.MARGIN);
        canvas.subpatch(about).captioned("the filter and its inlets").at(LEFT + 480, row(2) - 10);
        note.expressions().ifPresent(inside -> canvas.subpatch(inside).at(LEFT + 480, row(4) - 4));
        note.controllers().ifPresent(inside -> canvas.subpatch(inside).at(LEFT + 610, row(4) - 4));
        canvas.subpatch(defaults).at(LEFT + 480, row(3) - 12);
        top = canvas.bottom() + ROW;
        Box filter = canvas.object(design.name() + "~")
                .ports(spec.inputCount() + spec.controls().size(), spec.channels() * spec.outputCount())
                .at(LEFT, spec.controls().isEmpty() ? row(1) : row(3) + 10);
        int outlets = SourcePatch.outlets(spec);
        Box source = canvas.subpatch(new SourcePatch(spec, performance, note).draw())
                .ports(0, outlets)
                .at(LEFT, top);
        IntStream.range(0, spec.inputCount()).forEach(inlet -> canvas.connect(source, inlet % outlets, filter, inlet));
        for (int i = 0; i < spec.controls().size(); i++) {
            control(spec.controls().get(i), LEFT + COLUMN * i + 130, filter, spec.inputCount() + i);
        }
        top = filter.y + ROW;
        speakers(filter);
        PlayerPatch.finished(defaults, "Where each slider starts");
        return canvas;
    }

    private int row(int index) {
        return top + index * ROW;
    }

    /** Four ways to play notes, which all reach the one voice. */
    private void player() {
        PlayerPatch player = new PlayerPatch(spec, performance);
        double first = Pitches.midi(performance.notes().get(0).pitch());
        int lowest = 12 * (int) Math.floor(first / 12 + 1e-6);
        Box play = widget("bng " + CELL + " 250 50 0 empty " + design.name() + "-play", "play the notes", "", 1)
                .at(LEFT, top);
        Box score = canvas.subpatch(player.score(), play).at(LEFT, row(2) - 10);
        Box hold = widget("tgl " + CELL + " 0 empty empty", "hold a note", " 0 " + PlayerPatch.VELOCITY, 1)
                .at(LEFT + 130, top);
        Box held = canvas.message(Numbers.rounded(first, 5) + " $1", hold).at(hold.x, row(2) - 10);
        Box midi = canvas.object("notein").ports(0, 3).at(LEFT + 240, top);
        String range = Pitches.name(Pitches.hertz(lowest)).orElseThrow() + " to "
                + Pitches.name(Pitches.hertz(lowest + KEYS - 1)).orElseThrow();
        Box keys = widget("hradio " + CELL + " 1 0 " + KEYS + " empty empty", "keyboard " + range, " 0", KEYS)
                .at(LEFT + 320, top);
        Box key = canvas.object("makenote " + PlayerPatch.VELOCITY + " 500")
                .ports(3, 2)
                .at(keys.x, row(2) - 10);
        canvas.connect(canvas.object("+ " + lowest, keys).ports(2, 1).at(keys.x, row(1) - 8), 0, key, 0);
        Box voice = canvas.subpatch(player.voice()).at(LEFT, row(4) - 4);
        Stream.of(score, held, packed(midi, row(2) - 10), packed(key, row(3) - 12))
                .forEach(notes -> canvas.connect(notes, 0, voice, 0));
    }

    private Box packed(Box notes, int y) {
        Box pack = canvas.object("pack", notes).ports(2, 1).at(notes.x, y);
        canvas.connect(notes, 1, pack, 1);
        return pack;
    }

    /** One of Pd's graphical objects: its settings before its label, and those after its colours. */
    private Box widget(String before, String label, String after, int cells) {
        return canvas.object(before + " " + label.replace(' ', Box.KEPT_SPACE) + LABEL_AND_COLOURS + after)
                .sized(cells * CELL, CELL);
    }

    /** A slider, and what notes do to its value. */
    private void control(Control control, int x, Box filter, int inlet) {
        Instrument.Modulation modulation = spec.instrument().modulationOf(control);
        boolean offered = spec.instrument().offers(control);
        boolean moved = modulation.moves()
                || note.result(control).isPresent()
                || note.input(control).isPresent();
        int y = moved ? row(1) - 7 : row(2) - 10;
        List<Box> values = new ArrayList<>();
        if (offered) {
            values.add(slider(control, PlayerPatch.slider(control), x).at(x, y));
        } else {
            canvas.add(new Box("text", "follows the note", null)).at(x, y);
        }
        if (performance.sets(control)) {
            values.add(canvas.object("r " + PlayerPatch.setting(spec, control)).at(x + 70, y));
        }
        if (moved) {
            Canvas inside = new EnvelopePatch(note).control(control, modulation, offered);
            values = List.of(canvas.subpatch(inside, values.toArray(Box[]::new)).at(x, row(2) - 10));
        }
        values.forEach(value -> canvas.connect(value, 0, filter, inlet));
    }

    /** A slider that starts at the default, and a number under it, which is returned. */
    private Box slider(Control control, String address, int x) {
        defaults.object(
                "s " + address,
                defaults.object("expr " + PdPrinter.literal(control.initial()), defaults.object("loadbang")));
        String range = Numbers.brief(control.min()) + " " + Numbers.brief(control.max())
                + (control.isLogarithmic() ? " 1" : " 0");
        String unit = control.unit().symbol();
        String label = Words.lowerCamel(control.name())
                + (unit.isEmpty() ? "" : " (" + unit + ")")
                + Optional.ofNullable(spec.instrument().controllers().get(control))
                        .map(number -> " cc " + number)
                        .orElse("");
        Box slider = widget("hsl " + 9 * CELL + " " + CELL + " " + range + " 0 empty " + address, label, " 0 1", 9)
                .at(x + 3, top);
        return canvas.add(new Box("floatatom", "8 0 0 0 - - -", null), slider)
                .sized(60, 21)
                .at(x, row(1) - 7);
    }

    /** The first two channels go to the left and the right, and a single one to both. */
    private void speakers(Box filter) {
        int sides = Math.min(2, spec.channels());
        Box heard = filter;
        if (spec.outputCount() > 1) {
            heard = chooser(filter, sides);
            top = heard.y + ROW;
        }
        top += ROW / 2;
        int x = LEFT + 130 + COLUMN;
        Box smoothed = canvas.message("$1 20", slider(VOLUME, "$0-volume", x)).at(x, row(2) - 10);
        Box envelope = canvas.subpatch(
                        new EnvelopePatch(note).amplitude(spec.instrument().envelope()))
                .ports(0, 1)
                .at(LEFT + 130, row(3) - 12);
        Box level = canvas.object("*~", envelope).ports(2, 1).at(envelope.x, row(4));
        // The slider's first value would fade the first note in.
        Box atOnce = canvas.message(
                        Numbers.brief(VOLUME.initial()),
                        canvas.object("loadbang").at(x + 80, row(1) - 7))
                .at(x + 80, smoothed.y);
        canvas.connect(canvas.object("line~", smoothed, atOnce).at(x, envelope.y), 0, level, 1);
        Box speakers = canvas.object("dac~").ports(2, 0).at(LEFT, row(6) + 6);
        for (int side = 0; side < sides; side++) {
            Box scaled = canvas.object("*~").ports(2, 1).at(LEFT + 50 * side, row(5) + 6);
            canvas.connect(heard, side, scaled, 0);
            canvas.connect(level, 0, scaled, 1);
            IntStream.range(side, sides == 1 ? 2 : side + 1)
                    .forEach(speaker -> canvas.connect(scaled, 0, speakers, speaker));
        }
    }

    /** Radio buttons, and a subpatch that passes the output that they choose. */
    private Box chooser(Box filter, int sides) {
        Canvas inside = new Canvas("choose");
        List<Box> inlets = Ports.outputs(spec, "", " ").stream()
                .map(label -> inside.object("inlet~").captioned(label.strip()))
                .toList();
        Box choice = inside.object("inlet").captioned("choice");
        for (int side = 0; side < sides; side++) {
            Box outlet = inside.object("outlet~");
            for (int output = 0; output < spec.outputCount(); output++) {
                Box sound = inlets.get(output * spec.channels() + side);
                inside.connect(inside.combine("expr~ $v1 * ($f2 == " + output + ")", sound, choice), 0, outlet, 0);
            }
        }
        Box chooser = canvas.subpatch(PlayerPatch.finished(inside, "Lets one output through"))
                .ports(inlets.size() + 1, sides)
                .at(LEFT, row(1) - 8);
        IntStream.range(0, inlets.size()).forEach(outlet -> canvas.connect(filter, outlet, chooser, outlet));
        String names = Voice.legend(spec, 0, "%2$s", " / ");
        Box buttons = widget(
                        "hradio " + CELL + " 1 0 " + spec.outputCount() + " empty " + OUTPUT,
                        "hear " + Words.wrap(names, 90).get(0),
                        " 0",
                        spec.outputCount())
                .at(LEFT + 30 + Math.max(100, filter.width()), top - 14);
        canvas.connect(buttons, 0, chooser, inlets.size());
        return chooser;
    }
}
