package dev.polesmith.spec;

import dev.polesmith.text.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The transistor ladder and the diode ladder. */
final class LadderStage extends StageType {
    static final StageType TRANSISTOR = new LadderStage(
            false,
            "ladder transistor-ladder moog",
            "ladder",
            "The Moog sound: 24 dB an octave, with drive and self-oscillation");
    static final StageType DIODE = new LadderStage(
            true,
            "diode-ladder diode",
            "diode ladder",
            "Acid bass lines: a ladder with a softer knee, as in the TB-303");

    private static final Key SOLVER = new Key("solver", "cheap");
    private static final Key FEEDBACK_HIGHPASS = new Key("feedback-highpass", "150 Hz");
    private static final Key COMPENSATE = new Key("compensate", "true");
    private static final double MAX_FEEDBACK = 40;

    /** The feedback point, and the four stages. */
    private static final List<String> TAPS = List.of("u", "y1", "y2", "y3", "y4");

    private final boolean diode;

    private LadderStage(boolean diode, String spellings, String title, String advice) {
        super(spellings, title, advice);
        this.diode = diode;
    }

    @Override
    List<Row> rows() {
        String threshold = Numbers.brief(threshold());
        return List.of(
                Row.CUTOFF,
                Key.FEEDBACK.playable(
                        Unit.WEIGHT, "The resonance; from " + threshold + " it oscillates, and needs `saturation`"),
                diode ? Row.mode(Shape.LOWPASS) : Row.mode(Shape.LOWPASS, Shape.HIGHPASS, Shape.BANDPASS),
                Key.MIX.weights(5, "The weights of the feedback point and the four stages"),
                COMPENSATE.choice("Makes up the level that feedback takes away", Word.FALSE, Word.TRUE),
                FEEDBACK_HIGHPASS.playable(Unit.HERTZ, "A high-pass in the feedback, which keeps the bass"),
                Row.saturation(Saturation.STAGES),
                SOLVER.choice("How `tanh` or `hyperbolic` is solved", Word.EXACT, Word.CHEAP),
                Row.OVERSAMPLE);
    }

    @Override
    List<Structure> structures() {
        return Structure.TRAPEZOIDAL;
    }

    @Override
    public Starter starter() {
        String range = diode ? "default: 12, min: 0, max: 16" : "default: 2.5, min: 0, max: 3.9";
        List<Starter.Knob> knobs = List.of(Starter.FREQ, new Starter.Knob("res", range, "The resonance"));
        return Starter.of(knobs, Key.MODE.line(), Starter.CUTOFF, Key.FEEDBACK.line("res"), Key.SATURATION.line())
                .optional(Key.MIX.line("[0, 0, 1, 0, 0]").insteadOf(Key.MODE))
                .optional(COMPENSATE.line(), FEEDBACK_HIGHPASS.line(), SOLVER.line(), Key.OVERSAMPLE.line());
    }

    @Override
    Filter read(StageFields fields) {
        fields.requireTrapezoidal();
        Saturation saturation = fields.wordOrFirst(Key.SATURATION, Saturation.class);
        boolean cheap = fields.is(SOLVER, Word.CHEAP);
        if (cheap && (saturation == Saturation.NONE || saturation == Saturation.STAGES)) {
            fields.refuse("can be `cheap` only with `saturation: tanh` or `hyperbolic`", "remove it", SOLVER);
        }
        boolean mixed = fields.oneOf(Key.MODE, Key.MIX).equals(Optional.of(Key.MIX));
        Shape shape = fields.wordOrFirst(Key.MODE, Shape.class);
        String wanted = "the weights of the feedback point and the four stages, as in `mix: [0, 0, 1, 0, 0]`";
        List<Value> mix = mixed ? fields.weights(wanted) : taps(shape);
        Value cutoff = fields.value(Key.CUTOFF);
        Value feedback = feedback(fields, saturation);
        Value blocker = fields.value(FEEDBACK_HIGHPASS, 0);
        boolean compensate = fields.is(COMPENSATE, Word.TRUE);
        ShippedDiagram ladder =
                new ShippedDiagram(fields.place(), cutoff).with("k", feedback).with("blocker", blocker);
        String point = (compensate ? "(1 + k) * in" : "in") + " - k * "
                + (blocker.most() > 0 ? "highpass(y4, blocker)" : "y4");
        if (saturation == Saturation.STAGES) {
            saturatedStages(ladder.signal("u", point));
        } else {
            if (cheap) {
                ladder.signal("guess", point).signal("u", "cheap_%s(guess)", saturation.word());
            } else {
                ladder.signal("u", saturation.around(point));
            }
            if (diode) {
                ladder.signal("y1", "integrate(y2 - y1 + u)")
                        .signal("y2", "integrate(0.5 * (y1 + y3) - y2)")
                        .signal("y3", "integrate(0.5 * (y2 + y4) - y3)")
                        .signal("y4", "integrate(0.5 * y3 - y4)");
            } else {
                IntStream.rangeClosed(1, 4).forEach(i -> ladder.signal(TAPS.get(i), "lowpass(%s)", TAPS.get(i - 1)));
            }
        }
        return new Filter.Drawn(
                ladder.out(ladder.mix(mix, TAPS)),
                fields.oversampling(saturation),
                (diode ? "Diode ladder " : "Ladder ") + (mixed ? "mix" : shape.title()) + ", cutoff "
                        + cutoff.show(Unit.HERTZ) + ", feedback " + feedback.show(Unit.WEIGHT)
                        + (compensate ? " (compensated)" : "")
                        + (blocker.most() > 0 ? ", high-passed at " + blocker.show(Unit.HERTZ) : "")
                        + saturation.describe());
    }

    /** The feedback from which it oscillates. */
    private double threshold() {
        return diode ? 17 : 4;
    }

    /**
     * Each stage integrates the difference of two flows (Zavalishin, chapter 4). A flow follows a tap in the transistor
     * ladder, and the difference between neighbouring taps in the diode ladder.
     */
    private void saturatedStages(ShippedDiagram ladder) {
        for (int i = 0; i <= 4; i++) {
            ladder.signal(
                    "flow" + i, "tanh(%s)", TAPS.get(i) + (diode && i > 0 && i < 4 ? " - " + TAPS.get(i + 1) : ""));
        }
        for (int i = 1; i <= 4; i++) {
            ladder.signal(
                    TAPS.get(i),
                    diode && i > 1 ? "integrate(0.5 * (flow%d - flow%d))" : "integrate(flow%d - flow%d)",
                    i - 1,
                    i);
        }
    }

    private static List<Value> taps(Shape shape) {
        Stream<Integer> weights =
                switch (shape) {
                    case HIGHPASS -> Stream.of(1, -4, 6, -4, 1);
                    case BANDPASS -> Stream.of(0, 0, 1, -2, 1);
                    default -> Stream.of(0, 0, 0, 0, 1);
                };
        return weights.<Value>map(Value.Fixed::new).toList();
    }

    private Value feedback(StageFields fields, Saturation saturation) {
        Value feedback = fields.value(Key.FEEDBACK, 0);
        double threshold = threshold();
        if (feedback.least() < 0 || feedback.most() > MAX_FEEDBACK) {
            fields.error(
                    Key.FEEDBACK,
                    "a ladder's feedback is out of range" + feedback.reaching(feedback.least() < 0),
                    "keep it from 0 to " + Numbers.brief(MAX_FEEDBACK));
        } else if (saturation == Saturation.NONE && feedback.most() >= threshold) {
            fields.error(
                    Key.FEEDBACK,
                    "this ladder oscillates from a feedback of " + Numbers.brief(threshold)
                            + ", and without saturation it would grow without end" + feedback.reaching(false),
                    "add `saturation: tanh`, or keep the feedback below " + Numbers.brief(threshold));
        }
        return feedback;
    }
}
