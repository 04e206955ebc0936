package dev.polesmith.target.csound;

import dev.polesmith.spec.Control;
import dev.polesmith.spec.Instrument;
import dev.polesmith.spec.Spec;
import dev.polesmith.target.Performance;
import dev.polesmith.target.Voice;
import dev.polesmith.text.Numbers;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A score's notes as rows whose columns line up, under a row of headings. */
final class Score {
    private final List<Instrument.Note> notes;
    private final List<String> rows = new ArrayList<>();

    private Score(List<Instrument.Note> notes) {
        this.notes = notes;
        rows.add(";");
        notes.forEach(note -> rows.add("i 1"));
    }

    static List<String> lines(Spec spec, Performance performance, Voice voice) {
        Score score = new Score(performance.notes());
        score.column("start", note -> Numbers.rounded(note.start(), 8));
        score.column("length", note -> Numbers.brief(note.length()));
        score.column("amplitude", note -> Numbers.rounded(performance.level() * note.gain(), 4));
        score.column("pitch", note -> Numbers.brief(note.pitch()));
        if (voice.routed()) {
            score.column("output", note -> Integer.toString(note.output() + 1));
        }
        for (Control control :
                spec.controls().stream().filter(spec.instrument()::offers).toList()) {
            score.column(Words.lowerCamel(control.name()), note -> Numbers.exact(note.valueOf(control)));
        }
        if (performance.formulas().input(Instrument.NOTE_VELOCITY).isPresent()) {
            score.column("velocity", note -> Numbers.brief(note.velocity()));
        }
        score.column("", note -> voice.nameOf(note).isEmpty() ? "" : "; " + voice.nameOf(note));
        return score.rows.stream().map(String::strip).toList();
    }

    private void column(String heading, Function<Instrument.Note, String> cell) {
        int start = rows.stream().mapToInt(String::length).max().orElseThrow() + 2;
        for (int i = 0; i < rows.size(); i++) {
            String row = rows.get(i);
            rows.set(i, row + " ".repeat(start - row.length()) + (i == 0 ? heading : cell.apply(notes.get(i - 1))));
        }
    }
}
