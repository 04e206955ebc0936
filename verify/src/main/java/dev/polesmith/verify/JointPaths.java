package dev.polesmith.verify;

import dev.polesmith.design.Design;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Setting;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The values that several controls take, sample by sample, around a setting. */
record JointPaths(List<Control> controls, Setting base, Function<Control, IntToDoubleFunction> paths) {
    private static final int LOOKS = 256;
    private static final int ROUNDS = 20;
    private static final double NARROWING = 0.8;

    /** Whether expressions or the user's diagrams join the controls, so that none can be judged alone. */
    static boolean suit(Design design) {
        return !design.spec().expressions().isEmpty() || !design.drawings().isEmpty();
    }

    /** The paths, drawn toward the setting until what they pass through meets a test. As they are, if the setting does not. */
    Function<Control, IntToDoubleFunction> narrowed(int length, Predicate<Setting> test) {
        Map<Control, IntToDoubleFunction> each =
                controls.stream().collect(Collectors.toMap(Function.identity(), paths));
        List<Setting> passed = IntStream.iterate(0, n -> n < length, n -> n + length / LOOKS + 1)
                .mapToObj(n -> new Setting(
                        base.rate(),
                        controls.stream()
                                .collect(Collectors.toMap(
                                        Function.identity(),
                                        control -> Objects.requireNonNull(each.get(control))
                                                .applyAsDouble(n)))))
                .distinct()
                .toList();
        if (!test.test(base) || passed.stream().allMatch(test)) {
            return paths;
        }
        double share = DoubleStream.iterate(NARROWING, wider -> wider * NARROWING)
                .limit(ROUNDS)
                .filter(tried -> passed.stream().allMatch(setting -> test.test(base.toward(setting, tried))))
                .findFirst()
                .orElse(0);
        return control -> {
            IntToDoubleFunction path = paths.apply(control);
            return n -> (float) (base.of(control) + share * (path.applyAsDouble(n) - base.of(control)));
        };
    }
}
