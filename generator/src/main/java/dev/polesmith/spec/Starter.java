package dev.polesmith.spec;

import dev.polesmith.text.Lists;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The values of a starter spec, whose comments come from the stage type's table.
 *
 * @param lines the keys of the working stage
 * @param extras keys that may be added to it
 * @param rate what the sample rate means to a stage that cannot do without one
 */
public record Starter(
        List<Knob> controls, List<Line> lines, List<Line> extras, List<Variant> variants, Optional<String> rate) {
    static final Knob FREQ = new Knob("freq", "default: 1 kHz, min: 40, max: 16 kHz", "Tunes the filter");
    static final Knob BOOST = new Knob("boost", "default: 6, min: -18, max: 18", "In dB; below 0 it cuts");
    static final Line CUTOFF = Key.CUTOFF.line(FREQ.name());
    static final Line BANDWIDTH = Key.BANDWIDTH.line("1 kHz").insteadOf(Key.Q);
    static final Line DECAY = Key.DECAY.line("20 ms").insteadOf(Key.Q);
    static final Line OCTAVES = Key.OCTAVES.line().insteadOf(Key.Q);

    /** A control. The fields are the text between its braces. */
    public record Knob(String name, String fields, String meaning) {}

    /** A key and its value, whose further lines are the items of a list or a mapping. The rival must go if this key is used. */
    public record Line(Key key, String value, Optional<Key> rival) {
        Line insteadOf(Key other) {
            return new Line(key, value, Optional.of(other));
        }
    }

    /** Lines that work together, once the replaced keys are gone. A fixed one needs a rate and uses no control. */
    public record Variant(String purpose, List<Key> replaced, boolean fixed, List<Line> lines) {}

    static Starter of(List<Knob> controls, Line... lines) {
        return new Starter(controls, List.of(lines), List.of(), List.of(), Optional.empty());
    }

    /** This starter with its stage written as the equations of a diagram, if it is one. {@code stage} is what it reads as. */
    public Optional<Starter> asDiagram(Stage stage) {
        return stage.type().diagram(stage).map(diagram -> {
            Map<String, String> signals = new LinkedHashMap<>(diagram.equations());
            String out = Objects.requireNonNull(signals.remove(Ways.OUT.word()));
            List<Line> drawn = List.of(
                    DiagramStage.SIGNALS.line(Lists.join(
                            "", signals.entrySet(), signal -> "\n" + signal.getKey() + ": " + signal.getValue())),
                    Ways.OUT.line(out));
            return new Starter(
                    controls,
                    Lists.concat(Lists.filter(lines, line -> line.key().equals(Key.CUTOFF)), drawn),
                    diagram.isLinear() ? List.of() : List.of(Key.OVERSAMPLE.line()),
                    List.of(),
                    rate);
        });
    }

    /** The extras, and then the keys that every stage takes. */
    public List<Line> options() {
        return optional(Key.EACH.line("{n: [1, 2]}"), Key.WET.line(), Key.STRUCTURE.line())
                .extras();
    }

    Starter optional(Line... more) {
        return new Starter(
                controls, lines, Stream.concat(extras.stream(), Stream.of(more)).toList(), variants, rate);
    }

    Starter variant(String purpose, List<Key> replaced, Line... others) {
        return variant(new Variant(purpose, replaced, false, List.of(others)));
    }

    Starter variant(Variant variant) {
        return new Starter(
                controls,
                lines,
                extras,
                Stream.concat(variants.stream(), Stream.of(variant)).toList(),
                rate);
    }

    Starter withRate(String meaning) {
        return new Starter(controls, lines, extras, variants, Optional.of(meaning));
    }
}
