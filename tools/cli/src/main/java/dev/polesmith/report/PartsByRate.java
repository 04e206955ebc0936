package dev.polesmith.report;

import dev.polesmith.design.Part;
import dev.polesmith.design.VirtualAnalogPart;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Sorts parts by the rate at which they run. */
final class PartsByRate {
    private PartsByRate() {}

    /** The parts themselves under 1, and what is inside the oversampled ones under each factor. */
    static Map<Integer, List<Part>> byFactor(List<Part> parts) {
        SortedMap<Integer, List<Part>> groups = new TreeMap<>(Map.of(1, parts));
        for (Part part : parts.stream().flatMap(Part::leaves).toList()) {
            if (part instanceof VirtualAnalogPart.Oversampled oversampled
                    && !oversampled.inside().isEmpty()) {
                groups.computeIfAbsent(oversampled.factor(), factor -> new ArrayList<>())
                        .addAll(oversampled.inside());
            }
        }
        return groups;
    }
}
