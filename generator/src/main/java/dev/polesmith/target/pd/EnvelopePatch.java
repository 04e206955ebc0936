package dev.polesmith.target.pd;

import dev.polesmith.spec.Control;
import dev.polesmith.spec.Instrument;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.List;

/** Draws a help patch's envelopes, and what they and the key do to a value. */
final class EnvelopePatch {
    /** The longest time, in seconds, in which one note's amplitude gives way to the next one's. */
    private static final double CROSSFADE = 0.002;

    private EnvelopePatch() {}

    /** A subpatch whose signal is the note's amplitude times its envelope. */
    static Canvas amplitude(Instrument.Envelope envelope) {
        Canvas canvas = new Canvas("envelope");
        Box shape = envelope(canvas, envelope, "");
        Box note = canvas.object("r " + PlayerPatch.AMPLITUDE);
        Box amplitude =
                canvas.object("vline~", canvas.object("pack f " + ms(Math.min(envelope.attack(), CROSSFADE)), note));
        canvas.object("outlet~", canvas.combine("*~", shape, amplitude));
        return PlayerPatch.finished(canvas, "A level, the time to reach it and the wait before it starts, in ms");
    }

    /** A subpatch from a control's slider to its inlet. */
    static Canvas control(Control control, Instrument.Modulation modulation) {
        Canvas canvas = new Canvas("move-" + Words.lowerCamel(control.name()));
        Box moved = moved(canvas, canvas.object("sig~", canvas.object("inlet")), modulation, control.isLogarithmic());
        if (control.audioRate()) {
            canvas.object("outlet~", moved);
        } else {
            Box sampled = canvas.object("snapshot~", moved, canvas.object("bang~"));
            canvas.object("outlet", canvas.object("change -1e+30", sampled));
        }
        return PlayerPatch.finished(
                canvas, "Each note moves the slider's value" + (control.isLogarithmic() ? " in octaves" : ""));
    }

    static Box moved(Canvas canvas, Box value, Instrument.Modulation modulation, boolean logarithmic) {
        List<String> terms = new ArrayList<>();
        List<Box> sources = new ArrayList<>(List.of(value));
        if (modulation.amount() != 0) {
            sources.add(envelope(
                    canvas, modulation.envelope(), modulation.envelope().attack() > 0 ? "0, " : ""));
            terms.add(number(modulation.amount()) + " * $v2");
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

    private static Box envelope(Canvas canvas, Instrument.Envelope envelope, String restart) {
        String decay = envelope.decay() == 0
                ? ""
                : ", " + Numbers.brief(envelope.straightSustain()) + " " + ms(envelope.decay()) + " "
                        + ms(envelope.attack());
        Box lines = canvas.object(
                "vline~",
                canvas.message(restart + "1 " + ms(envelope.attack()) + decay, canvas.object("r " + PlayerPatch.ON)),
                canvas.message("0 " + ms(envelope.release()), canvas.object("r " + PlayerPatch.OFF)));
        String power = "pow~ " + Numbers.brief(envelope.curve());
        return envelope.curve() == 1 ? lines : canvas.object(power, lines).ports(2, 1);
    }

    private static String ms(double seconds) {
        return Numbers.brief(1000 * seconds);
    }

    static String number(double value) {
        return PdPrinter.literal(Double.parseDouble(Numbers.brief(value)));
    }
}
