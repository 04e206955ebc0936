package dev.polesmith.spec;

import dev.polesmith.source.Node;
import dev.polesmith.source.Place;
import dev.polesmith.text.Lists;
import dev.polesmith.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hipparchus.complex.Complex;

/** A digital filter in the user's own numbers: rows, polynomials or roots. */
final class CoefficientsStage extends StageType {
    private static final Key SOS = new Key("sos", "[[1, 2, 1, 1, -1.2, 0.5]]");
    private static final Key B = new Key("b", "[0.5, 0.5]");
    private static final Key A = new Key("a", "[1, -0.9]");
    private static final Key ZEROS = new Key("zeros zeroes", "[-1, -1]");
    private static final Key SHIFT = new Key("shift", "1.5");
    private static final int MAX_TAPS = 4096;
    private static final int MAX_ROWS = 256;
    private static final String REAL = "(?:\\d{1,40}\\.?\\d{0,40}|\\.\\d{1,40})(?:e[-+]?\\d{1,2})?";
    private static final Pattern COMPLEX =
            Pattern.compile("\\(?(?:([-+]?" + REAL + ")(?=[-+]))?([-+]?)(" + REAL + ")?[ij]\\)?");

    CoefficientsStage() {
        super(
                "coefficients",
                "given filter",
                "A digital filter you already have: biquads, polynomials, or poles and zeros");
    }

    @Override
    List<Row> rows() {
        ValueKind number = ValueKind.fixed(Unit.NUMBER);
        ValueKind row = new ValueKind.Tuple(number, 6);
        ValueKind root = ValueKind.either(ValueKind.Plain.TEXT, new ValueKind.Tuple(number, 2));
        ValueKind roots = ValueKind.either(ValueKind.Plain.TEXT, new ValueKind.ListOf(root));
        return List.of(
                SOS.takes(ValueKind.either(new ValueKind.ListOf(row), row), "Rows of b0 b1 b2 a0 a1 a2"),
                B.takes(Polynomials.KIND, "The numerator, in powers of 1/z; alone, an FIR"),
                A.takes(Polynomials.KIND, "The denominator, with the feedback subtracted"),
                ZEROS.takes(roots, "The zeros; list both of a conjugate pair"),
                Key.POLES.takes(roots, "The poles, inside the unit circle"),
                Key.SCALE.takes(Polynomials.KIND, "The factor before the zeros and poles"),
                SHIFT.playable(Unit.RATIO, "Retunes the filter by this ratio"));
    }

    @Override
    public Starter starter() {
        Starter.Knob tune = new Starter.Knob("tune", "default: 1, min: 0.25, max: 4", "At 1 the filter is as given");
        return Starter.of(List.of(tune), SOS.line("[[0.02, 0.04, 0.02, 1, -1.56, 0.64]]"), SHIFT.line("tune"))
                .withRate("The rate for which the coefficients were made")
                .variant("polynomials", List.of(SOS), B.line("[0.05, 0.05]"), A.line())
                .variant("roots", List.of(SOS), ZEROS.line(), Key.POLES.line(), Key.SCALE.line("0.0625"));
    }

    @Override
    Filter read(StageFields fields) {
        fields.requireRate(Key.TYPE, "a `coefficients` stage");
        Value shift = fields.value(SHIFT, 1);
        return new Filter.Given(fields.need(coefficients(fields), new Coefficients.Rows(List.of())), shift);
    }

    private static Optional<? extends Coefficients> coefficients(StageFields fields) {
        String cure = "give `sos`, or `b` and `a`, or `zeros`, `poles` and `scale`";
        if (fields.mentions(SOS)) {
            fields.refuse("conflicts with `sos`", cure, B, A, ZEROS, Key.POLES, Key.SCALE);
            return fields.get(SOS).flatMap(node -> sections(fields, node));
        }
        if (fields.has(B) || fields.has(A)) {
            fields.refuse("conflicts with `b` and `a`", cure, ZEROS, Key.POLES, Key.SCALE);
            Optional<List<Double>> b = Polynomials.read(fields, B, MAX_TAPS);
            Optional<List<Double>> a =
                    fields.has(A) ? Polynomials.read(fields, A, Polynomials.MAX_ORDER + 1) : Optional.of(List.of(1.0));
            Place place = fields.place(fields.has(A) ? A : B);
            return b.flatMap(top -> a.flatMap(bottom -> ratio(fields, place, top, bottom)));
        }
        if (!fields.mentions(ZEROS) && !fields.mentions(Key.POLES)) {
            return fields.refuse(fields.place(), "this stage has no coefficients", cure);
        }
        Optional<List<Double>> factor = fields.get(Key.SCALE).flatMap(node -> Polynomials.read(fields, Key.SCALE, 1));
        double scale = factor.orElse(List.of(1.0)).get(0);
        return Optional.of(new Coefficients.Factors(
                fields.place(Key.POLES), roots(fields, ZEROS), roots(fields, Key.POLES), scale));
    }

    private static Optional<Coefficients.Ratio> ratio(Fields fields, Place place, List<Double> b, List<Double> a) {
        if (a.get(0) == 0) {
            return fields.refuse(place, "a0 is zero", "a0 multiplies the output, and is usually 1");
        }
        if (Polynomials.isZero(b)) {
            return fields.refuse(place, "b0, b1 and b2 are all zero, so the filter is silent", "check the row");
        }
        return Optional.of(new Coefficients.Ratio(place, Polynomials.trimmed(b), Polynomials.trimmed(a)));
    }

    private static Optional<Coefficients> sections(StageFields fields, Node node) {
        boolean nested =
                node instanceof Node.Sequence list && list.items().stream().anyMatch(Node.Sequence.class::isInstance);
        List<Node> written = nested ? Fields.items(node) : List.of(node);
        if (written.size() > MAX_ROWS) {
            String cause = "`sos` has " + written.size() + " rows, and the limit is " + MAX_ROWS + " sections";
            return fields.refuse(node.place(), cause, "split the spec");
        }
        List<Coefficients.Ratio> rows = new ArrayList<>();
        for (Node row : written) {
            int size = Fields.items(row).size();
            if (size != 6) {
                String cause = "a row of `sos` has six numbers, b0 b1 b2 a0 a1 a2, but this has " + size;
                fields.fail(row.place(), cause, "write it like " + SOS.example() + "; a0 is usually 1");
            } else {
                fields.numbers(SOS, row, Unit.NUMBER)
                        .flatMap(six -> ratio(fields, row.place(), six.subList(0, 3), six.subList(3, 6)))
                        .ifPresent(rows::add);
            }
        }
        return Optional.of(new Coefficients.Rows(List.copyOf(rows)));
    }

    /** The roots under a key, which must be real or come with their conjugates. */
    private static List<Complex> roots(StageFields fields, Key key) {
        List<Node> items = fields.get(key)
                .filter(node -> !node.isBlank() && Polynomials.fits(fields, key, node, Polynomials.MAX_ORDER))
                .map(Fields::items)
                .orElse(List.of());
        List<Complex> roots = new ArrayList<>();
        List<Map.Entry<Complex, Node>> single = new ArrayList<>();
        for (Node item : items) {
            complex(fields, key, item).ifPresent(root -> {
                Optional<Map.Entry<Complex, Node>> partner = Lists.find(
                        single,
                        other -> other.getKey().conjugate().subtract(root).norm() <= 1e-12 * root.norm());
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
        single.forEach(alone -> fields.fail(
                alone.getValue().place(),
                Numbers.complex(alone.getKey()) + " has no conjugate, so the output would not be real",
                "add `" + Numbers.complex(alone.getKey().conjugate()) + "` to " + key.quoted()));
        return List.copyOf(roots);
    }

    /** A real number, text such as {@code 0.5-0.3j}, or a pair {@code [re, im]}. */
    private static Optional<Complex> complex(StageFields fields, Key key, Node node) {
        if (Fields.items(node).size() == 2) {
            return fields.numbers(key, node, Unit.NUMBER).map(parts -> new Complex(parts.get(0), parts.get(1)));
        }
        String text = node instanceof Node.Scalar scalar ? scalar.text() : "";
        Matcher parts =
                COMPLEX.matcher(text.replace(" ", "").replace('\u2212', '-').toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            return fields.fixed(key, node, Unit.NUMBER).map(Complex::new);
        }
        return Optional.of(new Complex(
                Double.parseDouble(Objects.requireNonNullElse(parts.group(1), "0")),
                Double.parseDouble(parts.group(2) + Objects.requireNonNullElse(parts.group(3), "1"))));
    }
}
