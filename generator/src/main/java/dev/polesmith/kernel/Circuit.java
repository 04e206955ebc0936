package dev.polesmith.kernel;

import dev.polesmith.design.Design;
import dev.polesmith.design.VirtualAnalogPart;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Stage;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A whole filter as equations and structures, in the order in which they are computed.
 *
 * @param controls each control's value as the user gives it, in the spec's order
 * @param stages the stage that each structure on the sound's path comes from, by the structure's output
 * @param lfos the variables that hold the values of LFOs and followers
 * @param effects what each {@link Effect} is at a setting, by its output
 */
public record Circuit(
        List<Var> inputs,
        Map<Control, Var> controls,
        List<Step> steps,
        List<Var> outputs,
        Map<Var, Stage> stages,
        Map<Var, Control> lfos,
        Map<Var, Function<Setting, VirtualAnalogPart>> effects,
        List<Repetition> repetitions) {
    /** Equations, then perhaps a structure, under a title that becomes a comment. The label is one word. */
    public record Step(String label, String title, String tag, List<Equation> equations, Optional<Element> structure) {

        /** The sound's way through it, with the structure; or else only its tuning. */
        Step part(boolean sound) {
            List<Equation> kept = equations.stream()
                    .filter(equation -> equation.variable().isSound() == sound)
                    .toList();
            return new Step(label, title, tag, kept, structure.filter(element -> sound));
        }
    }

    public List<Element> structures() {
        return steps.stream().flatMap(step -> step.structure().stream()).toList();
    }

    public static Circuit of(Design design) {
        return new CircuitBuilder(design, false, new ControlMotion(true)).build();
    }

    /** The circuit with a {@link Repetition} for each long {@code each}. */
    public static Circuit inRows(Design design) {
        return new CircuitBuilder(design, true, new ControlMotion(true)).build();
    }

    /** The same for controls that stand still, which need no {@link JumpGuard}. */
    static Circuit atRest(Design design) {
        return new CircuitBuilder(design, true, new ControlMotion(false)).build();
    }
}
