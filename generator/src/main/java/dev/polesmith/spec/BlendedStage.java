package dev.polesmith.spec;

import java.util.List;

/** A stage type that feeds its effect back and mixes it with the dry signal. */
abstract class BlendedStage extends StageType {
    static final Row FEEDBACK = Key.FEEDBACK.playable(Unit.WEIGHT, "Sharpens the peaks; between -1 and 1");
    static final Row MIX = Key.MIX.playable(Unit.WEIGHT, "From 0 (dry) to 1 (wet); 0.5 gives the deepest notches");
    static final Row INVERT =
            Key.INVERT.choice("Subtracts the wet signal, swapping peaks and notches", Word.FALSE, Word.TRUE);

    BlendedStage(String spellings, String title, String advice) {
        super(spellings, title, advice);
    }

    @Override
    List<Structure> structures() {
        return Structure.TRAPEZOIDAL;
    }

    /** Completes a diagram whose signal {@code wet} is the effect of its signal {@code u}. */
    static Filter blend(StageFields fields, ShippedDiagram effect, String description) {
        fields.requireTrapezoidal();
        Value feedback = fields.value(Key.FEEDBACK, 0);
        Value mix = fields.value(Key.MIX, 0.5);
        if (feedback.least() <= -1 || feedback.most() >= 1) {
            fields.error(
                    Key.FEEDBACK,
                    "a feedback that reaches 1 or -1 never dies away" + feedback.reaching(feedback.least() <= -1),
                    "keep it between -0.99 and 0.99");
        }
        if (mix.least() < 0 || mix.most() > 1) {
            fields.error(
                    Key.MIX,
                    "`mix` is out of range" + mix.reaching(mix.least() < 0),
                    "keep it from 0 (dry) to 1 (wet)");
        }
        boolean invert = fields.is(Key.INVERT, Word.TRUE);
        effect.with("k", feedback).with("mix", mix);
        if (mix instanceof Value.Fixed fixed) {
            effect.with("dry", new Value.Fixed(1 - fixed.value(), Operation.SUBTRACT.of(Term.of(1), fixed.term())));
        }
        return new Filter.Drawn(
                effect.out((mix instanceof Value.Fixed ? "dry" : "(1 - mix)") + " * u " + (invert ? "-" : "+")
                        + " mix * wet"),
                1,
                description + ", feedback " + feedback.show(Unit.WEIGHT) + ", mix " + mix.show(Unit.WEIGHT)
                        + (invert ? " (inverted)" : ""));
    }

    /** The start of such a diagram. */
    static ShippedDiagram fedBack(StageFields fields, Value cutoff) {
        return new ShippedDiagram(fields.place(), cutoff).signal("u", "in + k * wet");
    }
}
