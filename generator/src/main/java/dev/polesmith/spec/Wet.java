package dev.polesmith.spec;

import dev.polesmith.source.Node;
import dev.polesmith.source.Place;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The key {@code wet}: stages beside their input, as two branches, which so get the same latency. */
final class Wet {
    static final Row ROW = Key.WET.playable(Unit.WEIGHT, "How much of it is heard beside its input, from 0 to 1");

    private final Place place;
    private final Value wet;
    private final Value dry;

    private Wet(Place place, Value wet, Value dry) {
        this.place = place;
        this.wet = wet;
        this.dry = dry;
    }

    /** Empty if the key is absent or wrong, or leaves nothing dry. */
    static Optional<Wet> read(Fields fields, Function<Node, Optional<Value>> reader) {
        return fields.get(Key.WET)
                .flatMap(reader)
                .filter(wet -> !wet.equals(new Value.Fixed(1)))
                .flatMap(wet -> {
                    if (wet.least() < -1e-12 || wet.most() > 1 + 1e-12) {
                        return fields.refuse(
                                fields.place(Key.WET),
                                "`wet` is out of range" + wet.reaching(wet.least() < 0),
                                "keep it from 0 (dry) to 1 (wet), or write a percentage like `50%`");
                    }
                    String text = wet.show(Unit.WEIGHT).replace("'", "");
                    Value dry = new ValueReader(fields.names())
                            .of(
                                    "dry",
                                    "1 - " + (text.contains(" ") ? "(" + text + ")" : text),
                                    Unit.WEIGHT,
                                    Operation.SUBTRACT.of(Term.of(1), wet.term()));
                    return Optional.of(new Wet(fields.place(Key.WET), wet, dry));
                });
    }

    static void refuseForSeveralInputs(Fields fields) {
        if (fields.has(Key.WET)) {
            fields.error(
                    Key.WET,
                    "`wet` cannot tell which of several inputs is the dry one",
                    "mix them in the diagram, as in `out: 0.7 * y + 0.3 * a`");
        }
    }

    Stage around(List<Stage> stages) {
        List<Stage> weighed =
                Stream.concat(stages.stream(), Stream.of(gain(wet))).toList();
        return new Stage(
                stages.isEmpty() ? place : stages.get(0).place(),
                StageTypes.PARALLEL,
                Structure.AUTO,
                new Filter.Parallel(List.of(weighed, List.of(gain(dry))), true));
    }

    private Stage gain(Value factor) {
        return new Stage(place, StageTypes.GAIN, Structure.AUTO, new Filter.Gain(factor, Unit.WEIGHT));
    }
}
