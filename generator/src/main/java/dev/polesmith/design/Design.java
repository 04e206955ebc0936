package dev.polesmith.design;

import dev.polesmith.spec.Setting;
import dev.polesmith.spec.Spec;
import java.util.List;
import java.util.stream.IntStream;

/** A spec with its stages designed. */
public record Design(Spec spec, List<StageDesign> chain) {
    public List<Section> sections(Setting setting) {
        return chain.stream().flatMap(stage -> stage.sections(setting).stream()).toList();
    }

    /** One line for each stage, lettered if there are several. */
    public List<String> outline() {
        return IntStream.range(0, chain.size())
                .mapToObj(i -> (chain.size() == 1 ? "" : "Stage " + letter(i) + ": ")
                        + chain.get(i).describe())
                .toList();
    }

    /** A, B, ... Z, AA, ...: stages have letters, because sections have numbers. */
    public static String letter(int index) {
        return (index < 26 ? "" : letter(index / 26 - 1)) + (char) ('A' + index % 26);
    }

    public String name() {
        return spec.name().identifier();
    }
}
