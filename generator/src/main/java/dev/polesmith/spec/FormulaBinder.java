package dev.polesmith.spec;

import dev.polesmith.formula.Formula;
import dev.polesmith.source.Messages;
import dev.polesmith.source.Node;
import dev.polesmith.source.Place;
import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Gives a formula's numbers, names and functions their meaning, and checks its units and its operations. */
final class FormulaBinder {
    /** With the names of {@code let} written out, so that no few lines can take long to work out. */
    static final int MAX_SIZE = 1000;

    private final Names names;
    private final Optional<Unit> wanted;
    private final Messages messages;

    /** The wanted unit settles a suffix that several units have, such as {@code m}. */
    FormulaBinder(Names names, Optional<Unit> wanted) {
        this.names = names;
        this.wanted = wanted;
        this.messages = names.messages();
    }

    Optional<Measured> bind(Formula formula) {
        return names.deeper(formula.place(), () -> meaning(formula))
                .flatMap(bound -> bound.term().size() <= MAX_SIZE
                        ? Optional.of(bound)
                        : messages.refuse(
                                formula.place(),
                                "with its names written out, this expression has more than " + MAX_SIZE + " parts",
                                "use fewer operations, or name the results of `let` less often"));
    }

    private Optional<Measured> meaning(Formula formula) {
        if (formula instanceof Formula.Literal literal) {
            return literal(literal);
        }
        if (formula instanceof Formula.Name name) {
            return names.meaning(name);
        }
        List<Measured> parts = new ArrayList<>();
        for (Formula part : formula.parts()) {
            Optional<Measured> bound = bind(part);
            if (bound.isEmpty()) {
                return bound;
            }
            parts.add(bound.get());
        }
        if (formula instanceof Formula.Binary binary) {
            return binary(binary, parts.get(0), parts.get(1));
        }
        return formula instanceof Formula.Call call
                ? call(call, parts)
                : Optional.of(parts.get(0).with(Operation.NEGATE.of(parts.get(0).term())));
    }

    private Optional<Measured> literal(Formula.Literal literal) {
        String suffix = literal.suffix();
        if (suffix.matches("(?i)st|semitones?")) {
            return literal(new Formula.Literal(literal.place(), literal.digits(), "oct"))
                    .map(octaves -> octaves.with(Operation.DIVIDE.of(octaves.term(), Term.of(12))));
        }
        boolean bare = suffix.isEmpty() || suffix.equalsIgnoreCase("k");
        Optional<Unit> unit = suffix.isEmpty() || suffix.equals("%")
                ? Optional.of(Measured.PLAIN)
                : Stream.concat(wanted.stream(), Stream.of(Unit.values()))
                        .filter(known -> known.power(suffix).isPresent())
                        .findFirst();
        if (unit.isEmpty()) {
            return messages.refuse(
                    literal.place(),
                    Words.quoted(suffix) + " is not a unit",
                    names.knows(suffix)
                                    || Spelled.find(suffix, List.of(BuiltIn.values()))
                                            .isPresent()
                            ? "write " + Words.quoted(literal.digits() + " * " + suffix)
                            : "use `Hz`, `kHz`, `dB`, `ms`, `s`, `oct` or `%`");
        }
        Node.Scalar plain = new Node.Scalar(literal.place(), literal.digits() + (suffix.equals("%") ? "" : suffix));
        return Quantities.literal(plain, unit.get(), messages)
                .flatMap(value -> Double.isFinite(value)
                        ? Optional.of(value)
                        : messages.refuse(literal.place(), "this number is too large", "check its exponent"))
                .map(value -> Term.of(suffix.equals("%") ? value / 100 : value))
                .map(term -> bare ? Measured.bare(term) : Measured.in(unit.get(), term));
    }

    private Optional<Measured> binary(Formula.Binary binary, Measured left, Measured right) {
        Place place = binary.place();
        return switch (binary.operator()) {
            case ADD -> alike(place, "`+`", Operation.ADD, left, right);
            case SUBTRACT -> alike(place, "`-`", Operation.SUBTRACT, left, right);
            case MULTIPLY ->
                apply(place, Operation.MULTIPLY, left.term(), right.term()).map(term -> left.by(right, false, term));
            case DIVIDE ->
                apply(place, Operation.DIVIDE, left.term(), right.term()).map(term -> left.by(right, true, term));
            case POWER ->
                apply(place, Operation.POWER, left.term(), right.term()).map(Measured::bare);
        };
    }

    private Optional<Measured> alike(Place place, String sign, Operation operation, Measured left, Measured right) {
        if (!left.agreesWith(right)) {
            return messages.refuse(
                    place,
                    sign + " cannot join " + left.noun() + " and " + right.noun(),
                    (left.hasSymbol() ? right : left).unitCure());
        }
        return apply(place, operation, left.term(), right.term()).map(term -> left.beside(right, term));
    }

    private Optional<Measured> call(Formula.Call call, List<Measured> arguments) {
        List<BuiltIn> all = List.of(BuiltIn.values());
        Optional<BuiltIn> found = Spelled.find(call.function(), all);
        String name = Words.quoted(call.function());
        if (found.isEmpty()) {
            return messages.refuse(
                    call.place(),
                    "unknown function " + name,
                    names.knows(call.function())
                            ? "put `*` before the bracket"
                            : Spelled.suggest(call.function(), all));
        }
        BuiltIn function = found.get();
        if (function.takesSeveral() ? arguments.size() < 2 : arguments.size() != 1) {
            return messages.refuse(
                    call.place(),
                    name + " takes " + (function.takesSeveral() ? "two values or more" : "one value") + ", but has "
                            + arguments.size(),
                    "write it like `" + function.word()
                            + (function.takesSeveral() ? "(a, b)`" : "(x)`, with a point for decimals"));
        }
        Measured first = arguments.get(0);
        if (function.takes().filter(unit -> !first.suits(unit)).isPresent()) {
            return messages.refuse(
                    call.arguments().get(0).place(),
                    name + " takes " + function.takes().get().noun() + ", but this is " + first.noun(),
                    first.unitCure());
        }
        Optional<Measured> result =
                function.takesSeveral() ? Optional.of(first) : single(call.place(), function, first);
        for (Measured next : arguments.subList(1, arguments.size())) {
            result = result.flatMap(
                    before -> alike(call.place(), name, Operation.valueOf(function.name()), before, next));
        }
        return result;
    }

    private Optional<Measured> single(Place place, BuiltIn function, Measured argument) {
        Term x = argument.term();
        return switch (function) {
            case ABS -> apply(place, Operation.ABS, x).map(argument::with);
            case MIDI ->
                apply(
                                place,
                                Operation.POWER,
                                Term.of(2),
                                Operation.DIVIDE.of(Operation.SUBTRACT.of(x, Term.of(69)), Term.of(12)))
                        .map(ratio -> Measured.in(Unit.HERTZ, Operation.MULTIPLY.of(Term.of(440), ratio)));
            case AMP ->
                apply(place, Operation.POWER, Term.of(10), Operation.DIVIDE.of(x, Term.of(20)))
                        .map(factor -> Measured.in(Measured.PLAIN, factor));
            case DB ->
                apply(place, Operation.LOG, x)
                        .map(log ->
                                Measured.in(Unit.GAIN, Operation.MULTIPLY.of(Term.of(20 / StrictMath.log(10)), log)));
            case WARP -> {
                Term share = Operation.MIN.of(Operation.DIVIDE.of(x, names.rate()), Term.of(Tuning.CEILING));
                Term held = x.range().least() < 0 ? Operation.MAX.of(share, Term.of(-Tuning.CEILING)) : share;
                yield apply(place, Operation.TAN, Operation.MULTIPLY.of(Term.of(Math.PI), held))
                        .map(Measured::bare);
            }
            default -> apply(place, Operation.valueOf(function.name()), x).map(Measured::bare);
        };
    }

    private Optional<Term> apply(Place place, Operation operation, Term... operands) {
        return names.bounds().checked(place, operation, operands);
    }
}
