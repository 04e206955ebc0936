package dev.polesmith.spec;

import dev.polesmith.text.Numbers;
import java.util.List;

/** The Sallen-Key filter: two one-poles, with the band-pass fed back in phase. */
final class SallenKeyStage extends StageType {
    /** From here on the loop has no one solution near a quarter of the rate. */
    private static final double MAX_FEEDBACK = 3.9;

    private static final double THRESHOLD = 2;

    SallenKeyStage() {
        super(
                "sallen-key korg35",
                "Sallen-Key filter",
                "A rough, screaming resonance at 12 dB an octave, as in the Korg MS-20");
    }

    @Override
    List<Row> rows() {
        return List.of(
                Row.CUTOFF,
                Key.FEEDBACK.playable(Unit.WEIGHT, "The resonance; from 2 it oscillates, and needs `saturation`"),
                Row.mode(Shape.LOWPASS, Shape.BANDPASS, Shape.HIGHPASS),
                Key.SATURATION.choice(
                        "How its feedback distorts", Saturation.NONE, Saturation.TANH, Saturation.HYPERBOLIC),
                Row.OVERSAMPLE);
    }

    @Override
    List<Structure> structures() {
        return Structure.TRAPEZOIDAL;
    }

    @Override
    public Starter starter() {
        List<Starter.Knob> knobs =
                List.of(Starter.FREQ, new Starter.Knob("res", "default: 1.6, min: 0, max: 1.95", "The resonance"));
        return Starter.of(knobs, Key.MODE.line(), Starter.CUTOFF, Key.FEEDBACK.line("res"), Key.SATURATION.line())
                .optional(Key.OVERSAMPLE.line());
    }

    @Override
    Filter read(StageFields fields) {
        fields.requireTrapezoidal();
        Saturation saturation = fields.wordOrFirst(Key.SATURATION, Saturation.class);
        Shape shape = fields.wordOrFirst(Key.MODE, Shape.class);
        Value cutoff = fields.value(Key.CUTOFF);
        Value feedback = fields.value(Key.FEEDBACK, 0);
        if (feedback.least() < 0 || feedback.most() > MAX_FEEDBACK) {
            fields.error(
                    Key.FEEDBACK,
                    "this filter's feedback is out of range" + feedback.reaching(feedback.least() < 0),
                    "keep it from 0 to " + Numbers.brief(MAX_FEEDBACK));
        } else if (saturation == Saturation.NONE && feedback.most() >= THRESHOLD) {
            fields.error(
                    Key.FEEDBACK,
                    "this filter oscillates from a feedback of 2, and without saturation it would grow without end"
                            + feedback.reaching(false),
                    "add `saturation: tanh`, or keep the feedback below 2");
        }
        Diagram diagram = new ShippedDiagram(fields.place(), cutoff)
                .with("k", feedback)
                .signal("u", "in + " + saturation.around("k * band"))
                .signal("once", "lowpass(u)")
                .signal("band", "highpass(once)")
                .out(
                        switch (shape) {
                            case BANDPASS -> "band";
                            case HIGHPASS -> "u - once - band";
                            default -> "once - band";
                        });
        return new Filter.Drawn(
                diagram,
                fields.oversampling(saturation),
                "Sallen-Key " + shape.title() + ", cutoff " + cutoff.show(Unit.HERTZ) + ", feedback "
                        + feedback.show(Unit.WEIGHT) + saturation.describe());
    }
}
