package dev.polesmith.text;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The one-step operations on lists, which a stream takes three steps to say. No result can be modified. */
public final class Lists {
    private Lists() {}

    public static <T, R> List<R> map(Collection<T> items, Function<? super T, ? extends R> function) {
        return items.stream().<R>map(function).toList();
    }

    public static <T, R> List<R> flatMap(Collection<T> items, Function<? super T, List<R>> function) {
        return items.stream().map(function).flatMap(List::stream).toList();
    }

    public static <T> List<T> filter(Collection<T> items, Predicate<? super T> test) {
        return items.stream().filter(test).toList();
    }

    /** The first item that passes the test. */
    public static <T> Optional<T> find(Collection<T> items, Predicate<? super T> test) {
        return items.stream().filter(test).findFirst();
    }

    /** The items of one type. */
    public static <T> List<T> only(Class<T> type, Collection<?> items) {
        return items.stream().filter(type::isInstance).map(type::cast).toList();
    }

    public static <T> List<T> concat(Collection<? extends T> first, Collection<? extends T> second) {
        return Stream.<T>concat(first.stream(), second.stream()).toList();
    }

    /** An item for each index from 0. */
    public static <T> List<T> generate(int size, IntFunction<T> item) {
        return IntStream.range(0, size).mapToObj(item).toList();
    }

    /** The items' texts, with the separator between them. */
    public static <T> String join(String separator, Collection<T> items, Function<? super T, String> text) {
        return String.join(separator, map(items, text));
    }
}
