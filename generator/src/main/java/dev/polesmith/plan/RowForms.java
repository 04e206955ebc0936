package dev.polesmith.plan;

import dev.polesmith.kernel.Circuit;
import dev.polesmith.kernel.LinearSection;
import java.util.Deque;
import java.util.List;

/** Keeps the forms of a section the same in every row of a {@link Repetition}. */
final class RowForms {
    private final Circuit circuit;
    private final List<List<Integer>> counterparts;

    RowForms(Circuit circuit) {
        this.circuit = circuit;
        this.counterparts = circuit.repetitions().stream()
                .flatMap(each -> each.counterparts().stream())
                .toList();
    }

    /** The rules that apply to a step's section in every row. */
    List<NativeRule> rules(int step, List<NativeRule> all) {
        List<Integer> alike = counterparts.stream()
                .filter(steps -> steps.contains(step))
                .findFirst()
                .orElse(List.of());
        return all.stream()
                .filter(rule -> alike.stream()
                        .flatMap(other -> circuit.steps().get(other).structure().stream())
                        .allMatch(part -> part instanceof LinearSection section && rule.appliesTo(section)))
                .toList();
    }

    /** Drops in every row the candidates that one has dropped. */
    void level(List<Deque<Candidate>> steps) {

        for (List<Integer> alike : counterparts) {
            int left = alike.stream()
                    .mapToInt(step -> steps.get(step).size())
                    .min()
                    .orElseThrow();
            for (int step : alike) {
                while (steps.get(step).size() > left) {
                    steps.get(step).removeFirst();
                }
            }
        }
    }
}
