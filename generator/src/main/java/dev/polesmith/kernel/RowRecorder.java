package dev.polesmith.kernel;

import dev.polesmith.design.DelayDesign;
import dev.polesmith.design.ParallelDesign;
import dev.polesmith.design.StageDesign;
import dev.polesmith.spec.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the rows of an {@code each} among a design's stages, and notes which steps of the circuit each becomes. */
final class RowRecorder {
    private final boolean enabled;
    private final IntSupplier steps;
    private final List<Repetition> repetitions = new ArrayList<>();
    private final List<Repetition.Row> rows = new ArrayList<>();
    private boolean inRow;
    private int loops;
    private int strings;

    /** The supplier tells how many steps the circuit has so far. */
    RowRecorder(boolean enabled, IntSupplier steps) {
        this.enabled = enabled;
        this.steps = steps;
    }

    boolean isEnabled() {
        return enabled;
    }

    boolean isInLoop() {
        return loops > 0;
    }

    /** Whether it is in the loop of a delay that is tuned by pitch, which is reckoned from sections in series. */
    boolean isInString() {
        return strings > 0;
    }

    boolean isInRow() {
        return inRow;
    }

    /** How many of a chain's first stages are the rows of a series that is to be recorded, or 0. */
    int series(List<StageDesign> chain) {
        return count(chain.subList(0, 1), rows -> rows <= chain.size(), (row, rows) -> Stream.of(chain.get(row)));
    }

    /** How many rows the branches fall into, or 0 if they are not to be recorded. */
    int bank(List<List<StageDesign>> branches) {
        return count(
                branches.stream().flatMap(List::stream).toList(),
                rows -> branches.size() % rows == 0,
                (row, rows) -> branches.stream()
                        .skip(row * (branches.size() / rows))
                        .limit(branches.size() / rows)
                        .flatMap(List::stream));
    }

    /** An {@code each} inside a row or a delay's loop is written out, and so is one of delays or of {@code per-channel}, which differ in more than numbers. */
    private int count(
            List<StageDesign> starts, IntPredicate fits, BiFunction<Integer, Integer, Stream<StageDesign>> stagesOf) {
        return starts.stream()
                .flatMap(stage -> stage.stage().copy().stream())
                .filter(first -> enabled && !inRow && loops == 0 && first.row() == 0)
                .filter(first -> starts.stream().noneMatch(stage -> holdsADelay(stage) || stage.differsByChannel()))
                .filter(first -> first.isOfMany() && fits.test(first.rows()))
                .filter(first -> IntStream.range(0, first.rows())
                        .allMatch(row -> stagesOf.apply(row, first.rows())
                                .flatMap(stage -> stage.stage().copy().stream())
                                .anyMatch(new Stage.Copy(first.each(), row, first.rows())::equals)))
                .mapToInt(Stage.Copy::rows)
                .findFirst()
                .orElse(0);
    }

    private static boolean holdsADelay(StageDesign stage) {
        return stage instanceof DelayDesign
                || (stage instanceof ParallelDesign parallel
                        && parallel.branches().stream().flatMap(List::stream).anyMatch(RowRecorder::holdsADelay));
    }

    /** Records nothing of what the function adds to a delay's loop. */
    void inLoop(boolean tuned, Runnable stages) {
        loops++;
        strings += tuned ? 1 : 0;
        stages.run();
        strings -= tuned ? 1 : 0;
        loops--;
    }

    /** Notes what the function adds as the next row. */
    Var row(Var input, Supplier<Var> stages) {
        int from = steps.getAsInt();
        inRow = true;
        Var output = stages.get();
        inRow = false;
        rows.add(new Repetition.Row(from, steps.getAsInt(), input, output));
        return output;
    }

    /** Ends the rows so far. */
    Var finish(String letter, boolean summed, Var output) {
        repetitions.add(new Repetition(letter, summed, List.copyOf(rows), steps.getAsInt(), output));
        rows.clear();
        return output;
    }

    List<Repetition> repetitions() {
        return List.copyOf(repetitions);
    }
}
