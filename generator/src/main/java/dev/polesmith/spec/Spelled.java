package dev.polesmith.spec;

import dev.polesmith.text.Lists;
import dev.polesmith.text.Words;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A key or word of the spec format, with the other spellings that it accepts. */
public interface Spelled {
    /** The documented spelling, then the aliases, separated by spaces. A constant is its own name. */
    default String spellings() {
        return toString().toLowerCase(Locale.ROOT);
    }

    default String word() {
        return spellings().split(" ", 2)[0];
    }

    default List<String> aliases() {
        return Stream.of(spellings().split(" ", -1)).skip(1).toList();
    }

    default boolean matches(String text) {
        return isSpelled(Words.normal(text));
    }

    private boolean isSpelled(String typed) {
        return !typed.contains("|")
                && Words.normal("|" + spellings().replace(' ', '|') + "|").contains("|" + typed + "|");
    }

    static <T extends Spelled> Optional<T> find(String text, Collection<T> options) {
        String typed = Words.normal(text);
        return Lists.find(options, option -> ((Spelled) option).isSpelled(typed));
    }

    /** The option that the text is most likely a misspelling of. */
    static <T extends Spelled> Optional<T> nearest(String text, Collection<T> options) {
        List<String> spellings = options.stream()
                .flatMap(option -> Stream.of(option.spellings().split(" ", -1)))
                .toList();
        return Words.nearest(text, spellings).flatMap(near -> find(near, options));
    }

    /** The cure for a word that matches no option: the nearest one, or else all of them. */
    static String suggest(String text, Collection<? extends Spelled> options) {
        return nearest(text, options)
                .map(option -> "did you mean `" + option.word() + "`?")
                .orElse("use " + choices(options));
    }

    static String choices(Collection<? extends Spelled> options) {
        return Words.choices(options.stream().map(Spelled::word).toList());
    }
}
