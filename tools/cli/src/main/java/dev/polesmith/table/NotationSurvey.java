package dev.polesmith.table;

import dev.polesmith.text.Lists;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Words;
import java.util.List;
import java.util.Optional;

/** Finds a file's decimal mark from its numbers: those of the chosen columns, or else those of the others. */
final class NotationSurvey {
    private final List<Integer> chosen;
    private Optional<Notation> shown = Optional.empty();
    private Optional<Notation> shownElsewhere = Optional.empty();

    /** The first line with a number such as 1.234. */
    private Optional<Line> doubtful = Optional.empty();

    private boolean hasWholeNumbers;

    private NotationSurvey(List<Integer> chosen) {
        this.chosen = chosen;
    }

    static Notation of(CsvText source, Heading heading, List<Integer> chosen) {
        NotationSurvey survey = new NotationSurvey(chosen);
        source.forEach(line -> {
            if (line.number() > heading.end() && survey.shown.isEmpty()) {
                survey.take(line);
            }
        });
        return survey.shown.or(() -> survey.shownElsewhere).orElseGet(() -> survey.usual(source, heading));
    }

    private void take(Line line) {
        for (int column = 0; column < line.cells().size(); column++) {
            String cell = line.cell(column);
            if (!chosen.contains(column)) {
                shownElsewhere = shownElsewhere.or(() -> Notation.shownBy(cell));
            } else if (Notation.isAmbiguous(cell)) {
                doubtful = doubtful.or(() -> Optional.of(line));
            } else {
                shown = shown.or(() -> Notation.shownBy(cell));
                hasWholeNumbers |= Notation.isNumber(cell);
            }
        }
    }

    /** With no number to tell, three digits after a point are decimals, unless something hints at thousands. */
    private Notation usual(CsvText source, Heading heading) {
        boolean semicolons = source.separator() == ';' && heading.width() > 1;
        if (doubtful.isEmpty()) {
            return semicolons ? Notation.COMMA : Notation.POINT;
        }
        Line line = doubtful.get();
        int column = Lists.find(chosen, each -> Notation.isAmbiguous(line.cell(each)))
                .orElseThrow();
        String cell = line.cell(column);
        if (cell.contains(".") && (source.separator() == ',' || !(semicolons || hasWholeNumbers))) {
            return Notation.POINT;
        }
        throw source.refusal(
                line,
                column,
                Words.quoted(cell) + " is ambiguous: it may be " + Numbers.exact(Notation.POINT.value(cell)) + " or "
                        + Numbers.exact(Notation.COMMA.value(cell)),
                "add `--decimal point` for the first, or `--decimal comma` for the second");
    }
}
