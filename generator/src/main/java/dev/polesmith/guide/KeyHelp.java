package dev.polesmith.guide;

import dev.polesmith.spec.Row;
import dev.polesmith.spec.Spelled;
import dev.polesmith.spec.ValueKind;
import dev.polesmith.text.Words;

/** Says what a key means and what it takes. */
final class KeyHelp {
    private KeyHelp() {}

    /** The meaning, with the words or the range that the key takes. */
    static String brief(Row row) {
        if (row.content() instanceof ValueKind.Choice choice && !isFlag(choice)) {
            return row.meaning() + ": " + words(choice);
        }
        if (row.content() instanceof ValueKind.Whole range && range.least() < range.most()) {
            return row.meaning() + " (" + range.least() + " to " + range.most() + ")";
        }
        return row.meaning();
    }

    /** The same in sentences, with how to write a number and the key's other names. */
    static String full(Row row) {
        StringBuilder text = new StringBuilder(brief(row)).append('.');
        if (row.content() instanceof ValueKind.Quantity quantity) {
            text.append(" Write it like ").append(quantity.unit().examples());
            text.append(quantity.playable() ? ", or give a control, an expression or a table." : ".");
        }
        if (!row.key().aliases().isEmpty()) {
            text.append(" Also spelt " + Words.choices(row.key().aliases()) + ".");
        }
        return text.toString();
    }

    static String words(ValueKind.Choice choice) {
        return Words.series(choice.usable().stream().map(Spelled::word).toList(), "or");
    }

    private static boolean isFlag(ValueKind.Choice choice) {
        return Spelled.find("true", choice.usable()).isPresent();
    }
}
