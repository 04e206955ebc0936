package dev.polesmith.kernel;

import dev.polesmith.text.Words;
import java.util.HashMap;
import java.util.Map;

/** Names each of a diagram's values once, after the user's signals. A sign stays outside the name. */
final class Labels {
    private final Scope scope;
    private final Map<Expr, Expr> named = new HashMap<>();

    private final Map<Expr, Expr> definitions = new HashMap<>();

    Labels(Scope scope) {
        this.scope = scope;
    }

    Scope scope() {
        return scope;
    }

    /** The words are those of the name, as in "band step". */
    Expr let(String words, Expr value) {
        if (value.isNegative()) {
            return let(words, value.negated()).negated();
        }
        Expr name = named.computeIfAbsent(value, key -> scope.let(Words.lowerCamel(words), value));
        definitions.putIfAbsent(name, value);
        return name;
    }

    /** What a name that was given here stands for, or else the value itself. */
    Expr definition(Expr value) {
        return definitions.getOrDefault(value, value);
    }

    /** A product with the sign in front, where a sum can take it up. */
    static Expr times(Expr weight, Expr signal) {
        Expr product = (weight.isNegative() ? weight.negated() : weight)
                .times(signal.isNegative() ? signal.negated() : signal);
        return weight.isNegative() == signal.isNegative() ? product : product.negated();
    }

    /** A sum that starts with no sign, unless all of it is negative. */
    static Expr plus(Expr first, Expr second) {
        if (!first.isNegative() || second.is(0)) {
            return first.plus(second);
        }
        return second.isNegative() ? first.negated().plus(second.negated()).negated() : second.plus(first);
    }
}
