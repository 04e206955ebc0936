package dev.polesmith.spec;

import dev.polesmith.source.Messages;
import dev.polesmith.source.Node;
import dev.polesmith.source.Place;
import dev.polesmith.text.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hipparchus.complex.Complex;

/** Reads the stages that hold a user's own numbers: {@code coefficients} and {@code analog}. */
final class GivenReader {
    private static final int MAX_TAPS = 4096;
    private static final int MAX_ROWS = 256;
    private static final int MAX_ORDER = 64;
    private static final String REAL = "(?:\\d{1,40}\\.?\\d{0,40}|\\.\\d{1,40})(?:e[-+]?\\d{1,2})?";
    private static final Pattern COMPLEX =
            Pattern.compile("\\(?(?:([-+]?" + REAL + ")(?=[-+]))?([-+]?)(" + REAL + ")?[ij]\\)?");

    private final Fields fields;
    private final Parameters parameters;
    private final Messages messages;

    GivenReader(Fields fields, Parameters parameters) {
        this.fields = fields;
        this.parameters = parameters;
        this.messages = fields.messages();
    }

    Optional<Filter> analog() {
        Function<Key, Optional<List<Double>>> polynomial = key -> fields.required(key)
                .flatMap(node -> polynomial(key, node, MAX_ORDER + 1))
                .map(GivenReader::rising);
        Optional<List<Double>> numerator = polynomial.apply(Key.NUMERATOR);
        Optional<List<Double>> denominator = polynomial.apply(Key.DENOMINATOR);
        Optional<Value> cutoff = parameters.required(fields, Key.CUTOFF);
        Discretisation method = parameters.method(fields, Key.CUTOFF);
        if (numerator.isEmpty() || denominator.isEmpty() || cutoff.isEmpty()) {
            return Optional.empty();
        }
        if (numerator.get().size() > denominator.get().size()) {
            return messages.refuse(
                    fields.place(Key.NUMERATOR),
                    "the numerator has a higher degree than the denominator, so the gain rises without end",
                    "add poles to the denominator, and check that both are in falling powers of s");
        }
        return Optional.of(new Filter.Analog(numerator.get(), denominator.get(), cutoff.get(), method));
    }

    private static List<Double> rising(List<Double> falling) {
        List<Double> rising = new ArrayList<>(falling);
        Collections.reverse(rising);
        return trimmed(rising);
    }

    /** Without the zeros at its end. */
    private static List<Double> trimmed(List<Double> numbers) {
        int size = numbers.size();
        while (numbers.get(size - 1) == 0) {
            size--;
        }
        return List.copyOf(numbers.subList(0, size));
    }

    Optional<Filter> coefficients() {
        boolean hasRate = parameters.requireRate(fields.place(Key.TYPE), "a `coefficients` stage");
        Optional<Value> shift =
                fields.has(Key.SHIFT) ? parameters.required(fields, Key.SHIFT) : Optional.of(new Value.Fixed(1));
        String cure = "give `sos`, or `b` and `a`, or `zeros`, `poles` and `scale`";
        Optional<Coefficients> given;
        if (fields.mentions(Key.SOS)) {
            fields.refuse("conflicts with `sos`", cure, Key.B, Key.A, Key.ZEROS, Key.POLES, Key.SCALE);
            given = fields.get(Key.SOS).flatMap(this::rows);
        } else if (fields.has(Key.B) || fields.has(Key.A)) {
            fields.refuse("conflicts with `b` and `a`", cure, Key.ZEROS, Key.POLES, Key.SCALE);
            given = ratio();
        } else if (fields.mentions(Key.ZEROS) || fields.mentions(Key.POLES)) {
            given = factors();
        } else {
            given = messages.refuse(fields.place(), "this stage has no coefficients", cure);
        }
        return hasRate && shift.isPresent()
                ? given.map(found -> new Filter.Given(found, shift.get()))
                : Optional.empty();
    }

    private Optional<Coefficients> ratio() {
        Optional<List<Double>> b = fields.required(Key.B).flatMap(node -> polynomial(Key.B, node, MAX_TAPS));
        Optional<List<Double>> a = fields.get(Key.A)
                .map(node -> polynomial(Key.A, node, MAX_ORDER + 1))
                .orElse(Optional.of(List.of(1.0)));
        Place place = fields.place(fields.has(Key.A) ? Key.A : Key.B);
        return b.isEmpty() || a.isEmpty()
                ? Optional.empty()
                : ratio(place, b.get(), a.get()).map(Function.identity());
    }

    private Optional<Coefficients.Ratio> ratio(Place place, List<Double> b, List<Double> a) {
        if (a.get(0) == 0) {
            return messages.refuse(place, "a0 is zero", "a0 multiplies the output, and is usually 1");
        }
        if (b.stream().allMatch(value -> value == 0)) {
            return messages.refuse(place, "b0, b1 and b2 are all zero, so the filter is silent", "check the row");
        }
        return Optional.of(new Coefficients.Ratio(place, trimmed(b), trimmed(a)));
    }

    private Optional<Coefficients> rows(Node node) {
        boolean nested =
                node instanceof Node.Sequence list && list.items().stream().anyMatch(Node.Sequence.class::isInstance);
        List<Node> written = nested ? items(node) : List.of(node);
        if (written.size() > MAX_ROWS) {
            return messages.refuse(
                    node.place(),
                    "`sos` has " + written.size() + " rows, and the limit is " + MAX_ROWS + " sections",
                    "split the spec");
        }
        List<Coefficients.Ratio> rows = new ArrayList<>();
        for (Node row : written) {
            if (items(row).size() != 6) {
                messages.error(
                        row.place(),
                        "a row of `sos` has six numbers, b0 b1 b2 a0 a1 a2, but this has "
                                + items(row).size(),
                        "write it like " + Key.SOS.example() + "; a0 is usually 1");
            } else {
                numbers(Key.SOS, row)
                        .flatMap(six -> ratio(row.place(), six.subList(0, 3), six.subList(3, 6)))
                        .ifPresent(rows::add);
            }
        }
        return Optional.of(new Coefficients.Rows(List.copyOf(rows)));
    }

    private static List<Node> items(Node node) {
        return node instanceof Node.Sequence list ? list.items() : List.of(node);
    }

    private Optional<List<Double>> numbers(Key key, Node node) {
        List<Double> numbers = items(node).stream()
                .flatMap(item -> parameters.fixed(key, item, Unit.NUMBER).stream())
                .toList();
        return numbers.size() == items(node).size() ? Optional.of(numbers) : Optional.empty();
    }

    private boolean fits(Key key, Node node, int most) {
        if (items(node).size() > most) {
            messages.error(
                    node.place(),
                    key.quoted() + " has " + items(node).size() + " numbers, and the limit is " + most,
                    "shorten it, or split the filter into stages");
        }
        return items(node).size() <= most;
    }

    private Optional<List<Double>> polynomial(Key key, Node node, int most) {
        if (!fits(key, node, most)) {
            return Optional.empty();
        }
        return numbers(key, node)
                .flatMap(numbers -> numbers.stream().anyMatch(value -> value != 0)
                        ? Optional.of(numbers)
                        : messages.refuse(
                                node.place(),
                                key.quoted() + " has no number but zero",
                                "write it like " + key.example()));
    }

    private Optional<Coefficients> factors() {
        double scale = fields.get(Key.SCALE)
                .flatMap(node -> polynomial(Key.SCALE, node, 1))
                .orElse(List.of(1.0))
                .get(0);
        return Optional.of(
                new Coefficients.Factors(fields.place(Key.POLES), roots(Key.ZEROS), roots(Key.POLES), scale));
    }

    /** The roots under a key, which must be real or come with their conjugates. */
    private List<Complex> roots(Key key) {
        List<Node> items = fields.get(key)
                .filter(node -> !node.isBlank() && fits(key, node, MAX_ORDER))
                .map(GivenReader::items)
                .orElse(List.of());
        List<Complex> roots = new ArrayList<>();
        List<Map.Entry<Complex, Node>> single = new ArrayList<>();
        for (Node item : items) {
            complex(key, item).ifPresent(root -> {
                Optional<Map.Entry<Complex, Node>> partner = single.stream()
                        .filter(other ->
                                other.getKey().conjugate().subtract(root).norm() <= 1e-12 * root.norm())
                        .findFirst();
                if (Math.abs(root.getImaginary()) <= 1e-14 * root.norm()) {
                    roots.add(new Complex(root.getReal()));
                } else if (partner.isPresent()) {
                    single.remove(partner.get());
                    roots.addAll(List.of(root, root.conjugate()));
                } else {
                    single.add(Map.entry(root, item));
                }
            });
        }
        single.forEach(alone -> messages.error(
                alone.getValue().place(),
                Numbers.complex(alone.getKey()) + " has no conjugate, so the output would not be real",
                "add `" + Numbers.complex(alone.getKey().conjugate()) + "` to " + key.quoted()));
        return List.copyOf(roots);
    }

    /** A real number, text such as {@code 0.5-0.3j}, or a pair {@code [re, im]}. */
    private Optional<Complex> complex(Key key, Node node) {
        if (items(node).size() == 2) {
            return numbers(key, node).map(parts -> new Complex(parts.get(0), parts.get(1)));
        }
        String text = node instanceof Node.Scalar scalar ? scalar.text() : "";
        Matcher parts =
                COMPLEX.matcher(text.replace(" ", "").replace('\u2212', '-').toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            return parameters.fixed(key, node, Unit.NUMBER).map(Complex::new);
        }
        return Optional.of(new Complex(
                Double.parseDouble(Objects.requireNonNullElse(parts.group(1), "0")),
                Double.parseDouble(parts.group(2) + Objects.requireNonNullElse(parts.group(3), "1"))));
    }
}
