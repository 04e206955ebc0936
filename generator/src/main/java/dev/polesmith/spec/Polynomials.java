package dev.polesmith.spec;

import dev.polesmith.source.Node;
import java.util.List;
import java.util.Optional;

/** Reads the lists of numbers in which a user gives a filter. */
final class Polynomials {
    static final int MAX_ORDER = 64;
    static final ValueKind KIND = ValueKind.oneOrMore(ValueKind.fixed(Unit.NUMBER));

    private Polynomials() {}

    /** The numbers under a key that must be there. */
    static Optional<List<Double>> read(StageFields fields, Key key, int most) {
        Optional<List<Double>> numbers = fields.required(key)
                .filter(node -> fits(fields, key, node, most))
                .flatMap(node -> fields.numbers(key, node, Unit.NUMBER));
        if (numbers.filter(Polynomials::isZero).isPresent()) {
            return fields.refuse(
                    fields.place(key), key.quoted() + " has no number but zero", "write it like " + key.example());
        }
        return numbers;
    }

    static boolean fits(Fields fields, Key key, Node node, int most) {
        int size = Fields.items(node).size();
        if (size > most) {
            fields.error(
                    key,
                    key.quoted() + " has " + size + " numbers, and the limit is " + most,
                    "shorten it, or split the filter into stages");
        }
        return size <= most;
    }

    static boolean isZero(List<Double> numbers) {
        return numbers.stream().allMatch(value -> value == 0);
    }

    /** Without the zeros at its end. */
    static List<Double> trimmed(List<Double> numbers) {
        int size = numbers.size();
        while (numbers.get(size - 1) == 0) {
            size--;
        }
        return List.copyOf(numbers.subList(0, size));
    }
}
