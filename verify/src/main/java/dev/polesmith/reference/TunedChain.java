package dev.polesmith.reference;

import dev.polesmith.design.Part;
import dev.polesmith.design.StageDesign;
import dev.polesmith.spec.Control;
import dev.polesmith.spec.Setting;
import dev.polesmith.text.Lists;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A chain's parts at the latest setting. A stage is designed again only when a control that it has read moves. */
final class TunedChain {
    private final List<StageDesign> stages;
    private final double rate;
    private final List<Reader> readers;
    private final List<Part> parts = new ArrayList<>();

    /** The controls' values as one stage sees them. It notes which were asked for. */
    private static final class Reader extends AbstractMap<Control, Double> {
        private final Map<Control, Double> values;
        private final Set<Control> read = new HashSet<>();
        private int firstPart;

        Reader(Map<Control, Double> values) {
            this.values = values;
        }

        @Override
        public Double getOrDefault(Object control, Double fallback) {
            read.add((Control) control);
            return values.getOrDefault(control, fallback);
        }

        @Override
        public Set<Entry<Control, Double>> entrySet() {
            read.addAll(values.keySet());
            return values.entrySet();
        }
    }

    /** The caller keeps the values up to date. */
    TunedChain(List<StageDesign> stages, double rate, Map<Control, Double> values) {
        this.stages = stages;
        this.rate = rate;
        this.readers = Lists.map(stages, stage -> new Reader(values));
    }

    /** The parts, after these controls have moved. The first call designs every stage. */
    List<Part> after(List<Control> moved) {
        boolean first = parts.isEmpty();
        for (int i = 0; i < stages.size() && (first || !moved.isEmpty()); i++) {
            Reader reader = readers.get(i);
            if (first) {
                reader.firstPart = parts.size();
                parts.addAll(stages.get(i).parts(new Setting(rate, reader)));
            } else if (!Collections.disjoint(reader.read, moved)) {
                int at = reader.firstPart;
                for (Part part : stages.get(i).parts(new Setting(rate, reader))) {
                    parts.set(at++, part);
                }
            }
        }
        return parts;
    }
}
