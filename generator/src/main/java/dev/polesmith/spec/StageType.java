package dev.polesmith.spec;

import java.util.List;
import java.util.Optional;

/** The one definition of a stage type: its names, keys, starter and reader. {@link StageTypes} lists them all. */
public abstract class StageType implements Spelled {
    private final String spellings;
    private final String title;
    private final String advice;

    StageType(String spellings, String title, String advice) {
        this.spellings = spellings;
        this.title = title;
        this.advice = advice;
    }

    /** The type's keys, without those that every stage takes. */
    abstract List<Row> rows();

    /** A working stage that shows each of its keys. */
    public abstract Starter starter();

    /** Reports every fault that it finds. The result is thrown away if there is one. */
    abstract Filter read(StageFields fields);

    /** The diagram that a stage of this type is, from what {@link #read} made of it. */
    Optional<Diagram> diagram(Stage stage) {
        return stage.filter() instanceof Filter.Drawn drawn ? Optional.of(drawn.diagram()) : Optional.empty();
    }

    /** Whether it takes {@code each}. */
    boolean repeats() {
        return true;
    }

    /** The structures in which it can be built. */
    List<Structure> structures() {
        return List.of(Structure.values());
    }

    @Override
    public String spellings() {
        return spellings;
    }

    /** The name in running text. */
    public String title() {
        return title;
    }

    /** When to choose it, in one line with no full stop. */
    public String advice() {
        return advice;
    }

    public KeyTable table() {
        return StageTypes.table(this);
    }

    @Override
    public String toString() {
        return word();
    }
}
