package dev.polesmith.spec;

import java.util.List;

/** All-passes in series, blended with their input. */
final class PhaserStage extends BlendedStage {
    private static final Key STAGES = new Key("stages", "4");
    private static final int MAX_STAGES = 24;

    PhaserStage() {
        super("phaser", "phaser", "A few notches that sweep through the sound");
    }

    @Override
    List<Row> rows() {
        return List.of(
                STAGES.whole(1, MAX_STAGES, "All-passes; two poles make a notch"),
                Key.POLES.whole(1, 2, "The poles of each all-pass"),
                Row.Q,
                Key.CUTOFF.playable(Unit.HERTZ, "The frequency around which the notches lie"),
                FEEDBACK,
                MIX,
                INVERT);
    }

    @Override
    public Starter starter() {
        Starter.Knob freq = new Starter.Knob("freq", "default: 800, min: 100, max: 8 kHz", "Sweeps the notches");
        return Starter.of(List.of(freq), STAGES.line(), Starter.CUTOFF, Key.FEEDBACK.line())
                .optional(Key.MIX.line("0.3"), Key.INVERT.line())
                .variant("twice the notches", List.of(), Key.POLES.line("2"), Key.Q.line());
    }

    @Override
    Filter read(StageFields fields) {
        int stages = fields.need(fields.required(STAGES).flatMap(node -> fields.whole(STAGES)), 1);
        int poles = fields.whole(Key.POLES).orElse(1);
        if (poles == 1) {
            fields.refuse("does not apply to one-pole all-passes", "remove it, or add `poles: 2`", Key.Q);
        }
        Value cutoff = fields.value(Key.CUTOFF);
        ShippedDiagram phaser = fedBack(fields, cutoff).with("damping", new Term.Damping(fields.width(), cutoff));
        for (int i = 1; i <= stages; i++) {
            String from = i == 1 ? "u" : "stage" + (i - 1);
            if (poles == 2) {
                phaser.signal("high" + i, "%s - damping * band%2$d - low%2$d", from, i)
                        .signal("band" + i, "integrate(high%d)", i)
                        .signal("low" + i, "integrate(band%d)", i);
            }
            phaser.signal(
                    i == stages ? "wet" : "stage" + i,
                    poles == 1 ? "allpass(%s)" : "%s - 2 * damping * band%d",
                    from,
                    i);
        }
        return blend(
                fields,
                phaser,
                "Phaser, " + stages + (poles == 1 ? " one" : " two") + "-pole all-passes at "
                        + cutoff.show(Unit.HERTZ));
    }
}
