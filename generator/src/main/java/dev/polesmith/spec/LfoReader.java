package dev.polesmith.spec;

import dev.polesmith.source.Node;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** Reads one LFO, in the unit that its use gives it. */
final class LfoReader {
    private static final Key SHAPE = new Key("shape waveform", "triangle");
    private static final Key PHASE = new Key("phase", "90");
    private static final Key SPREAD = new Key("spread", "90");

    private final String name;
    private final Unit unit;
    private final Fields fields;

    private LfoReader(String name, Unit unit, Fields fields) {
        this.name = name;
        this.unit = unit;
        this.fields = fields;
    }

    static List<Row> rows() {
        ValueKind end = ValueKind.either(ValueKind.Plain.AMOUNT, new ValueKind.Keys(KeyGroup.TABLE));
        return List.of(
                Key.FREQUENCY.playable(Unit.HERTZ, "How fast the wave runs"),
                Key.MIN.takes(end, "The bottom of the sweep, in the unit of the LFO's uses; it may follow controls"),
                Key.MAX.takes(end, "The top of the sweep; it may follow controls"),
                Key.SCALE.choice("The scale on which the sweep has its shape", Word.LOG, Word.LINEAR),
                SHAPE.choice("The wave", Waveform.values()),
                PHASE.fixed(Unit.ANGLE, "Where in its cycle it starts, in degrees"),
                SPREAD.fixed(Unit.ANGLE, "How far each channel is ahead of the one before it, in degrees"));
    }

    /** The last argument reads an end of its range. */
    static Optional<Lfo> read(Node.Entry entry, Unit unit, Names names, BiFunction<Key, Node, Optional<Value>> end) {
        if (!(entry.value() instanceof Node.Mapping mapping)) {
            return names.messages()
                    .refuse(
                            entry.value().place(),
                            "expected a frequency and a range, but found "
                                    + entry.value().found(),
                            "write it like " + Key.LFOS.example());
        }
        Fields fields = new Fields(
                mapping, KeyGroup.LFO.table(), "the LFO " + entry.key().found(), names);
        return new LfoReader(entry.key().text().strip(), unit, fields).read(end);
    }

    private Optional<Lfo> read(BiFunction<Key, Node, Optional<Value>> end) {
        Optional<Value> speed = fields.required(Key.FREQUENCY)
                .flatMap(node -> fields.names()
                        .controls()
                        .unmodulated(Key.FREQUENCY, node, Unit.HERTZ, "an LFO's frequency", fields.names()));
        Optional<Value> min = fields.required(Key.MIN).flatMap(node -> end.apply(Key.MIN, node));
        Optional<Value> max = fields.required(Key.MAX).flatMap(node -> end.apply(Key.MAX, node));
        boolean log = fields.is(Key.SCALE, Word.LOG);
        Lfo.Wave wave = new Lfo.Wave(fields.wordOrFirst(SHAPE, Waveform.class), degrees(PHASE), degrees(SPREAD));
        if (speed.isEmpty() || min.isEmpty() || max.isEmpty() || !isRange(min.get(), max.get(), log)) {
            return Optional.empty();
        }
        Lfo lfo = min.get() instanceof Value.Fixed low && max.get() instanceof Value.Fixed high
                ? new Lfo(swung(low.value(), high.value(), log), speed.get(), log, wave, Optional.empty())
                : between(min.get(), max.get(), log, speed.get(), wave);
        if (lfo.isSpread()) {
            fields.names().controls().spreadAt(fields.place(SPREAD));
        }
        return Optional.of(lfo);
    }

    private double degrees(Key key) {
        return fields.get(key)
                .flatMap(node -> Quantities.read(node, Unit.ANGLE, fields.names()))
                .orElse(0.0);
    }

    /** Ends that move may meet or cross on their way. */
    private boolean isRange(Value min, Value max, boolean log) {
        if (min.least() >= max.most()) {
            fields.error(Key.MIN, "the range is empty", "put `min` below `max`");
            return false;
        }
        Key lowest = min.least() <= max.least() ? Key.MIN : Key.MAX;
        Value bottom = lowest == Key.MIN ? min : max;
        if (log && bottom.least() <= 0) {
            fields.error(
                    lowest,
                    "a logarithmic range lies above zero" + bottom.reaching(true),
                    "add `scale: linear`, or raise " + lowest.quoted());
            return false;
        }
        return true;
    }

    private Control swung(double min, double max, boolean log) {
        return new Control(name, unit, log ? Math.sqrt(min * max) : (min + max) / 2, min, max, true, 0);
    }

    /** The wave moves a position, and the LFO's name stands for an expression of that and the ends. */
    private Lfo between(Value min, Value max, boolean log, Value speed, Lfo.Wave wave) {
        Control position = new Control(name + " position", Unit.WEIGHT, 0.5, 0, 1, true, 0);
        Term share = new Term.Mover(position);
        Term low = end(Key.MIN, min);
        Term high = end(Key.MAX, max);
        Term value = log
                ? Operation.MULTIPLY.of(
                        low,
                        Operation.EXP.of(
                                Operation.MULTIPLY.of(share, Operation.LOG.of(Operation.DIVIDE.of(high, low)))))
                : Operation.ADD.of(low, Operation.MULTIPLY.of(share, Operation.SUBTRACT.of(high, low)));
        String text = "the LFO between " + min.show(unit) + " and " + max.show(unit);
        return new Lfo(
                position,
                speed,
                false,
                wave,
                Optional.of(new Lfo.Ends(min, max, unit, new Term.Named(name, text, value))));
    }

    /** An end that takes work gets a name, so that it is computed once. */
    private Term end(Key key, Value value) {
        return value instanceof Value.Computed computed && computed.term() instanceof Term.Applied
                ? new Term.Named(name + " " + key.word(), computed.text(), computed.term())
                : value.term();
    }
}
