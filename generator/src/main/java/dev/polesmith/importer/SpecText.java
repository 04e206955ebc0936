package dev.polesmith.importer;

import dev.polesmith.source.Place;
import dev.polesmith.source.SourceText;
import dev.polesmith.spec.CurveStage;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Templates;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The text of an imported spec, which knows the place in the file that each line of its chain came from. */
public final class SpecText {
    private static final int WIDTH = 116;
    /** Below this a bare rate might be in kHz. */
    private static final double LOW_RATE = 1000;

    /** The model of the spec. {@code rate} is empty for one that follows its host's. */
    public record Model(List<String> remarks, String name, String description, String rate, List<ChainLine> chain) {}

    /** A line of the chain, its comment if it has one, and where it came from. */
    public record ChainLine(String text, String comment, Place origin) {}

    private final SourceText source;
    private final List<ChainLine> chain = new ArrayList<>();
    private final String text;

    SpecText(SourceText source, String name, Optional<Double> rate, ImportedStages reading) {
        this.source = source;
        String file = printable(source.fileName());
        String origin = "Imported from " + file + ", read as " + reading.format() + ".";
        List<String> unwrapped = Lists.concat(List.of(origin), reading.remarks());
        List<String> remarks = Lists.flatMap(unwrapped, remark -> Words.wrap(printable(remark), WIDTH));
        reading.steps().forEach(this::add);
        String description = ("Imported from " + file).replace("\\", "\\\\").replace("\"", "\\\"");
        String hertz = rate.map(value -> Numbers.exact(value) + (value < LOW_RATE ? " Hz" : ""))
                .orElse("");
        this.text = Templates.fill("importer/spec", new Model(remarks, name, description, hertz, chain));
    }

    String text() {
        return text;
    }

    /** The place in the file for a place in the spec. The chain comes last, so its lines are counted from the end. */
    Place origin(Place inSpec) {
        int index = inSpec.line() - 1 - ((int) text.lines().count() - chain.size());
        return index >= 0 && index < chain.size() ? chain.get(index).origin() : Place.whole(source.file());
    }

    /** "line 3, line 5 of left.txt", naming any file other than the imported one. */
    static String origins(List<Place> places, SourceText source) {
        return Lists.join(
                ", ",
                places,
                place -> "line " + place.line()
                        + (place.file().equals(source.file())
                                ? ""
                                : " of " + printable(new SourceText(place.file(), "").fileName())));
    }

    private static String printable(String text) {
        return Words.oneLine(text.replaceAll("\\p{C}", " "));
    }

    private void add(ImportedStage step) {
        Place place = step.place();
        String origin = origins(List.of(place), source);
        if (step instanceof ImportedStage.Parametric stage) {
            String comment = place.line() == 0 ? stage.remark() : origin + ": " + stage.remark();
            chain.add(new ChainLine("- {" + String.join(", ", stage.keys()) + "}", printable(comment), place));
        } else if (step instanceof ImportedStage.PerChannel split) {
            chain.add(new ChainLine("- type: per-channel", "", place));
            chain.add(new ChainLine("  chains:", "", place));
            split.chains().forEach(own -> add(own, place));
        } else if (step instanceof ImportedStage.Curve curve) {
            add(curve, origin);
        } else if (step instanceof ImportedStage.Sections sections) {
            chain.add(new ChainLine("- type: coefficients", "", place));
            chain.add(new ChainLine("  sos:", "b0, b1, b2, a0, a1, a2", place));
            for (ImportedStage.Row row : sections.rows()) {
                String comment = origins(List.of(row.place()), source);
                chain.add(new ChainLine("    - [" + joined(row.values()) + "]", comment, row.place()));
            }
        } else if (step instanceof ImportedStage.Fraction fraction) {
            List<String> lines = new ArrayList<>(wrapped("b", fraction.b()));
            lines.addAll(fraction.a().isEmpty() ? List.of() : wrapped("a", fraction.a()));
            if (lines.stream().allMatch(line -> line.endsWith("]"))) {
                chain.add(new ChainLine("- {type: coefficients, " + String.join(", ", lines) + "}", origin, place));
            } else {
                chain.add(new ChainLine("- type: coefficients", origin, place));
                lines.forEach(line -> chain.add(new ChainLine("  " + line, "", place)));
            }
        }
    }

    private void add(ImportedStage.Curve curve, String origin) {
        chain.add(new ChainLine("- type: curve", origin, curve.place()));
        chain.add(new ChainLine(
                "  sections: " + CurveStage.MOST_SECTIONS,
                "at most; the fit stops once it is within 0.5 dB",
                curve.place()));
        chain.add(new ChainLine("  points:", "Hz, dB", curve.place()));
        for (ImportedStage.Point point : curve.points()) {
            chain.add(new ChainLine(
                    "    - [" + joined(List.of(point.hertz(), point.decibels())) + "]", "", point.place()));
        }
    }

    private void add(ImportedStage.Chain own, Place place) {
        chain.add(new ChainLine(own.steps().isEmpty() ? "    - []" : "    -", "channel " + own.name(), place));
        int first = chain.size();
        own.steps().forEach(this::add);
        chain.subList(first, chain.size())
                .replaceAll(line -> new ChainLine("      " + line.text(), line.comment(), line.origin()));
    }

    private static List<String> wrapped(String key, List<Double> values) {
        return (key + ": [" + String.join("\n    ", Words.wrap(joined(values), WIDTH - 8)) + "]")
                .lines()
                .toList();
    }

    private static String joined(List<Double> values) {
        return values.stream().map(Numbers::exact).collect(Collectors.joining(", "));
    }
}
