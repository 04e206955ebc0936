package dev.polesmith.target.csound;

import dev.polesmith.target.Voice;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A score's notes as rows whose columns line up, under a row of headings. */
final class Score {
    private Score() {}

    static List<String> lines(Voice voice) {
        boolean routed = voice.outputs().size() > 1;
        List<List<String>> rows = new ArrayList<>();
        rows.add(row(
                List.of(";", "start", "length", "amplitude", "pitch"),
                routed,
                "output",
                voice.knobs().stream().map(Voice.Knob::label).toList(),
                ""));
        for (Voice.Note note : voice.notes()) {
            rows.add(row(
                    List.of("i 1", note.start(), note.length(), note.amplitude(), note.pitch()),
                    routed,
                    Integer.toString(note.output()),
                    note.values(),
                    note.name().isEmpty() ? "" : "; " + note.name()));
        }
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElseThrow())
                .toArray();
        return rows.stream()
                .map(row -> IntStream.range(0, widths.length)
                        .mapToObj(column -> row.get(column)
                                + " ".repeat(widths[column] - row.get(column).length()))
                        .collect(Collectors.joining("  "))
                        .strip())
                .toList();
    }

    private static List<String> row(
            List<String> first, boolean routed, String output, List<String> values, String comment) {
        return Stream.of(first, routed ? List.of(output) : List.<String>of(), values, List.of(comment))
                .flatMap(List::stream)
                .toList();
    }
}
