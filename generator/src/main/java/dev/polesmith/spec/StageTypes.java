package dev.polesmith.spec;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The list of stage types, and the keys that they all take. */
public final class StageTypes {
    public static final StageType GAIN = new GainStage();
    static final StageType PARALLEL = new ParallelStage();

    /** In the order in which help and the schema show them. */
    public static final List<StageType> ALL = List.of(
            new ClassicalStage(ClassicalStage.Kind.BUTTERWORTH),
            new ClassicalStage(ClassicalStage.Kind.CHEBYSHEV),
            new ClassicalStage(ClassicalStage.Kind.INVERSE_CHEBYSHEV),
            new ClassicalStage(ClassicalStage.Kind.ELLIPTIC),
            new ClassicalStage(ClassicalStage.Kind.BESSEL),
            new ClassicalStage(ClassicalStage.Kind.LINKWITZ_RILEY),
            GAIN,
            new ShelfStage(),
            new PeakStage(),
            new GraphicEqStage(),
            new CurveStage(),
            new OnePoleStage(),
            new SvfStage(),
            LadderStage.TRANSISTOR,
            LadderStage.DIODE,
            new SallenKeyStage(),
            new PhaserStage(),
            new FlangerStage(),
            new DelayStage(),
            new CoefficientsStage(),
            new AnalogStage(),
            new DiagramStage(),
            PARALLEL,
            new PerChannelStage(),
            new CrossoverStage());

    private StageTypes() {}

    static KeyTable table(StageType type) {
        List<Row> rows = new ArrayList<>(type.rows());
        rows.add(0, Key.TYPE.takes(new ValueKind.Choice(ALL, ALL), "The kind of stage"));
        rows.addAll(type.repeats() ? List.of(Each.ROW, Wet.ROW) : List.of(Wet.ROW));
        rows.add(Key.STRUCTURE.takes(
                new ValueKind.Choice(type.structures(), List.of(Structure.values())), "How it is built"));
        return new KeyTable(List.copyOf(rows));
    }

    /** Every key that some type takes, with the row of the first, for a stage whose type is unknown. */
    public static KeyTable anyTable() {
        Map<Key, Row> rows = new LinkedHashMap<>();
        ALL.forEach(type -> type.table().rows().forEach(row -> rows.putIfAbsent(row.key(), row)));
        return new KeyTable(List.copyOf(rows.values()));
    }
}
