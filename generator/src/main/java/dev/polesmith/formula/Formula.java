package dev.polesmith.formula;

import dev.polesmith.source.Place;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An expression as it was written, before its names have a meaning. The place of an operation is its sign's. */
public sealed interface Formula {
    Place place();

    /** The formulas directly inside this one, from left to right. */
    default List<Formula> parts() {
        return List.of();
    }

    /** A number without a sign. The suffix is the word or the {@code %} after it, or empty. */
    record Literal(Place place, String digits, String suffix) implements Formula {}

    /** A name as it was typed, whether it is declared or not. */
    record Name(Place place, String text) implements Formula {}

    record Negation(Place place, Formula operand) implements Formula {
        @Override
        public List<Formula> parts() {
            return List.of(operand);
        }
    }

    record Binary(Place place, Operator operator, Formula left, Formula right) implements Formula {
        @Override
        public List<Formula> parts() {
            return List.of(left, right);
        }
    }

    record Call(Place place, String function, List<Formula> arguments) implements Formula {
        @Override
        public List<Formula> parts() {
            return arguments;
        }
    }

    /** The signs that stand between two operands. */
    enum Operator {
        ADD("+", 1),
        SUBTRACT("-", 1),
        MULTIPLY("*", 2),
        DIVIDE("/", 2),
        POWER("^", 4);

        private static final int NEGATION = 3;
        private final String sign;
        private final int precedence;

        Operator(String sign, int precedence) {
            this.sign = sign;
            this.precedence = precedence;
        }

        public String sign() {
            return sign;
        }
    }

    /** This formula and all inside it, from left to right. */
    default Stream<Formula> all() {
        return Stream.concat(Stream.of(this), parts().stream().flatMap(Formula::all));
    }

    /** On one line, with no needless brackets. The function spells each name. */
    default String text(UnaryOperator<String> names) {
        return text(names, 0);
    }

    private String text(UnaryOperator<String> names, int around) {
        if (this instanceof Binary binary) {
            int own = binary.operator().precedence;
            boolean power = binary.operator() == Operator.POWER;
            String text = binary.left().text(names, power ? own + 1 : own)
                    + (power ? "^" : " " + binary.operator().sign + " ")
                    + binary.right().text(names, power ? own : own + 1);
            return own < around ? "(" + text + ")" : text;
        }
        if (this instanceof Negation negation) {
            String text = "-" + negation.operand().text(names, Operator.NEGATION + 1);
            return Operator.NEGATION < around ? "(" + text + ")" : text;
        }
        if (this instanceof Call call) {
            return call.arguments().stream()
                    .map(argument -> argument.text(names, 0))
                    .collect(Collectors.joining(", ", call.function() + "(", ")"));
        }
        if (this instanceof Literal literal) {
            return literal.digits()
                    + (literal.suffix().length() > 1 || literal.suffix().equals("s") ? " " : "")
                    + literal.suffix();
        }
        return names.apply(((Name) this).text());
    }
}
