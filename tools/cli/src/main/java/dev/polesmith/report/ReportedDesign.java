package dev.polesmith.report;

import dev.polesmith.design.Design;
import dev.polesmith.design.Part;
import dev.polesmith.design.Port;
import dev.polesmith.design.VirtualAnalogPart;
import dev.polesmith.plot.Axis;
import dev.polesmith.plot.Frequencies;
import dev.polesmith.plot.Magnitude;
import dev.polesmith.plot.Spectrum;
import dev.polesmith.spec.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** What a report shows: a design at one setting, with the response of each output. */
record ReportedDesign(Design design, Setting setting, Axis frequencies, List<Outlet> outlets) {
    /** An output, or one channel of it. */
    record Outlet(int index, Port port, List<Part> path, Magnitude magnitude, Spectrum spectrum) {

        /** Empty for a design's only one. */
        String name() {
            return port.title();
        }

        /** For a figure that it has to itself. */
        Stroke pen() {
            return Stroke.number(index);
        }

        /** What follows the title of a figure that shows only this output. */
        String suffix() {
            return name().isEmpty() ? "" : (port.name().isEmpty() ? ", " : ", output ") + name();
        }

        String id(String kind) {
            return name().isEmpty() ? kind : kind + "-" + (index + 1);
        }
    }

    static ReportedDesign of(Design design, Setting setting) {
        List<List<Part>> paths = design.paths(setting);
        Axis axis = Frequencies.axis(paths, setting.rate());
        List<Port> ports = design.ports();
        List<Outlet> outlets = new ArrayList<>();
        for (List<Part> path : paths) {
            int index = outlets.size();

            Magnitude magnitude = new Magnitude(path, setting.rate());
            outlets.add(new Outlet(
                    index,
                    ports.get(index),
                    path,
                    magnitude,
                    Spectrum.of(path, setting.rate(), magnitude.trace(axis))));
        }
        return new ReportedDesign(design, setting, axis, List.copyOf(outlets));
    }

    double rate() {
        return setting.rate();
    }

    /** Whether a stage sings by itself at a setting, with the LFOs where that setting has them. */
    boolean singsAt(Setting other) {
        return design.diagrams().anyMatch(stage -> stage.oscillates(other))
                || design.delays().anyMatch(delay -> delay.oscillates(other));
    }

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
