package dev.polesmith.engine;

import dev.polesmith.design.Design;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Templates;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** One orchestra that plays a take as a plain note, as one that starts within a block, on ties, and faded. A plugin has no include. */
record CsoundNotes(Design design, TestSignals take, String include) {
    /** How many copies of the take are heard. They come one after another. */
    static final int HEARD = 5;

    /** The blocks before each copy, in which the notes that lead up to it play. */
    private static final int PAUSE = 4 * TestSignals.BLOCK;

    private static final int WITHIN_A_BLOCK = 23;

    /** The model of the orchestra. Its times are in seconds. */
    public record Orchestra(
            String name,
            String include,
            int rate,
            int block,
            int channels,
            int results,
            List<Caller> callers,
            List<String> values,
            String faded,
            String length,
            String half,
            String pause,
            List<String> starts,
            List<String> before,
            String whole,
            String middle) {}

    /** An instrument that gives the controls at one rate, and the opcode that makes them. */
    public record Caller(int number, String letter, String opcode) {}

    private int start(int copy) {
        return copy * (PAUSE + take.length()) + PAUSE + (copy == 2 ? WITHIN_A_BLOCK : 0);
    }

    /** Half a sample more keeps Csound from rounding a time down to the sample before. */
    private String seconds(int samples) {
        return Numbers.exact((samples + 0.5) / take.wholeRate());
    }

    /** For each copy, the time so many samples before its start. */
    private List<String> starts(int lead) {
        return Lists.generate(HEARD, copy -> seconds(start(copy) - lead));
    }

    void write(EngineSandbox sandbox) throws IOException {
        sandbox.writeSound("in.wav", take.wholeRate(), start(HEARD), Lists.map(take.inputs(), this::repeated));
        Orchestra model = new Orchestra(
                design.name(),
                include,
                take.wholeRate(),
                CsoundHost.block(take),
                take.inputs().size(),
                Host.results(design),
                List.of(new Caller(2, "k", "="), new Caller(3, "a", "upsamp")),
                Lists.map(take.controls(), control -> Numbers.exact(control.applyAsDouble(0))),
                Numbers.exact(UnusualCall.FADED),
                seconds(take.length()),
                seconds(take.length() / 2),
                seconds(PAUSE / 2),
                starts(0),
                starts(3 * TestSignals.BLOCK),
                seconds(start(HEARD) - PAUSE),
                seconds(start(3) + take.length() / 2));
        sandbox.write("run.csd", Templates.fill("verify/csound-notes", model));
    }

    /** The pauses hold sound too, which an earlier note leaves in the opcode's memory. */
    private IntToDoubleFunction repeated(IntToDoubleFunction input) {
        return n -> {
            int copy = Math.min(HEARD - 1, Math.max(0, n - PAUSE / 4) / (PAUSE + take.length()));
            int age = n - start(copy);
            if (age < 0) {
                return 0.25;
            }
            return age < (copy == HEARD - 1 ? UnusualCall.FADED_LENGTH : take.length()) ? input.applyAsDouble(age) : 0;
        };
    }

    List<UnusualCall> variants(List<double[]> outputs) {
        List<double[]> plain = copy(outputs, 1);
        return List.of(
                new UnusualCall("a filter that is first reached on a tie", copy(outputs, 0), plain),
                new UnusualCall("a note that starts within a block", copy(outputs, 2), plain),
                new UnusualCall("tied notes after another note", copy(outputs, 3), plain),
                include.isEmpty() ? UnusualCall.fadedInBlocks(copy(outputs, 4)) : UnusualCall.faded(copy(outputs, 4)));
    }

    private List<double[]> copy(List<double[]> outputs, int copy) {
        int start = start(copy);
        return Lists.map(
                outputs, output -> Arrays.copyOfRange(output, Math.min(start, output.length), start + take.length()));
    }
}
