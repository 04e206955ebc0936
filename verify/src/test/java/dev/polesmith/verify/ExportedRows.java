package dev.polesmith.verify;

import dev.polesmith.design.Biquad;
import dev.polesmith.design.Design;
import dev.polesmith.design.Section;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Rows of sections as other tools scale them. */
final class ExportedRows {
    private ExportedRows() {}

    /** A stage's rows in rising Q, each starting with 1 but for the first or the last, which holds all the gain. */
    static String of(String stage, int rate, boolean gainFirst) {
        Design design = Fixture.design("sample-rate: " + rate + "\nchain: [{type: " + stage + "}]");
        List<Biquad> rows = design.sections(design.spec().nominal()).stream()
                .sorted(Comparator.comparingDouble(Section::q))
                .map(Biquad::of)
                .toList();
        double gain = rows.stream().mapToDouble(Biquad::b0).reduce(1, (a, b) -> a * b);
        return IntStream.range(0, rows.size())
                .mapToObj(i -> {
                    Biquad row = rows.get(i);
                    double scale = (i == (gainFirst ? 0 : rows.size() - 1) ? gain : 1) / row.b0();
                    return List.of(scale * row.b0(), scale * row.b1(), scale * row.b2(), 1, row.a1(), row.a2());
                })
                .toList()
                .toString();
    }
}
