package dev.polesmith.spec;

import dev.polesmith.source.Messages;
import dev.polesmith.source.Node;
import dev.polesmith.source.Place;
import dev.polesmith.text.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The names that a spec may give to its filter and its controls. */
final class Identifiers {
    private static final int MAX_LENGTH = 64;

    private Identifiers() {}

    /** Checks the names of controls or outputs, and returns the entries by their normal form. */
    static Map<String, Node.Entry> declare(List<Node.Entry> entries, String kind, Messages messages) {
        Map<String, Node.Entry> declared = new LinkedHashMap<>();
        for (Node.Entry entry : entries) {
            Node.Scalar name = entry.key();
            check(
                    name.text(),
                    name.place(),
                    Words.capitalised(kind),
                    better -> "call it `" + Words.lowerCamel(better) + "`",
                    messages);
            Node.Entry first = declared.putIfAbsent(Words.normal(name.text()), entry);
            if (first != null) {
                messages.error(
                        name.place(),
                        "the " + kind + " " + name.found() + " collides with "
                                + first.key().found() + " on line "
                                + first.key().place().line(),
                        "rename one of them; letter case, `-`, `_` and spaces do not tell names apart");
            }
        }
        return declared;
    }

    static boolean isLegal(String name) {
        String camel = Words.upperCamel(name);
        return camel.matches("[A-Z][A-Za-z0-9]*") && camel.length() <= MAX_LENGTH;
    }

    /** Reports a name that no target could take. The fallback starts the suggestion where the name cannot. */
    static boolean check(String name, Place place, String fallback, UnaryOperator<String> cure, Messages messages) {
        if (isLegal(name)) {
            return true;
        }
        String plain = Words.asciiCamel(name);
        String suggestion = plain.matches("[A-Z].*") ? plain : fallback + plain;
        messages.error(
                place,
                Words.quoted(name) + " cannot be a name in generated code: a name is a letter, then up to "
                        + (MAX_LENGTH - 1) + " letters (A to Z) or digits",
                cure.apply(suggestion.substring(0, Math.min(suggestion.length(), MAX_LENGTH))));
        return false;
    }
}
