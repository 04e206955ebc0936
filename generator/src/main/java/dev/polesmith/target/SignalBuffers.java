package dev.polesmith.target;

import dev.polesmith.kernel.Var;
import dev.polesmith.plan.Program;
import dev.polesmith.text.Lists;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The arrays that carry signals from one loop to a later one. */
public final class SignalBuffers {
    /** An array, which holds several channels if it is interleaved. */
    public record Buffer(String name, boolean interleaved) {}

    private final boolean lanes;

    private final Map<Var, Integer> lastPass = new HashMap<>();
    private final Map<Var, String> names = new HashMap<>();
    private final Map<String, Var> holders = new LinkedHashMap<>();

    /**
     * Allots the arrays.
     *
     * @param direct whether the output goes straight into the caller's array
     * @param lanes whether several channels lie interleaved in each array of sound
     */
    public SignalBuffers(Program program, List<BlockPasses.Pass> passes, boolean direct, boolean lanes) {
        this.lanes = lanes;

        for (int i = 0; i < passes.size(); i++) {
            for (Var read : passes.get(i).reads()) {
                lastPass.put(read, i);
            }
        }
        if (!direct) {
            program.outputs().forEach(output -> lastPass.put(output, passes.size()));
        }
        // Only the first result takes the input's array, which the first loop of the sound has done with.
        program.inputs().forEach(input -> lastPass.put(input, passes.size()));
        program.signalArguments().forEach(argument -> allot(argument, -1));
        for (int i = 0; i < passes.size(); i++) {
            for (Var written : passes.get(i).writes()) {
                if (!direct && written.equals(program.outputs().get(0))) {
                    names.put(written, of(program.inputs().get(0)));
                } else if (lastPass.getOrDefault(written, i) > i) {
                    allot(written, i);
                }
            }
        }
    }

    /** An array passes to a later signal of the same name once its holder has been read for the last time. */
    private void allot(Var variable, int pass) {
        String name = variable.name() + "Block";
        for (int number = 2; !isFree(name, variable, pass); number++) {
            name = variable.name() + "Block_" + number;
        }
        holders.put(name, variable);
        names.put(variable, name);
    }

    private boolean isFree(String name, Var claimant, int pass) {
        Var holder = holders.get(name);
        return holder == null || (lastPass.getOrDefault(holder, 0) <= pass && holder.isSound() == claimant.isSound());
    }

    public boolean holds(Var variable) {
        return names.containsKey(variable);
    }

    public String of(Var variable) {
        return Objects.requireNonNull(names.get(variable));
    }

    public List<Buffer> all() {
        return Lists.map(
                holders.entrySet(),
                held -> new Buffer(held.getKey(), lanes && held.getValue().isSound()));
    }
}
