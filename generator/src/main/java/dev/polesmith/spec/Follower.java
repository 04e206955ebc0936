package dev.polesmith.spec;

import dev.polesmith.source.Node;
import java.util.List;
import java.util.Optional;

/**
 * The level of a channel's input, from 0 to 1, which stages use like an audio-rate control.
 *
 * @param attack the time constant while it rises, in ms
 * @param release the same while it falls
 */
public record Follower(Control control, Value attack, Value release) {

    static List<Row> rows() {
        return List.of(
                Key.ATTACK.playable(Unit.MILLISECONDS, "The time in which it covers 63% of a rise"),
                Key.RELEASE.playable(Unit.MILLISECONDS, "The time in which it covers 63% of a fall"));
    }

    static Optional<Follower> read(Node.Entry entry, Names names) {
        return Fields.of(
                        entry.value(),
                        Key.FOLLOWERS,
                        KeyGroup.FOLLOWER.table(),
                        "the follower " + entry.key().found(),
                        names)
                .flatMap(fields -> {
                    Control level = new Control(entry.key().text().strip(), Unit.WEIGHT, 0, 0, 1, true, 0);
                    Optional<Value> attack = time(Key.ATTACK, fields);
                    Optional<Value> release = time(Key.RELEASE, fields);
                    return attack.flatMap(rise -> release.map(fall -> new Follower(level, rise, fall)));
                });
    }

    private static Optional<Value> time(Key key, Fields fields) {
        return fields.required(key)
                .filter(node ->
                        !Quantities.isBare(node) || fields.seconds(key, 1).isPresent())
                .flatMap(node -> fields.names()
                        .controls()
                        .unmodulated(key, node, Unit.MILLISECONDS, "a follower's " + key.word(), fields.names()));
    }

    /** As in "the input's level, with an attack of 5 ms and a release of 80 ms". */
    public String describe() {
        return "the input's level, with an attack of " + attack.show(Unit.MILLISECONDS) + " and a release of "
                + release.show(Unit.MILLISECONDS);
    }
}
