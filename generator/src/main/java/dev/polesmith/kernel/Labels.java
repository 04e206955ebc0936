package dev.polesmith.kernel;

import dev.polesmith.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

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
        // A product fewer makes the longest chain of operations longer.
        boolean shortens = value.rate() == Rate.LOOP && !scope.dialect().pipelined();
        Expr name = named.computeIfAbsent(
                value, key -> scope.let(Words.lowerCamel(words), shortens ? factored(value) : value));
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

    /** A sum, or a multiple of one, in which terms with the same weight share their product. */
    private static Expr factored(Expr value) {
        if (value instanceof Expr.Apply product && product.is(Op.MULTIPLY)) {
            return product.left().times(factored(product.right()));
        }
        List<Expr> terms = new ArrayList<>();
        addTerms(value, terms);
        // Each weight's signals, or else a term by itself, in the order in which they first come.
        List<Expr> weights = new ArrayList<>();
        List<Expr> sums = new ArrayList<>();
        for (Expr term : terms) {
            Expr size = term.isNegative() ? term.negated() : term;
            boolean weighted =
                    size.is(Op.MULTIPLY) && ((Expr.Apply) size).left().rate() != Rate.LOOP;
            Expr weight = weighted ? ((Expr.Apply) size).left() : Expr.ONE;
            Expr signal = weighted ? times(Expr.of(term.isNegative() ? -1 : 1), ((Expr.Apply) size).right()) : term;
            int place = weighted ? weights.indexOf(weight) : -1;
            if (place < 0) {
                weights.add(weight);
                sums.add(signal);
            } else {
                sums.set(place, plus(sums.get(place), signal));
            }
        }
        return weights.size() == terms.size()
                ? value
                : IntStream.range(0, sums.size())
                        .mapToObj(i -> times(weights.get(i), sums.get(i)))
                        .reduce(Expr.ZERO, Labels::plus);
    }

    /** The terms of a sum that is written from left to right. */
    private static void addTerms(Expr value, List<Expr> terms) {
        if (value instanceof Expr.Apply sum && (sum.is(Op.ADD) || sum.is(Op.SUBTRACT))) {
            addTerms(sum.left(), terms);
            terms.add(sum.is(Op.ADD) ? sum.right() : sum.right().negated());
        } else {
            terms.add(value);
        }
    }
}
