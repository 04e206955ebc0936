package dev.polesmith.target.pd;

import dev.polesmith.spec.Control;
import dev.polesmith.spec.Instrument;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Draws a help patch's envelopes, and what they and the key do to a value. */
record EnvelopePatch(NotePatch note) {
    /** The longest time, in ms, in which one note's amplitude gives way to the next one's. */
    private static final double CROSSFADE = 2;

    /** A subpatch whose signal is the note's amplitude times its envelope. */
    Canvas amplitude(Instrument.Envelope envelope) {
        Canvas canvas = new Canvas("envelope");
        Box shape = envelope(canvas, envelope, "");
        double crossfade = Math.max(0, Math.min(envelope.attack().range().least(), CROSSFADE));
        Box amplitude = canvas.object(
                "vline~",
                canvas.object("pack f " + Numbers.brief(crossfade), canvas.object("r " + PlayerPatch.AMPLITUDE)));
        canvas.outlet(note.balanced(canvas, new Canvas.Port(canvas.combine("*~", shape, amplitude), 0)), "");
        return PlayerPatch.finished(canvas, "A level, the time to reach it and the wait before it starts, in ms");
    }

    /** A subpatch from a control's slider, if it has one, to its inlet. */
    Canvas control(Control control, Instrument.Modulation modulation, boolean hasSlider) {
        Canvas canvas = new Canvas("move-" + Words.lowerCamel(control.name()));
        Box value = value(canvas, control, hasSlider);
        if (!modulation.moves()) {
            canvas.object("outlet", value);
            return PlayerPatch.finished(canvas, "See the subpatch of the expressions");
        }
        Box moved = moved(canvas, canvas.object("sig~", value), modulation, control.isLogarithmic());
        if (control.audioRate()) {
            canvas.object("outlet~", moved);
        } else {
            Box sampled = canvas.object("snapshot~", moved, canvas.object("bang~"));
            canvas.object("outlet", canvas.object("change -1e+30", sampled));
        }
        return PlayerPatch.finished(
                canvas,
                "Each note moves the " + (hasSlider ? "slider's " : "") + "value"
                        + (control.isLogarithmic() ? " in octaves" : ""));
    }

    /** The slider also goes to the expressions that use it, and the control's own expression takes its place. */
    private Box value(Canvas canvas, Control control, boolean hasSlider) {
        Optional<String> result = note.result(control);
        Optional<String> given = note.input(control);
        if (result.isPresent()) {
            if (hasSlider) {
                canvas.object("s " + given.orElseThrow(), canvas.object("inlet"));
            }
            return canvas.object("r " + result.get());
        }
        Box slider = canvas.object("inlet");
        if (given.isEmpty()) {
            return slider;
        }
        Box both = canvas.object("t f f", slider).ports(1, 2);
        canvas.connect(both, 1, canvas.object("s " + given.get()), 0);
        return both;
    }

    Box moved(Canvas canvas, Box value, Instrument.Modulation modulation, boolean logarithmic) {
        List<String> terms = new ArrayList<>();
        List<Box> sources = new ArrayList<>(List.of(value));
        if (modulation.sweeps()) {
            sources.add(envelope(
                    canvas, modulation.envelope(), modulation.envelope().rises() ? "0, " : ""));
            terms.add(note.print(modulation.amount()) + " * $v2");
        }
        if (modulation.tracking() != 0) {
            sources.add(canvas.object("r " + PlayerPatch.KEY).captioned("octaves above middle C"));
            terms.add(number(modulation.tracking()) + " * $f" + sources.size());
        }
        if (terms.isEmpty()) {
            return value;
        }
        String shift = String.join(" + ", terms);
        String formula = "expr~ $v1 " + (logarithmic ? "* pow(2, " + shift + ")" : "+ " + shift);
        return canvas.combine(formula, sources.toArray(Box[]::new));
    }

    private Box envelope(Canvas canvas, Instrument.Envelope envelope, String restart) {
        String decay = envelope.decays() ? ", " + Numbers.brief(envelope.straightSustain()) + " %2$s %1$s" : "";
        Box lines = canvas.object(
                "vline~",
                note.message(
                        canvas,
                        canvas.object("r " + PlayerPatch.ON),
                        restart + "1 %1$s" + decay,
                        envelope.attack(),
                        envelope.decay()),
                note.message(canvas, canvas.object("r " + PlayerPatch.OFF), "0 %s", envelope.release()));
        return envelope.curve() == 1
                ? lines
                : canvas.object("pow~ " + Numbers.brief(envelope.curve()), lines)
                        .ports(2, 1);
    }

    static String number(double value) {
        return PdPrinter.literal(Double.parseDouble(Numbers.brief(value)));
    }
}
