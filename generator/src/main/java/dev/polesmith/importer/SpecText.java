package dev.polesmith.importer;

import dev.polesmith.source.Place;
import dev.polesmith.source.SourceText;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Templates;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The text of an imported spec, which knows the place in the file that each line of its chain came from. */
public final class SpecText {
    private static final int WIDTH = 116;
    /** Below this a bare rate might be in kHz. */
    private static final double LOW_RATE = 1000;

    /**
     * A stage as the template needs it. It has {@code rows} or {@code lists} if it is too long for one line.
     *
     * @param keys each as {@code key: value}
     */
    public record Entry(List<String> keys, List<Section> rows, List<Wrapped> lists, String comment) {}

    /** A row of {@code sos}. */
    public record Section(String numbers, String comment) {}

    /** A key whose numbers fill several lines. */
    public record Wrapped(String key, List<String> lines) {}

    private final SourceText source;
    private final List<Place> places = new ArrayList<>();
    private final String text;

    SpecText(SourceText source, String name, Optional<Double> rate, ImportedStages reading) {
        this.source = source;
        String file = printable(source.fileName());
        List<String> remarks = Stream.concat(
                        Stream.of("Imported from " + file + ", read as " + reading.format() + "."),
                        reading.remarks().stream())
                .flatMap(remark -> Words.wrap(printable(remark), WIDTH).stream())
                .toList();
        this.text = Templates.fill(
                "importer/spec",
                Map.of(
                        "remarks", remarks,
                        "name", name,
                        "description",
                                ("Imported from " + file).replace("\\", "\\\\").replace("\"", "\\\""),
                        "rate",
                                rate.map(hertz -> Numbers.exact(hertz) + (hertz < LOW_RATE ? " Hz" : ""))
                                        .orElse(""),
                        "stages", reading.steps().stream().map(this::entry).toList()));
    }

    String text() {
        return text;
    }

    /** The place in the file for a place in the spec. The chain comes last, so its lines are counted from the end. */
    Place origin(Place inSpec) {
        int index = inSpec.line() - 1 - ((int) text.lines().count() - places.size());
        return index >= 0 && index < places.size() ? places.get(index) : Place.whole(source.file());
    }

    /** "line 3, line 5 of left.txt", naming any file other than the imported one. */
    static String origins(List<Place> places, SourceText source) {
        return places.stream()
                .map(place -> "line " + place.line()
                        + (place.file().equals(source.file())
                                ? ""
                                : " of " + printable(new SourceText(place.file(), "").fileName())))
                .collect(Collectors.joining(", "));
    }

    private static String printable(String text) {
        return Words.oneLine(text.replaceAll("\\p{C}", " "));
    }

    private Entry entry(ImportedStage step) {
        String origin = origins(List.of(step.place()), source);
        places.add(step.place());
        if (step instanceof ImportedStage.Parametric stage) {
            String comment = stage.place().line() == 0 ? stage.remark() : origin + ": " + stage.remark();
            return new Entry(stage.keys(), List.of(), List.of(), printable(comment));
        }
        List<String> keys = new ArrayList<>(List.of("type: coefficients"));
        if (step instanceof ImportedStage.Sections sections) {
            places.add(step.place());
            sections.rows().forEach(row -> places.add(row.place()));
            List<Section> rows = sections.rows().stream()
                    .map(row -> new Section(joined(row.values()), origins(List.of(row.place()), source)))
                    .toList();
            return new Entry(keys, rows, List.of(), origin);
        }
        ImportedStage.Fraction fraction = (ImportedStage.Fraction) step;
        List<Wrapped> lists = new ArrayList<>(List.of(new Wrapped("b", Words.wrap(joined(fraction.b()), WIDTH - 8))));
        if (!fraction.a().isEmpty()) {
            lists.add(new Wrapped("a", Words.wrap(joined(fraction.a()), WIDTH - 8)));
        }
        if (lists.stream().allMatch(list -> list.lines().size() == 1)) {
            lists.forEach(list -> keys.add(list.key() + ": [" + list.lines().get(0) + "]"));
            return new Entry(keys, List.of(), List.of(), origin);
        }
        lists.forEach(list -> places.addAll(Collections.nCopies(list.lines().size(), step.place())));
        return new Entry(keys, List.of(), lists, origin);
    }

    private static String joined(List<Double> values) {
        return values.stream().map(Numbers::exact).collect(Collectors.joining(", "));
    }
}
