package dev.polesmith.spec;

import dev.polesmith.source.Messages;
import dev.polesmith.source.Place;
import dev.polesmith.text.Words;
import java.text.Normalizer;
import java.util.function.UnaryOperator;

/** The names that a spec may give to its filter and its controls. */
final class Identifiers {
    private static final int MAX_LENGTH = 64;

    private Identifiers() {}

    /** Reports a name that no target could take. The fallback starts the suggestion where the name cannot. */
    static boolean check(String name, Place place, String fallback, UnaryOperator<String> cure, Messages messages) {
        String camel = Words.upperCamel(name);
        if (camel.matches("[A-Z][A-Za-z0-9]*") && camel.length() <= MAX_LENGTH) {
            return true;
        }
        String plain = Words.upperCamel(Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^A-Za-z0-9]", " "));
        String suggestion = plain.matches("[A-Z].*") ? plain : fallback + plain;
        messages.error(
                place,
                Words.quoted(name) + " cannot be a name in generated code: a name is a letter, then up to "
                        + (MAX_LENGTH - 1) + " letters (A to Z) or digits",
                cure.apply(suggestion.substring(0, Math.min(suggestion.length(), MAX_LENGTH))));
        return false;
    }
}
